import type { Workflow } from '../../../../core/workflows/catalog/workflow';
import type { Operation } from '../../../../core/workflows/edit/types';
import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { allowErrors, editOptions, operations, validateOnly, workflowJson } from '../common';

export const edit: Action = {
	option: {
		name: 'Edit',
		value: 'edit',
		action: 'Edit workflow JSON',
		description: 'Change workflow JSON by a list of operations, and check it',
	},
	parameters: [workflowJson, operations, optionsOf(...editOptions, allowErrors, validateOnly)],
	async execute(call, core) {
		const workflow = await call.requiredJson<Workflow>('workflow', 'Workflow JSON');
		const list = await call.requiredJson<Operation[]>('operations', 'Operations');
		return core.editWorkflowJson(workflow, list, {
			...call.options(),
			catalog: await call.catalog(),
		});
	},
};
