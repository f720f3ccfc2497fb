import type { Workflow } from '../../../../core/workflows/catalog/workflow';
import { itemsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { sourceProperties, sourceWorkflows } from './source';

export const upgrade: Action = {
	option: {
		name: 'Upgrade',
		value: 'upgrade',
		action: 'Upgrade a workflow for n8n 3',
		description: 'Return a copy without the nodes that n8n 3 removes, and what is left to do',
	},
	parameters: sourceProperties,
	async execute(call) {
		const { upgradeWorkflow } = await import('../../../../core/workflows/upgrade');
		const catalog = await call.catalog();
		return (await sourceWorkflows(call)).flatMap((given) => {
			const { workflow, changes, left } = upgradeWorkflow(given as Workflow, { catalog });
			return itemsOf({ changed: changes.length > 0, changes, left, workflow });
		});
	},
};
