import { setting } from '../../behaviour/kinds';
import { plainPathOf, valueRead, type Value } from '../../behaviour/values';
import { updateNode } from '../../fixes';
import type { KnownNode, Script, Text } from '../../model/types';
import type { Rule } from '../../rule';
import { labelOf, quote } from '../../wording';

/** Names under which people and services put free text. */
const FREE_TEXT =
	/^(text|message|content|description|comments?|body|html|markdown|transcript|summary|prompt|caption|notes?|question|answer|feedback)$/i;

export const unescapedJson: Rule = {
	id: 'unescaped-json',
	category: 'data-flow',
	severity: 'warning',
	type: 'invalid_expression',
	docs: "A value pasted into JSON text so that the result does not parse: text, a list or an object with no quotes or `JSON.stringify()`; `JSON.stringify()` between quotes; or, between quotes, text that can hold a quote or a line break, such as a model's answer, a chat message, a mail or a document. The node fails. It is an error where the workflow itself fixes the value, and a suggestion in Edit Fields (Set), which repairs most such text.",
	fixDocs: 'Wraps the value in `JSON.stringify()` (low).',
	example: '"jsonBody": "={ \\"message\\": {{ JSON.stringify($json.text) }} }"',
	needsWorkflow: true,
	appliesTo: ({ type, name, displayName }) =>
		type === 'json' || (type === 'string' && (name === 'body' || /json/i.test(name + displayName))),
	text(text, { node, workflow, report }) {
		const { kind, between, scripts, field } = text;
		if (kind !== 'expression' || !/^\s*[[{]/.test(between[0]) || !isParsed(text, node)) return;
		const quoted = quotedGaps(between);
		const faults = scripts.map((script, place) =>
			faultOf(
				script,
				placeOf(between[place], quoted[place]),
				valueRead(unwrapped(script), node, workflow),
				node,
			),
		);
		const fault = faults.find((each) => each?.isCertain) ?? faults.find(Boolean);
		if (!fault) return;
		const { source } = scripts[faults.indexOf(fault)];
		const isKnownToFail =
			['httpRequest', 'respondToWebhook'].includes(node.kind) && field.property.type === 'json';
		report({
			message: `${labelOf(field)} pastes in ${quote(source.trim())}, ${fault.why}`,
			severity:
				fault.isCertain && isKnownToFail && node.parents.length === 1
					? 'error'
					: node.kind === 'set'
						? 'suggestion'
						: 'warning',
			fix: updateNode(
				node,
				{ [text.path]: escaped(text, quoted, faults) },
				'low',
				'Write the values with JSON.stringify(), if none is JSON already',
			),
		});
	},
};

interface Fault {
	why: string;
	isCertain?: boolean;
}

function isParsed({ field: { property } }: Text, node: KnownNode): boolean {
	if (node.kind === 'ai.toolHttpRequest') return false;
	return (
		property.name !== 'body' ||
		property.type === 'json' ||
		/json/i.test(String(setting(node, 'rawContentType')))
	);
}

/** For each `{{ }}`, whether it stands inside a JSON string. */
function quotedGaps(between: string[]): boolean[] {
	let isInside = false;
	return between.map((part) => {
		if (part.replace(/\\[^]/g, '').split('"').length % 2 === 0) isInside = !isInside;
		return isInside;
	});
}

/** Inside a string, straight after a key, or anywhere else, where it may stand for several parts. */
type Place = 'string' | 'value' | 'open';

function placeOf(before: string, isQuoted: boolean): Place {
	return isQuoted ? 'string' : before.trimEnd().endsWith(':') ? 'value' : 'open';
}

function parses(text: string): boolean {
	try {
		JSON.parse(text);
		return true;
	} catch {
		return false;
	}
}

const STRINGIFIED = /^\s*(JSON\.stringify\([^]*\)|[^]*\.toJsonString\(\))\s*$/;
const isStringified = ({ source }: Script): boolean =>
	STRINGIFIED.test(source) && !/\.(slice|substr|replace)|\+|stringify[^]*stringify/.test(source);

const MOMENT = /^\s*(\$now|\$today|new Date\(\))(\.toISO(String|Date)?\(\))?\s*$/;

/** The script without the JSON.stringify() around it. */
function unwrapped(script: Script): Script {
	const inside = /^\s*JSON\.stringify\(([^]*)\)\s*$/.exec(script.source)?.[1];
	return inside ? { ...script, source: inside, uses: script.uses.slice(1) } : script;
}

function faultOf(
	script: Script,
	place: Place,
	value: Value | undefined,
	node: KnownNode,
): Fault | undefined {
	// Edit Fields writes lists and objects as JSON, and repairs missing quotes and line breaks.
	const repairs = node.kind === 'set';
	const isQuoted = place === 'string';
	const from = value ? ` from ${quote(value.origin.name)}` : '';
	if (!isQuoted && !repairs && MOMENT.test(script.source))
		return {
			why: 'a date with no quotes around it. The JSON will not parse. Put it between quotes.',
		};
	if (isStringified(script) && (!isQuoted || repairs || value?.is === 'number')) return undefined;
	if (isStringified(script))
		return {
			why: 'which brings its own quotes, between quotes. The JSON will not parse. Remove the quotes around it.',
		};
	const advice = 'Write {{ JSON.stringify(…) }}, with no quotes around it.';
	if (value?.is === 'fixed') {
		const breaks = value.samples.map(
			(sample) =>
				!parses(isQuoted ? `"${sample}"` : sample) &&
				(isQuoted || (!parses(`{${sample}}`) && !parses(`[${sample}]`))),
		);
		if (repairs || !breaks.includes(true)) return undefined;
		const what = isQuoted
			? 'with a quote, a backslash or a line break in it'
			: 'with no quotes around it';
		return { why: `text${from} ${what}. The JSON will not parse. ${advice}`, isCertain: breaks[0] };
	}
	const isNamedSo =
		value?.is === 'outside' && FREE_TEXT.test(plainPathOf(script)?.path.at(-1) ?? '');
	if (isQuoted) {
		if (value?.is !== 'prose' && !isNamedSo) return undefined;
		return {
			why: `free text${from}, as it is. This node fails whenever that holds a quote or a line break. ${advice}`,
		};
	}
	if (repairs || !value) return undefined;
	if (value.is === 'object')
		return {
			why: `an object${from}, which becomes [object Object]. The JSON will not parse. ${advice}`,
		};
	if (value.is === 'list' && place === 'value')
		return { why: `a list${from}, which loses its brackets. The JSON will not parse. ${advice}` };
	// A model may have been told to answer in JSON.
	const isText =
		value.is === 'text' ||
		(value.is === 'prose' &&
			!/json/i.test(
				JSON.stringify(value.origin.json.parameters)
					.replaceAll('$json', '')
					.replaceAll('.json', ''),
			));
	return isText
		? { why: `text${from} with no quotes around it. The JSON will not parse. ${advice}` }
		: undefined;
}

function escaped(
	{ between, scripts }: Text,
	quoted: boolean[],
	faults: (Fault | undefined)[],
): string {
	const parts = [...between];
	const gaps = scripts.map((script, place) => {
		if (!faults[place]) return `{{${script.source}}}`;
		const value = script.source.trim();
		const json = isStringified(script) ? value : `JSON.stringify(${value})`;
		if (!quoted[place]) return `{{ ${json} }}`;
		const isWhole = /(^|[^\\])"$/.test(parts[place]) && parts[place + 1].startsWith('"');
		if (!isWhole) return `{{ JSON.stringify(String(${value})).slice(1, -1) }}`;
		parts[place] = parts[place].slice(0, -1);
		parts[place + 1] = parts[place + 1].slice(1);
		return `{{ ${json} }}`;
	});
	return `=${parts.map((part, place) => part + (gaps[place] ?? '')).join('')}`;
}
