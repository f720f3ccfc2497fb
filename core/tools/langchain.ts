import { createRequire } from 'node:module';
import type * as LangChain from '@langchain/core/tools';
import { z } from 'zod/v3';
import { ClearsightError, messageOf } from '../common/errors';
import type { Toolkit } from './toolkit';
import type { Answer } from './types';

export type Caller = (name: string, args: unknown, signal?: AbortSignal) => Promise<Answer>;

/**
 * Describes the arguments to the model and lets anything through. LangChain would refuse a slip
 * before the toolkit could mend it, with no word of what would be right.
 */
class Advertised extends z.ZodObject<z.ZodRawShape> {
	override _parse({ data }: z.ParseInput): z.ParseReturnType<this['_output']> {
		return z.OK(data);
	}
}

export function langChainTools({ offered }: Toolkit, call: Caller): LangChain.StructuredTool[] {
	const { DynamicStructuredTool } = loadLangChain();
	return offered.map(
		({ name, description, schema }) =>
			new DynamicStructuredTool({
				name,
				description,
				schema: new Advertised(schema._def) as z.AnyZodObject,
				// A thrown error would end an older agent's run. n8n's MCP server knows this start as a failure.
				func: (args: unknown, _run: unknown, config?: { signal?: AbortSignal }) =>
					call(name, args, config?.signal).then(
						(answer) => JSON.stringify(answer),
						(error: unknown) => `ToolError: ${messageOf(error)}`,
					),
			}),
	);
}

function loadLangChain(): typeof LangChain {
	const load = createRequire(__filename);
	try {
		load.resolve('@langchain/core/tools');
	} catch {
		throw new ClearsightError(
			'The agent tools need the package @langchain/core, which is not installed.',
			'Install it beside this one: npm install @langchain/core',
			'missing_package',
		);
	}
	return load('@langchain/core/tools');
}
