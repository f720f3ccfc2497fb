// The host supplies this package when the node runs. Only what is used is declared.
declare module 'n8n-core' {
	import type { StructuredTool } from '@langchain/core/tools';

	export class StructuredToolkit {
		constructor(tools: StructuredTool[]);
	}
}
