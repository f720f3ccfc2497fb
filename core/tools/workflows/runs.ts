import { z } from 'zod/v3';
import { ClearsightError } from '../../common/errors';
import { redactValue } from '../../common/secrets';
import {
	getExecution,
	getNodeOutput,
	listExecutions,
	retryExecution,
	stopExecution,
	testWorkflow,
} from '../../workflows/instance';
import { defineTool, json, offset, optional, text } from '../define';
import { fetchPage, Page, PAGE_SIZE } from '../fit';

const EXECUTIONS_A_PAGE = 20;

export const test = defineTool({
	name: 'test_workflow',
	description: 'Really run the published version, through its webhook, form or chat trigger.',
	access: 'full',
	schema: z.object({
		workflowId: z.string(),
		data: optional(json('JSON body or form fields')),
		message: text('For a chat'),
		trigger: text('If there are several'),
	}),
	whenCut: 'get_executions has the run. Testing again would run it again.',
	async run({ workflowId, ...input }, context) {
		return { ...redactValue(await testWorkflow(await context.client(), workflowId, input)) };
	},
});

export const executions = defineTool({
	name: 'get_executions',
	description:
		'List executions, newest first. With executionId: what ran and why it failed; with node too: its output.',
	access: 'readOnly',
	schema: z.object({
		executionId: text(),
		node: text(),
		workflowId: text(),
		status: optional(z.enum(['error', 'crashed', 'success', 'running', 'waiting', 'canceled'])),
		offset: offset(),
	}),
	whenCut: 'The execution in n8n has all of its data.',
	async run({ executionId, node, offset: start, ...filter }, context) {
		const client = await context.client();
		if (executionId === undefined) {
			if (node !== undefined) {
				const advice = 'Give the execution whose output you want.';
				throw new ClearsightError('"node" needs "executionId".', advice, 'invalid_arguments');
			}
			const fetch = (limit: number): Promise<unknown[]> =>
				listExecutions(client, { ...filter, limit });
			return { executions: await fetchPage(fetch, start, EXECUTIONS_A_PAGE) };
		}
		if (node !== undefined) {
			const limit = (start ?? 0) + PAGE_SIZE + 1;
			const { items, ...output } = await getNodeOutput(client, executionId, node, { limit });
			return { ...output, items: new Page(items, start, PAGE_SIZE) };
		}
		const { nodes = [], ...summary } = await getExecution(client, executionId);
		const detailed = summary.error && (await getExecution(client, executionId, { mode: 'error' }));
		return { ...summary, ...detailed, nodes: new Page(nodes, start) };
	},
});

export const control = defineTool({
	name: 'control_execution',
	description: 'Stop an execution, or really retry a failed one, as it ran or with the draft.',
	access: 'full',
	schema: z.object({ executionId: z.string(), action: z.enum(['stop', 'retry', 'retryDraft']) }),
	async run({ executionId, action }, context) {
		const client = await context.client();
		if (action === 'stop') return { ...(await stopExecution(client, executionId)) };
		return {
			...(await retryExecution(client, executionId, { useDraft: action === 'retryDraft' })),
		};
	},
});
