import { setting } from '../../behaviour/kinds';
import { plainPathOf } from '../../behaviour/values';
import type { NodeModel, WorkflowModel } from '../../model/types';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { FROM_AI } from '../variables';
import { isAfterChat, madeWithout } from './chat-fields';

const KEY = 'parameters.sessionKey';

export const missingSession: Rule = {
	id: 'missing-session',
	category: 'data-flow',
	severity: 'error',
	type: 'missing_required',
	docs: 'A memory that gets no session: its key is empty or comes from `$fromAI()`, which only tools are given; or it reads `sessionId`, or another field, that the items lack, with no Chat Trigger to fall back on. The node that uses the memory fails. For a field that is lacking it is a warning.',
	example: '"sessionIdType": "customKey", "sessionKey": "={{ $json.message.chat.id }}"',
	needsWorkflow: true,
	node(node, { workflow, report }) {
		if (!node.kind.startsWith('ai.memory')) return;
		const host = node.outgoing.find(
			({ type, to }) =>
				type === 'ai_memory' && to.enabled && !to.isTrigger && workflow.routes.reaches(to),
		)?.to;
		if (!host) return;
		const source = setting(node, 'sessionIdType');
		const key = node.texts.find(({ path }) => path === KEY);
		const fails = `so ${quote(host.name)} fails`;
		const advice =
			'Give it a key that names the conversation, such as the id of the chat or the user.';

		// Version 1.1 has no choice of source, only a key whose default reads the field.
		const isByDefault =
			!source && !key && String(setting(node, 'sessionKey')).includes('$json.sessionId');
		if (source === 'fromInput' || isByDefault) {
			const origin = originWithout('sessionId', host, workflow, !isByDefault);
			if (!origin) return;
			report({
				property: isByDefault ? KEY : 'parameters.sessionIdType',
				message: `${quote(node.name)} takes its session from a Chat Trigger or the field sessionId, and the items of ${quote(origin.name)} bring neither, ${fails}. ${isByDefault ? '' : 'Set "sessionIdType" to customKey. '}${advice}`,
				severity: 'warning',
			});
		} else if (source === 'customKey' && !setting(node, 'sessionKey')) {
			report({
				property: KEY,
				message: `The session key of ${quote(node.name)} is empty, ${fails}. ${advice}`,
			});
		} else if (key?.scripts.length === 1 && !key.between.join('')) {
			const [script] = key.scripts;
			const [use] = script.uses;
			if (use && FROM_AI.includes(use.name) && !use.hasFallback) {
				const [name, , , fallback] = use.steps[0]?.args ?? [];
				// Outside a tool, $fromAI() reads the field of that name from the item.
				const isAbsent =
					name?.type === 'Literal' && originWithout(String(name.value), host, workflow);
				report({
					property: KEY,
					message: `The session key of ${quote(node.name)} comes from $fromAI(), which a model fills in only for tools, ${fallback ? 'so all conversations share one session' : fails}. ${advice}`,
					severity: isAbsent && !fallback ? 'error' : 'warning',
				});
				return;
			}
			const read = plainPathOf(script);
			const origin = read && read.from === undefined && originWithout(read.path[0], host, workflow);
			if (!origin) return;
			report({
				property: KEY,
				message: `The session key of ${quote(node.name)} reads ${quote(read.path[0])}, which the items of ${quote(origin.name)} do not have, ${fails}. Read it from the node that has it, as in $('Trigger').item.json.`,
				severity: 'warning',
			});
		}
	},
};

function originWithout(
	field: string,
	host: NodeModel,
	workflow: WorkflowModel,
	chatServes = false,
): NodeModel | undefined {
	return workflow.routes
		.linksInto(host)
		.filter((link) => !chatServes || !isAfterChat(link, workflow))
		.map((link) => madeWithout(link, field, workflow))
		.find(Boolean);
}
