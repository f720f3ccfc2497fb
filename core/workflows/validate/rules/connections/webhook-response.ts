import { AI_PACKAGE, BASE_PACKAGE } from '../../../catalog';
import { isExpression } from '../../../../common/expression';
import { updateNode } from '../../fixes';
import { childrenOf, parentsOf, spread } from '../../model/flow';
import type { NodeModel } from '../../model/types';
import type { Context, Rule } from '../../rule';
import { quote } from '../../wording';

const WEBHOOK = `${BASE_PACKAGE}.webhook`;
const FORM_TRIGGER = `${BASE_PACKAGE}.formTrigger`;
const WAIT = `${BASE_PACKAGE}.wait`;
const RESPOND = `${BASE_PACKAGE}.respondToWebhook`;
const CALLERS = [WEBHOOK, FORM_TRIGGER, WAIT, `${AI_PACKAGE}.chatTrigger`];
const MODE = 'parameters.responseMode';

export const webhookResponse: Rule = {
	id: 'webhook-response',
	category: 'connections',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A Webhook or Form Trigger that waits for a Respond to Webhook node and has none after it, or that has one and is set to answer by itself: n8n fails every call. Also a Respond to Webhook node with no webhook before it. Where the Respond node is only disabled, it is a warning.',
	fixDocs: 'Sets the Webhook to use the Respond node that follows it (high).',
	example: '"responseMode": "responseNode", with a Respond to Webhook node after the Webhook',
	workflow(context) {
		const { nodes, flow } = context.workflow;
		const responders = nodes.filter((node) => node.type === RESPOND);
		const callers = nodes.filter((node) => CALLERS.includes(node.type));
		if (responders.length + callers.length === 0) return;
		const waits = callers.filter(
			(node) => node.type === WAIT && node.parameters.values.responseMode === 'responseNode',
		);
		const afterWait = spread(waits, childrenOf);
		const beforeAny = spread(responders, parentsOf);
		const enabled = responders.filter((node) => node.enabled);
		const beforeEnabled =
			enabled.length < responders.length ? spread(enabled, parentsOf) : beforeAny;
		const beforeOwn = spread(
			responders.filter((node) => !afterWait.has(node)),
			parentsOf,
		);
		for (const node of callers) {
			if (!node.enabled || !node.description || ![WEBHOOK, FORM_TRIGGER].includes(node.type))
				continue;
			checkCaller(node, beforeAny.has(node), beforeOwn.has(node), context);
			const isWaiting = node.parameters.values.responseMode === 'responseNode';
			if (isWaiting && beforeAny.has(node) && !beforeEnabled.has(node)) {
				context.report({
					node,
					property: MODE,
					message: `${quote(node.name)} waits for a Respond to Webhook node, but each one after it is disabled, so callers get an empty answer. Enable one.`,
					severity: 'warning',
				});
			}
		}

		const called = spread(responders.length > 0 ? callers : [], childrenOf);
		for (const node of responders) {
			if (!node.enabled || called.has(node) || node.parents.length === 0) continue;
			context.report({
				node,
				message: `No Webhook leads to ${quote(node.name)}, so it has no call to answer. Start this branch with one, or remove the node.`,
				severity: node.json.typeVersion >= 1.1 && flow.isReachable(node) ? 'error' : 'warning',
			});
		}
	},
};

function checkCaller(
	node: NodeModel,
	hasResponder: boolean,
	hasOwn: boolean,
	{ report }: Context,
): void {
	const { responseMode } = node.parameters.values;
	const say = (message: string, rest = {}): void =>
		report({ node, property: MODE, message, ...rest });
	if (isExpression(responseMode) || responseMode === 'streaming') return;
	if (node.type === FORM_TRIGGER && node.json.typeVersion > 2.1 && hasResponder) {
		say(
			'This version of the Form Trigger does not work with a Respond to Webhook node. End with a Form node of page type "Form Ending".',
		);
	} else if (responseMode === 'responseNode' && !hasResponder) {
		say(
			`${quote(node.name)} waits for a Respond to Webhook node, but none comes after it. Add one, or set "responseMode" to onReceived or lastNode.`,
		);
	} else if (responseMode !== 'responseNode' && hasOwn) {
		say(
			`A Respond to Webhook node follows ${quote(node.name)}, which is set to answer by itself. Set "responseMode" to responseNode.`,
			{
				fix: updateNode(
					node,
					{ [MODE]: 'responseNode' },
					'high',
					'Answer with the Respond to Webhook node',
				),
			},
		);
	}
}
