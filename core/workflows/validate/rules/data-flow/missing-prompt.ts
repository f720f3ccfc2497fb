import type { Field } from '../../../catalog';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { isAfterChat, madeWithout } from './chat-fields';

const SOURCES: Record<string, string> = { auto: 'chatInput', guardrails: 'guardrailsInput' };

export const missingPrompt: Rule = {
	id: 'missing-prompt',
	category: 'data-flow',
	severity: 'error',
	type: 'missing_required',
	docs: 'An AI Agent, chain or assistant that takes its prompt from the field `chatInput` (or `guardrailsInput`), where the items have none: no Chat Trigger gives it, or a node on the way drops it. The node fails with "No prompt specified". It is a warning where only one way in lacks the field, or where the items come from outside or from a Manual Trigger.',
	example: '"promptType": "define", "text": "={{ $json.question }}"',
	needsWorkflow: true,
	node(node, { workflow, report }) {
		if (!node.kind.startsWith('ai.')) return;
		const { fields } = node.parameters;
		const source = fields.find(({ path }) => path === 'promptType' || path === 'prompt');
		const chosen = String(source?.value);
		const unset = fields.find(defaultRead);
		const name = Object.hasOwn(SOURCES, chosen) ? SOURCES[chosen] : unset && defaultRead(unset);
		if (!name) return;
		const links = workflow.routes.linksInto(node);
		const origins = links.map((link) => madeWithout(link, name, workflow));
		const place = origins.findIndex(Boolean);
		const origin = origins[place];
		if (!origin) return;

		const own = isAfterChat(links[place], workflow)
			? "the Chat Trigger's chatInput"
			: 'a field that they have';
		const advice = source
			? `Set "${source.path}" to define, and write a prompt that reads ${own}.`
			: `Write a prompt that reads ${own}.`;
		const isCertain =
			!!source &&
			origins.every(
				(each) =>
					each &&
					['set', 'code', 'webhook', 'scheduleTrigger', 'formTrigger', 'aggregate'].includes(
						each.kind,
					),
			);
		report({
			property: `parameters.${(source ?? unset)?.path}`,
			message: `${quote(node.name)} takes its prompt from the field ${name}, which the items of ${quote(origin.name)} do not have, so it fails. ${advice}`,
			severity: isCertain ? 'error' : 'warning',
		});
	},
};

/** Early versions have no choice of source, only a prompt whose default reads a field. */
function defaultRead({ given, value, path }: Field): string | undefined {
	if (given !== undefined || !['text', 'prompt', 'query', 'input'].includes(path)) return undefined;
	return /^=\{\{ \$json\.(\w+) \}\}$/.exec(String(value))?.[1];
}
