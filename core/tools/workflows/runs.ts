import { z } from 'zod/v3';
import { redactValue } from '../../common/secrets';
import { getExecution, listExecutions, testWorkflow } from '../../workflows/instance';
import { defineTool, json, offset, optional, text } from '../define';
import { fetchPage, Page } from '../fit';

const EXECUTIONS_A_PAGE = 20;

export const test = defineTool({
	name: 'test_workflow',
	description: 'Really run the published version, through its webhook, form or chat trigger.',
	access: 'full',
	schema: z.object({
		workflowId: z.string(),
		data: optional(json('JSON body or form fields')),
		message: text('For a chat'),
		trigger: text('Its name, if there are several'),
	}),
	whenCut: 'get_executions has the run. Testing again would run it again.',
	async run({ workflowId, ...input }, context) {
		return { ...redactValue(await testWorkflow(await context.client(), workflowId, input)) };
	},
});

export const executions = defineTool({
	name: 'get_executions',
	description:
		'List executions, newest first. With executionId: what ran, why it failed, and the input of the failing node.',
	access: 'readOnly',
	schema: z.object({
		executionId: text(),
		workflowId: text(),
		status: optional(z.enum(['error', 'crashed', 'success', 'running', 'waiting', 'canceled'])),
		offset: offset(),
	}),
	whenCut: 'The execution in n8n has all of its data.',
	async run({ executionId, offset: start, ...filter }, context) {
		const client = await context.client();
		if (executionId === undefined) {
			const fetch = (limit: number): Promise<unknown[]> =>
				listExecutions(client, { ...filter, limit });
			return { executions: await fetchPage(fetch, start, EXECUTIONS_A_PAGE) };
		}
		const { nodes = [], ...summary } = await getExecution(client, executionId);
		const detailed = summary.error && (await getExecution(client, executionId, { mode: 'error' }));
		return { ...summary, ...detailed, nodes: new Page(nodes, start) };
	},
});
