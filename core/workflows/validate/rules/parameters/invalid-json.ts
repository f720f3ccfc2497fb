import { jsonParse } from 'n8n-workflow';

import { AI_PACKAGE, BASE_PACKAGE, packageOf, shortName } from '../../../catalog';
import { messageOf } from '../../../../common/errors';
import type { KnownNode, Text } from '../../model/types';
import type { Rule } from '../../rule';
import { labelOf } from '../../wording';

const PARSING_NODES = [
	'set',
	'respondToWebhook',
	'executeWorkflow',
	'form',
	'mongoDb',
	'graphql',
	'stopAndError',
];

export const invalidJson: Rule = {
	id: 'invalid-json',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A JSON field that does not parse, which fails the node. It is a warning in nodes that may take other text too, and in an expression whose text around each `{{ }}` cannot make valid JSON. Edit Fields (Set) repairs small slips itself, and those are let pass.',
	example: '"jsonBody": "={ \\"name\\": {{ JSON.stringify($json.name) }} }"',
	appliesTo: ({ type }) => type === 'json',
	text(text, { node, report }) {
		const { field } = text;
		if (typeof field.given !== 'string') return;
		// Its {placeholders} stand where values belong.
		if (node.type.endsWith('.toolHttpRequest')) return;
		const samples = samplesOf(text);
		const fault = samples.length > 0 && faultIn(samples[0]);
		if (!fault || samples.some((sample) => !faultIn(sample))) return;
		if (node.type === `${BASE_PACKAGE}.set` && isRepairable(samples[0])) return;
		const isCertain = samples.length === 1;
		report({
			message: isCertain
				? `${labelOf(field)} is not valid JSON: ${fault}. Check its quotes, commas and brackets.`
				: `${labelOf(field)} will not be valid JSON, whatever its expressions give. Check its quotes, commas and brackets.`,
			severity: isCertain && isKnownToParse(node) ? 'error' : 'warning',
		});
	},
};

/** Other nodes may send the text as it is, or fill in placeholders of their own first. */
function isKnownToParse({ type, json }: KnownNode): boolean {
	const name = shortName(type).replace(/Tool$/, '');
	if (name === 'httpRequest') return json.typeVersion >= 3;
	return packageOf(type) === AI_PACKAGE || PARSING_NODES.includes(name);
}

/** The text itself, or what an expression could turn into: with a value, or nothing, in each gap. */
function samplesOf({ kind, value, between, scripts }: Text): string[] {
	if (kind === 'literal') return value.trim() ? [value] : [];
	if (!/^\s*[[{]/.test(between[0] ?? '') || scripts.some((script) => script.syntaxError)) return [];
	return scripts.length === 0 ? between : ['0', '', '"":0'].map((filling) => between.join(filling));
}

function faultIn(text: string): string | undefined {
	try {
		JSON.parse(text);
		return undefined;
	} catch (error) {
		// Some of these messages go on to quote the text, which may hold a secret.
		return messageOf(error)
			.replace(/, (\.\.\.)?".*/s, '')
			.replace(' in JSON', '');
	}
}

function isRepairable(text: string): boolean {
	try {
		return typeof jsonParse(text, { repairJSON: true }) === 'object';
	} catch {
		return false;
	}
}
