import { z } from 'zod/v3';
import { compareWorkflows } from '../../workflows/instance';
import { defineTool, offset, text } from '../define';
import { Page } from '../fit';

export const compare = defineTool({
	name: 'compare_workflows',
	description: 'What differs between versions. Default: from published to draft.',
	access: 'readOnly',
	schema: z.object({
		workflowId: z.string(),
		from: text('Or a versionId'),
		to: text(),
		otherWorkflowId: text(),
		offset: offset(),
	}),
	whenCut: 'get_workflow has each parameter whole.',
	async run({ workflowId, offset: start, ...options }, context) {
		const { changes } = await compareWorkflows(await context.client(), workflowId, options);
		return { changeCount: changes.length, changes: new Page(changes, start) };
	},
});
