import type { Workflow } from '../../../../core/workflows/catalog/workflow';
import type { Action } from '../action';
import { workflowJson } from '../common';

export const compare: Action = {
	option: {
		name: 'Compare',
		value: 'compare',
		action: 'Compare two workflows',
		description: 'See what differs between two workflows, as JSON and as Markdown',
	},
	parameters: [
		{ ...workflowJson, displayName: 'Before', name: 'before', default: '' },
		{ ...workflowJson, displayName: 'After', name: 'after' },
	],
	async execute(call) {
		const { diffMarkdown, diffWorkflows } = await import('../../../../core/workflows/diff');
		const diff = diffWorkflows(
			await call.requiredJson<Workflow>('before', 'Before'),
			await call.requiredJson<Workflow>('after', 'After'),
		);
		return { ...diff, markdown: diffMarkdown(diff) };
	},
};
