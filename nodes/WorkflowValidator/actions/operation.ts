import type {
	IDataObject,
	IExecuteFunctions,
	INodeExecutionData,
	INodeProperties,
} from 'n8n-workflow';

/** What each `*.operation.ts` exports. The router says when its properties show. */
export interface Operation {
	properties: INodeProperties[];
	execute(context: IExecuteFunctions, itemIndex: number): Promise<INodeExecutionData[]>;
}

/** What each resource's `index.ts` exports. */
export interface Resource {
	choice: INodeProperties;
	operations: Record<string, Operation>;
}

export function itemsOf(results: object | object[]): INodeExecutionData[] {
	return [results].flat().map((json) => ({ json: json as IDataObject }));
}

/** An expression may give a number, or nothing. */
export function textParameter(context: IExecuteFunctions, name: string, itemIndex: number): string {
	return String(context.getNodeParameter(name, itemIndex, '') ?? '').trim();
}

/** A JSON parameter is text when typed, and a value when an expression gives it. */
export async function jsonParameter(value: unknown, what: string): Promise<unknown> {
	const { parseJsonText } = await import('../../../core/common/json-text');
	const { cloneJson } = await import('../../../core/common/json');
	if (typeof value !== 'string') return cloneJson(value);
	// A model often answers with its JSON in a code fence.
	return parseJsonText(/^```\w*\s([^]*)```$/.exec(value.trim())?.[1] ?? value, what);
}

/** A multiple choice, which an expression or a model may give as text with commas. */
export function listOf(value: unknown): string[] {
	const entries = Array.isArray(value) ? value.map(String) : String(value ?? '').split(',');
	return entries.flatMap((entry) => entry.trim() || []);
}
