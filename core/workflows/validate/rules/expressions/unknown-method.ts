import { createRequire } from 'node:module';

import { ExpressionExtensions } from 'n8n-workflow';

import type { Step, Use } from '../../model/types';
import type { Rule } from '../../rule';
import { didYouMean, placeIn, quote, slipFor } from '../../wording';
import { fieldReadIn } from '../items';

const ROOTS = ['$now', '$today', 'DateTime', 'JSON', 'Math'];

export const unknownMethod: Rule = {
	id: 'unknown-method',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: "An expression that calls a method on item data, `$now`, `$today`, `DateTime`, `JSON` or `Math` that neither JavaScript, Luxon nor n8n's extensions have. It silently gives nothing. Where the call is not always reached, it is a warning.",
	example: '={{ $json.name.toUpperCase() }}',
	use(use, { script, report }) {
		if (script.kind !== 'expression' || use.guard === 'tested') return;
		const called = methodsCalledOnData(use);
		const unknown = called.find((name) => !knownMethods().has(name));
		if (!unknown) return;
		const advice =
			didYouMean(slipFor(unknown, knownMethods())) || ' Use a method of JavaScript, Luxon or n8n.';
		report({
			message: `${placeIn(script, use.start)} calls ${quote(unknown)}, and no value has such a method.${advice}`,
			severity: use.guard === 'none' ? 'error' : 'warning',
		});
	},
};

function methodsCalledOnData(use: Use): string[] {
	const methods: string[] = [];
	// The first call of `$('Name').item` is on no data, and most uses make no other.
	if (use.steps.findLastIndex(isCall) < 1) return methods;
	const steps = ROOTS.includes(use.name) ? use.steps : (fieldReadIn(use)?.steps ?? []);
	for (let index = 1; index < steps.length; index++) {
		const { key } = steps[index - 1];
		if (key && steps[index].args && !steps[index].optional) methods.push(key);
	}
	return methods;
}

const isCall = (step: Step): boolean => step.args !== undefined;

/** n8n may run on a newer Node.js than this check does. */
const NEWER =
	'toArray take drop next union intersection difference isWellFormed toWellFormed rawJSON isRawJSON f16round sumPrecise'.split(
		' ',
	);

const LUXON_CLASSES = ['DateTime', 'Duration', 'Interval', 'SystemZone'];

let known: Set<string> | undefined;

function knownMethods(): Set<string> {
	if (known) return known;
	// Luxon is n8n's dependency and not ours, so it is loaded from there.
	const luxon = createRequire(require.resolve('n8n-workflow'))('luxon');
	const classes = [
		...[String, Number, Array, Object, Date, Map, Set, RegExp, Function, Buffer],
		...LUXON_CLASSES.map((name) => luxon[name]),
	];
	return (known = new Set([
		...classes.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
		...[luxon.DateTime, JSON, Math].flatMap((owner) => Object.getOwnPropertyNames(owner)),
		...ExpressionExtensions.flatMap(({ functions }) => Object.keys(functions)),
		...NEWER,
	]));
}
