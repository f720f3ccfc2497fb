import { setting } from '../../behaviour/kinds';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

const MODE = 'options.responseMode';

export const chatResponse: Rule = {
	id: 'chat-response',
	category: 'connections',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A Chat Trigger that leaves its answer to a Respond to Webhook node and has none after it, so that the chat gets an empty answer; or a Chat node after a trigger that is not set to use it, which fails. A trigger that is set to use Chat nodes and has none is a warning.',
	example: '"options": { "responseMode": "lastNode" }',
	node(node, { workflow: { nodes, flow }, report }) {
		const mode = node.kind === 'ai.chatTrigger' && (setting(node, MODE) ?? 'lastNode');
		if (typeof mode !== 'string' || mode.startsWith('=') || node.children.length === 0) return;
		const after = (kind: RegExp): string | undefined =>
			nodes.find(
				(each) =>
					each.enabled &&
					kind.test(each.kind) &&
					flow.hostsOf(each).some((host) => flow.leadsTo(node, host)),
			)?.name;
		const property = `parameters.${MODE}`;
		const chat = after(/^ai\.chat$/);
		const lacks = (what: string): string =>
			`${quote(node.name)} leaves its answer to a ${what} node, but none comes after it, so the chat gets no answer. Add one, or set "responseMode" to lastNode.`;

		if (chat && mode !== 'responseNodes') {
			report({
				property,
				message: `The Chat node ${quote(chat)} fails, because ${quote(node.name)} is not set to use it. Set "responseMode" to responseNodes.`,
			});
		} else if (mode === 'responseNode' && !after(/^respondToWebhook$/)) {
			report({ property, message: lacks('Respond to Webhook') });
		} else if (
			mode === 'responseNodes' &&
			!after(/^(ai\.chat(Tool|HitlTool)?|respondToWebhook|executeWorkflow)$/)
		) {
			report({ property, message: lacks('Chat'), severity: 'warning' });
		}
	},
};
