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
	docs: 'A Webhook or Form Trigger that waits for a Respond to Webhook node and has none after it, or that has one and is set to answer by itself: n8n fails every call. Also a Respond to Webhook node with no webhook before it. Where the Respond node is only disabled, it is a warning. A Webhook before version 2 fails on neither: a missing Respond node is then a warning, and an unused one a suggestion.',
	fixDocs:
		'Sets the Webhook to use the Respond node that follows it (high; low where it answers today, or where the Respond node is disabled).',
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
		const working = responders.filter((node) => node.enabled);
		const beforeEnabled =
			working.length < responders.length ? spread(working, parentsOf) : beforeAny;
		const beforeOwn = spread(
			responders.filter((node) => !afterWait.has(node)),
			parentsOf,
		);
		for (const node of callers) {
			if (!node.enabled || !node.description || ![WEBHOOK, FORM_TRIGGER].includes(node.type))
				continue;
			const [any, own, enabled] = [beforeAny, beforeOwn, beforeEnabled].map((set) => set.has(node));
			checkCaller(node, { any, own, enabled }, context);
			const isWaiting = node.parameters.values.responseMode === 'responseNode';
			if (isWaiting && any && !enabled) {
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

/** The Respond nodes after a caller. Those after a Wait that answers by one are not its own. */
interface Responders {
	any: boolean;
	own: boolean;
	enabled: boolean;
}

function checkCaller(node: NodeModel, responders: Responders, { report }: Context): void {
	const isLenient = node.type === WEBHOOK && node.json.typeVersion < 2;
	const { responseMode } = node.parameters.values;
	const say = (message: string, rest = {}): void =>
		report({ node, property: MODE, message, ...rest });
	if (isExpression(responseMode) || responseMode === 'streaming') return;
	if (node.type === FORM_TRIGGER && node.json.typeVersion > 2.1 && responders.any) {
		say(
			'This version of the Form Trigger does not work with a Respond to Webhook node. End with a Form node of page type "Form Ending".',
		);
	} else if (responseMode === 'responseNode' && !responders.any) {
		say(
			`${quote(node.name)} waits for a Respond to Webhook node, but none comes after it. Add one, or set "responseMode" to onReceived or lastNode.`,
			{ severity: isLenient ? 'warning' : 'error' },
		);
	} else if (responseMode !== 'responseNode' && responders.own) {
		say(
			`A Respond to Webhook node follows ${quote(node.name)}, which is set to answer by itself. Set "responseMode" to responseNode.`,
			{
				severity: isLenient ? 'suggestion' : 'error',
				fix: updateNode(
					node,
					{ [MODE]: 'responseNode' },
					isLenient || !responders.enabled ? 'low' : 'high',
					'Answer with the Respond to Webhook node',
				),
			},
		);
	}
}
