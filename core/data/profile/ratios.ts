// Columns that are one column over another, found by arithmetic.
import type { Meaning } from './meaning';
import type { NumberFacts } from './number-facts';
import type { Relation } from './types';

export interface Sampled {
	name: string;
	values: number[];
	facts: NumberFacts;
}

export interface Rounded extends Sampled {
	/** What it is by its own cells and header. */
	own: Meaning | undefined;
	decimals: number;
	/** The most by which rounding can have moved a value. */
	slack: number;
}

interface Fit {
	ratio: Rounded;
	top: Rounded;
	bottom: Rounded;
	shape: Pick<Relation, 'factor' | 'form'>;
	/** The rows that bear it out, and those that do so within the ratio's own rounding. */
	hits: number;
	closeHits: number;
}

const SHAPES: Fit['shape'][] = [
	{},
	{ factor: 100 },
	{ factor: 1000 },
	{ form: 'growth' },
	{ form: 'growth', factor: 100 },
	{ form: 'shortfall' },
	{ form: 'shortfall', factor: 100 },
];
const MOST_DECIMALS = 9;
const FEWEST_HITS = 3;
/** The logarithm of the odds against the rows fitting by chance: about ten million to one. */
export const ENOUGH_EVIDENCE = 16;

export function withRounding(column: Sampled, own: Meaning | undefined): Rounded {
	const isWritten = (value: number, decimals: number): boolean =>
		!(Math.abs(value - Number(value.toFixed(decimals))) > Math.abs(value) * 1e-14);
	let decimals = 0;
	for (const value of column.values) {
		while (decimals < MOST_DECIMALS && !isWritten(value, decimals)) decimals++;
	}
	return { ...column, own, decimals, slack: 0.5 * 10 ** -decimals };
}

/** `totals` are the columns that are known to be so many times so much, whatever they are called. */
export function findRatios(columns: Rounded[], totals: string[]): Relation[] {
	const isPrice = ({ own, name }: Rounded): boolean =>
		own?.semantic === 'unit_price' && !totals.includes(name);
	const parts = columns.filter((each) => each.own?.semantic === 'unit_price' || mayAddUp(each));
	const fits = columns.filter(mayBeRatio).flatMap((ratio) =>
		parts.flatMap((top) =>
			parts
				// A margin may be one price against another, but an amount over a price is a quantity.
				.filter(
					(bottom) => new Set([ratio, top, bottom]).size === 3 && isPrice(top) === isPrice(bottom),
				)
				.flatMap((bottom) => SHAPES.flatMap((shape) => fitOf(ratio, top, bottom, shape) ?? [])),
		),
	);
	// The figures that are counted or paid are written more shortly than those worked out from them.
	const length = ({ top, bottom }: Fit): number => top.decimals + bottom.decimals;
	const named = ({ ratio, top, bottom }: Fit): number =>
		[top, bottom].filter(({ facts }) =>
			facts.header.words.some((word) => ratio.facts.header.words.includes(word)),
		).length;
	const chosen: Fit[] = [];
	for (const fit of fits
		.filter((each) => isTheRatio(each, fits))
		.sort((a, b) => length(a) - length(b) || named(b) - named(a) || b.hits - a.hits)) {
		const clashes = ({ ratio, top, bottom }: Fit): boolean =>
			[fit.ratio, fit.top, fit.bottom].includes(ratio) || [top, bottom].includes(fit.ratio);
		if (!chosen.some(clashes)) chosen.push(fit);
	}
	return chosen.map(({ ratio, top, bottom, shape }) => ({
		kind: 'ratio',
		column: ratio.name,
		of: [top.name, bottom.name],
		...shape,
	}));
}

export function mayAddUp({ own, facts }: Rounded): boolean {
	if (own?.semantic === 'duration') return !facts.header.has('average', 'per');
	return !own || own.aggregation === 'sum' || own.aggregation === 'latest';
}

/** An amount or a count never is. A "Margin" or a "Discount" may be either. */
export function mayBeRatio({ own, facts: { header, column, stats } }: Rounded): boolean {
	if (!own) return true;
	if (own.aggregation === 'sum') {
		return (
			header.has('rateOrAmount') &&
			!header.has('amount', 'total') &&
			!column.currency &&
			!stats.isWhole
		);
	}
	return ['rate', 'unit_price', 'reading'].includes(own.semantic) || header.has('average', 'per');
}

function fitOf(
	ratio: Rounded,
	top: Rounded,
	bottom: Rounded,
	shape: Fit['shape'],
): Fit | undefined {
	const { factor = 1, form } = shape;
	const seen = new Set<number>();
	let [tested, misses, hits, closeHits, evidence] = [0, 0, 0, 0, 0];
	for (let row = 0; row < ratio.values.length; row++) {
		const given = ratio.values[row] / factor;
		const quotient = top.values[row] / bottom.values[row];
		// A row that has a ratio without having both its parts speaks against it.
		if (
			Number.isNaN(given) ||
			(!Number.isFinite(quotient) &&
				(given === 0 || form || (bottom.values[row] === 0 && !top.values[row])))
		)
			continue;
		const expected = form === 'growth' ? quotient - 1 : form ? 1 - quotient : quotient;
		const close = ratio.slack / factor + Math.abs(quotient) * 2e-6;
		// A count is exact, but an amount may have been rounded after the ratio was worked out.
		const [ofTop, ofBottom] = [top, bottom].map((part) =>
			part.decimals > 0 || part.own?.semantic === 'money' ? part.slack : 0,
		);
		const allowed = close + (ofTop + Math.abs(quotient) * ofBottom) / Math.abs(bottom.values[row]);
		const error = Math.abs(given - expected);
		tested++;
		if (!(error <= allowed && allowed < Infinity)) {
			if (++misses > 3 + hits / 10) return undefined;
			continue;
		}
		// Nothing over anything, and anything over itself, fit by accident.
		const size = Math.min(Math.abs(quotient), Math.abs(expected));
		if (size < 4 * allowed || quotient === 1 || bottom.values[row] === 1) continue;
		hits++;
		if (error <= close) closeHits++;
		if (!seen.has(quotient)) evidence += Math.log(size / (2 * allowed));
		seen.add(quotient);
	}
	// A header that says it is a ratio needs less to bear it out.
	const needed = ratio.own ? ENOUGH_EVIDENCE / 2 : ENOUGH_EVIDENCE;
	const holds = seen.size >= FEWEST_HITS && evidence >= needed && misses <= tested * 0.05;
	return holds ? { ratio, top, bottom, shape, hits, closeHits } : undefined;
}

/** R = A / B is also B = A / R. Where headers do not tell which is meant, the values must. */
function isTheRatio(fit: Fit, fits: Fit[]): boolean {
	const { ratio, top, bottom, shape } = fit;
	if (ratio.own || shape.form) return true;
	const mirror = fits.find(
		(each) => each.ratio === bottom && each.bottom === ratio && each.top === top,
	);
	// Hours and portions come in halves and quarters; a quotient does not.
	const isInSteps = ratio.values.every((value) => !((value * 4) % 1));
	if (bottom.own)
		return !isInSteps || (bottom.own.semantic === 'quantity' && top.own?.semantic === 'money');
	if (isInSteps) return false;
	if (!mirror || bottom.decimals === 0 || ratio.decimals > Math.max(2, bottom.decimals))
		return true;
	return fit.closeHits / fit.hits > mirror.closeHits / mirror.hits + 0.2;
}
