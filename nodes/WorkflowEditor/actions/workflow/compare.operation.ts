import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';

export const compare: Action = {
	option: {
		name: 'Compare',
		value: 'compare',
		action: 'Compare versions of a workflow',
		description: 'See what differs between the published version and the draft, or any two',
	},
	parameters: [
		workflowPicker(),
		optionsOf(
			{
				displayName: 'From Version',
				name: 'from',
				type: 'string',
				default: 'published',
				description: 'The word "published" or "draft", or a version ID',
			},
			{
				displayName: 'Other Workflow ID',
				name: 'otherWorkflowId',
				type: 'string',
				default: '',
				description: 'Compare with this workflow instead: by default, draft with draft',
			},
			{
				displayName: 'To Version',
				name: 'to',
				type: 'string',
				default: 'draft',
				description: 'The word "published" or "draft", or a version ID',
			},
		),
	],
	async execute(call, core) {
		const { diffMarkdown } = await import('../../../../core/workflows/diff');
		const id = call.text('workflowId');
		const diff = await core.compareWorkflows(await call.client(), id, call.options());
		return { ...diff, markdown: diffMarkdown(diff) };
	},
};
