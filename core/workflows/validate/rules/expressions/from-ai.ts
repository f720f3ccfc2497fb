import { extractFromAICalls, isSafeObjectProperty, type FromAIArgument } from 'n8n-workflow';

import { isGeneratedTool } from '../../../catalog';
import { messageOf } from '../../../../common/errors';
import { literalText } from '../../model/literal';
import type { KnownNode, Script, Text, Use } from '../../model/types';
import type { NodeContext, Rule } from '../../rule';
import { choose, quote } from '../../wording';
import { inputShape } from '../data-flow/shapes';
import { FROM_AI } from '../variables';

const TYPES = ['string', 'number', 'boolean', 'json'];

export const fromAi: Rule = {
	id: 'from-ai',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: '`$fromAI()` in a node that is not a tool, where no model fills it in; a key that is not 1 to 64 letters, digits, `_` and `-`; a type other than `string`, `number`, `boolean` and `json`; or one key with two descriptions or types. In a tool, the agent fails as it starts. Outside one, a key that is a field of the input is read from there, and is a suggestion.',
	example: "={{ $fromAI('city', 'The city to look up', 'string') }}",
	node(node, context) {
		if (!node.scripts.some(callsFromAi)) return;
		const calling = node.texts.filter(({ scripts }) => scripts.some(callsFromAi));
		const known = new Map<string, FromAIArgument>();
		for (const text of calling) {
			if (servesAnAgent(node)) checkCalls(text, known, context);
			else
				context.report({
					property: text.path,
					message: `$fromAI() works only in a tool of an AI Agent, and ${quote(node.name)} is not one. ${adviceFor(context)}`,
					severity: findsFields(text, context) ? 'suggestion' : 'error',
				});
		}
	},
};

const isFromAi = ({ name }: Use): boolean => FROM_AI.includes(name);
const callsFromAi = ({ uses }: Script): boolean => uses.some(isFromAi);

/** A tool, or a sub-node that may be below one. */
function servesAnAgent({ ports: { outputs } }: KnownNode): boolean {
	return outputs?.some((port) => port.type !== 'main') ?? true;
}

/** Outside a tool, n8n looks each key up in the first item. */
function findsFields({ scripts }: Text, { node, workflow }: NodeContext): boolean {
	const fields = inputShape(node, workflow)?.fields;
	const calls = scripts.flatMap(({ uses }) => uses.filter(isFromAi));
	return calls.every(({ steps }) => fields?.has(literalText(steps[0]?.args?.[0]) ?? ''));
}

function adviceFor({ node, workflow }: NodeContext): string {
	const variant = workflow.catalog.description(`${node.type}Tool`);
	return `Read the value from $json${variant ? `, or use the type ${variant.name}` : ''}.`;
}

function checkCalls(
	{ value, path: property }: Text,
	known: Map<string, FromAIArgument>,
	{ node, report }: NodeContext,
): void {
	let calls: FromAIArgument[];
	try {
		calls = extractFromAICalls(value);
	} catch (error) {
		const [, type] = /Invalid type: (.*)$/s.exec(messageOf(error)) ?? [];
		const message =
			type === undefined
				? 'n8n cannot read the arguments of $fromAI(). Give each as plain quoted text.'
				: `$fromAI() has no type ${quote(type)}.${choose(type, TYPES)}`;
		report({ property, message, allowed: TYPES });
		return;
	}
	for (const call of calls) {
		const first = known.get(call.key) ?? call;
		known.set(call.key, first);
		if (!/^[\w-]{1,64}$/.test(call.key) || !isSafeObjectProperty(call.key)) {
			report({
				property,
				message: `${quote(call.key)} cannot be a key of $fromAI(). Use 1 to 64 letters, digits, _ and -.`,
			});
		} else if (first.description !== call.description || first.type !== call.type) {
			report({
				property,
				message: `The $fromAI() key ${quote(call.key)} is used with two descriptions or types. Make them the same, or use two keys.`,
				// Only the tools that n8n generates refuse this; the others take the last one.
				severity: isGeneratedTool(node.description) ? 'error' : 'warning',
			});
		}
	}
}
