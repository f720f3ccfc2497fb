import type { Rule } from '../../rule';
import { listOf } from '../../wording';

export const noTrigger: Rule = {
	id: 'no-trigger',
	category: 'structure',
	severity: 'warning',
	type: 'missing_required',
	docs: 'A workflow with no enabled trigger. It can be saved and tried step by step, but cannot be published or called.',
	example: '{ "name": "Start", "type": "n8n-nodes-base.manualTrigger", "typeVersion": 1 }',
	needsWorkflow: true,
	workflow({ workflow: { nodes, malformed }, report }) {
		if (nodes.some((node) => node.isTrigger && node.enabled)) return;
		if (nodes.length === 0 && malformed.length > 0) return;
		const names = (list: typeof nodes): string => listOf(list.map((node) => node.name));
		const disabled = nodes.filter((node) => node.isTrigger);
		const first = nodes.filter(
			({ isNote, incoming, outgoing }) =>
				!isNote &&
				!incoming.some((link) => link.type === 'main') &&
				outgoing.every((link) => link.type === 'main'),
		);
		const place = first.length > 0 ? ` before ${names(first)}` : '';
		const advice =
			disabled.length > 0
				? `Enable ${names(disabled)}.`
				: `Add one, such as a Manual Trigger or a Webhook${place && ','}${place}.`;
		report({ message: `The workflow has no enabled trigger, so nothing starts it. ${advice}` });
	},
};
