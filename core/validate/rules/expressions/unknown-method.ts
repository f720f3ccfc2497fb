import { ExpressionExtensions, validateFieldType } from 'n8n-workflow';

import type { Step, Use } from '../../model/types';
import type { Rule } from '../../rule';
import { didYouMean, placeIn, quote, slipFor } from '../../wording';
import { fieldReadIn } from '../items';

export const unknownMethod: Rule = {
	id: 'unknown-method',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: "An expression that calls a method on item data, `$now` or `$today` that neither JavaScript, Luxon nor n8n's extensions have. It silently gives nothing.",
	example: '={{ $json.name.toUpperCase() }}',
	script(script, { report }) {
		if (script.kind !== 'expression') return;
		for (const use of script.uses) {
			const steps = dataSteps(use);
			const unknown = steps.find(({ key }, index) => {
				const call = steps[index + 1];
				return key !== undefined && call?.args && !call.optional && !knownMethods().has(key);
			});
			if (!unknown?.key || use.guard === 'tested') continue;
			const advice =
				didYouMean(slipFor(unknown.key, knownMethods())) ||
				' Use a method of JavaScript, Luxon or n8n.';
			report({
				message: `${placeIn(script, use.start)} calls ${quote(unknown.key)}, and no value has such a method.${advice}`,
			});
		}
	},
};

function dataSteps(use: Use): Step[] {
	if (!use.steps.some((step) => step.args)) return [];
	return use.name === '$now' || use.name === '$today' ? use.steps : (fieldReadIn(use)?.steps ?? []);
}

/** n8n may run on a newer Node.js than this check does. */
const NEWER =
	'toArray take drop next union intersection difference isWellFormed toWellFormed'.split(' ');

interface Moment {
	zone: object;
	diff(other: Moment): object;
	until(other: Moment): object;
}

let methods: Set<string> | undefined;

function knownMethods(): Set<string> {
	if (methods) return methods;
	// Luxon is n8n's dependency and not ours, so its classes are reached through a date that n8n parses.
	const { newValue: moment } = validateFieldType('', new Date(0), 'dateTime') as unknown as {
		newValue: Moment;
	};
	const samples = [
		'',
		0,
		[],
		{},
		new Date(0),
		new Map(),
		new Set(),
		/./,
		() => 0,
		Buffer.alloc(0),
		moment,
		moment.zone,
		moment.diff(moment),
		moment.until(moment),
	];
	return (methods = new Set([
		...samples.flatMap((sample) => Object.getOwnPropertyNames(Object.getPrototypeOf(sample))),
		...ExpressionExtensions.flatMap(({ functions }) => Object.keys(functions)),
		...NEWER,
	]));
}
