import { z } from 'zod/v3';
import { listVersions, rollBackWorkflow } from '../../workflows/instance';
import { defineTool, flag, offset, text } from '../define';
import { fetchPage } from '../fit';
import { savedAnswer, saveOptions, SEE_ALL_FINDINGS } from './saving';

export const versions = defineTool({
	name: 'list_versions',
	description: "List a workflow's versions, newest first.",
	access: 'readOnly',
	schema: z.object({ workflowId: z.string(), offset: offset() }),
	async run({ workflowId, offset: start }, context) {
		const client = await context.client();
		return {
			versions: await fetchPage((limit) => listVersions(client, workflowId, { limit }), start),
		};
	},
});

export const rollBack = defineTool({
	name: 'roll_back_workflow',
	description: 'Make an earlier version the draft.',
	access: 'edit',
	schema: z.object({
		workflowId: z.string(),
		versionId: text('Default: the one before'),
		allowErrors: flag(),
	}),
	whenCut: SEE_ALL_FINDINGS,
	async run({ workflowId, versionId, allowErrors }, context) {
		const options = { ...(await saveOptions(context, { allowErrors })), versionId };
		const result = await rollBackWorkflow(await context.client(), workflowId, options);
		return savedAnswer(result, { restoredVersionId: result.restoredVersionId });
	},
});
