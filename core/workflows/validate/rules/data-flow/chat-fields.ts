// The fields that AI nodes expect from a Chat Trigger.
import { hasOwnFields, valueOn } from '../../behaviour/values';
import type { NodeModel, WholeLink, WorkflowModel } from '../../model/types';

const OF_CHAT = ['chatInput', 'sessionId', 'guardrailsInput'];

/** Whether a Chat Trigger leads to the link. */
export function isAfterChat({ from }: WholeLink, { routes, flow }: WorkflowModel): boolean {
	return routes.triggers.some(
		(node) => node.kind === 'ai.chatTrigger' && (node === from || flow.leadsTo(node, from)),
	);
}

/** The node that made the items on a link, if they lack the field. */
export function madeWithout(
	link: WholeLink,
	field: string,
	workflow: WorkflowModel,
): NodeModel | undefined {
	const value = valueOn(link, [field], workflow);
	if (value?.is === 'absent') return value.origin;
	if (value?.is !== 'outside' || !OF_CHAT.includes(field)) return undefined;
	// An answer or a table may have any field, but hardly the one that a chat brought a moment ago.
	const { origin } = value;
	const isReplaced =
		['httpRequest', 'graphql'].includes(origin.kind) &&
		isAfterChat(link, workflow) &&
		!JSON.stringify(origin.json.parameters).includes('"file"');
	return hasOwnFields(origin) || isReplaced ? origin : undefined;
}
