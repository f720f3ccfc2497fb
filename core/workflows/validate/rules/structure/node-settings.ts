import { confidenceOfSlip, updateNode } from '../../fixes';
import type { KnownNode } from '../../model/types';
import type { NodeContext, Rule } from '../../rule';
import { choose, kindOf, quote, slipFor } from '../../wording';

const ON_ERROR = ['stopWorkflow', 'continueRegularOutput', 'continueErrorOutput'];
const SWITCHES = ['retryOnFail', 'executeOnce', 'alwaysOutputData', 'continueOnFail'];
const RANGES = [
	{ key: 'maxTries', least: 2, most: 5 },
	{ key: 'waitBetweenTries', least: 0, most: 5000 },
];

/** The settings that belong on a node itself, beside its `parameters`. */
export const NODE_SETTINGS = ['onError', ...SWITCHES, ...RANGES.map(({ key }) => key)];

export const nodeSettings: Rule = {
	id: 'node-settings',
	category: 'structure',
	severity: 'error',
	type: 'invalid_value',
	docs: 'An `onError` that does not exist, or a retry or execution setting of the wrong type: n8n ignores it. `"false"` as text, and a number of tries or a wait outside the range that n8n keeps to, are warnings.',
	fixDocs:
		'Corrects a misspelt `onError` (high for its letter case, medium for one letter). Turns `"true"` and `"false"` into booleans (high for `retryOnFail`; low for the others, which change the items that a node gives).',
	example:
		'"onError": "continueErrorOutput", "retryOnFail": true, "maxTries": 3, "waitBetweenTries": 1000',
	node(node, context) {
		checkOnError(node, context);
		checkSwitches(node, context);
		checkRetries(node, context);
	},
};

function checkOnError(node: KnownNode, { report }: NodeContext): void {
	const { onError } = node.json;
	if (onError === undefined || onError === null || ON_ERROR.includes(onError)) return;
	const word = typeof onError === 'string' ? onError : '';
	const meant = slipFor(word, ON_ERROR);
	report({
		property: 'onError',
		message: `"onError" cannot be ${quote(onError)}.${choose(word, ON_ERROR)}`,
		allowed: ON_ERROR,
		fix: meant
			? updateNode(
					node,
					{ onError: meant },
					confidenceOfSlip(word, meant),
					`Set "onError" to ${meant}`,
				)
			: undefined,
	});
}

function checkSwitches(node: KnownNode, { report }: NodeContext): void {
	for (const key of SWITCHES) {
		const value = node.json[key] ?? false;
		if (typeof value === 'boolean') continue;
		const isSpelt = value === 'true' || value === 'false';
		report({
			property: key,
			type: 'type_mismatch',
			message: `"${key}" must be true or false, and is ${kindOf(value)}.`,
			severity: value === 'false' ? 'warning' : 'error',
			allowed: [true, false],
			fix: isSpelt
				? updateNode(
						node,
						{ [key]: value === 'true' },
						key === 'retryOnFail' ? 'high' : 'low',
						`Set "${key}" to ${value}`,
					)
				: undefined,
		});
	}
}

function checkRetries({ json }: KnownNode, { report }: NodeContext): void {
	for (const { key, least, most } of RANGES) {
		const value = json[key] ?? least;
		const number = typeof value === 'object' ? NaN : Number(value);
		if (number >= least && number <= most) continue;
		const isNonsense = !(number >= 0);
		if (json.retryOnFail !== true && !isNonsense) continue;
		report({
			property: key,
			message: `"${key}" is ${kindOf(value)}, but n8n keeps it to a number from ${least} to ${most}.`,
			severity: Number.isNaN(number) && json.retryOnFail === true ? 'error' : 'warning',
		});
	}
}
