import { NodeHelpers, type INode } from 'n8n-workflow';

import type { Field } from '../../catalog';
import type { KnownNode } from '../model/types';

/** What n8n's own check, the one that blocks publishing and running, says about a field. */
export function n8nIssuesOf({ json, description, parameters }: KnownNode, field: Field): string[] {
	const [topName] = field.path.split('.');
	const top =
		parameters.fields.find(({ path }) => path === topName && path !== field.path) ?? field;
	const node = { ...json, parameters: parameters.values } as INode;
	const { name } = field.property;
	try {
		const issues = NodeHelpers.getParameterIssues(
			top.property,
			node.parameters,
			'',
			node,
			description,
		);
		return Object.entries(issues.parameters ?? {})
			.filter(([key]) => key === name || key.startsWith(`${name}.`))
			.flatMap(([, messages]) => messages);
	} catch (error) {
		if ((error as Error).name !== 'TypeError') throw error;
		// The same exception stops n8n from publishing or running the workflow.
		return ['n8n cannot read the value'];
	}
}
