// Ratios of which the table holds only the denominator.
import { ENOUGH_EVIDENCE, mayAddUp, mayBeRatio, type Rounded } from './ratios';
import type { Relation } from './types';
import { RETURNS, WEIGHTS } from './vocabulary/weights';
import { entriesOf } from './words';

const weights = WEIGHTS.map(([ratios, of]) => ({ ratios: entriesOf(ratios), of: entriesOf(of) }));
const returns = entriesOf(RETURNS);

export function findWeights(columns: Rounded[], ratios: Relation[]): Relation[] {
	const isRatio = ({ name }: Rounded): boolean => ratios.some(({ column }) => column === name);
	const totals = columns.filter(
		(each) => mayAddUp(each) && !isRatio(each) && each.facts.stats.min >= 0,
	);
	return columns.flatMap((ratio): Relation[] => {
		if (isRatio(ratio) || ratio.own?.aggregation === 'sum') return [];
		const others = totals.filter((each) => each !== ratio);
		const weight = byArithmetic(ratio, others) ?? byName(ratio, others);
		if (!weight) return [];
		const isReturn = returns.some((entry) => says(ratio, entry));
		return [
			{
				kind: 'weighted',
				column: ratio.name,
				of: [weight.name],
				...(isReturn && { blank_is_zero: true }),
			},
		];
	});
}

/** A rate times its denominator is a count, and so a whole number. */
function byArithmetic(ratio: Rounded, totals: Rounded[]): Rounded | undefined {
	if (!mayBeRatio(ratio) || ratio.decimals === 0) return undefined;
	const givesCounts = (weight: Rounded, factor: number): boolean => {
		const seen = new Set<number>();
		let [tested, misses, evidence] = [0, 0, 0];
		ratio.values.forEach((value, row) => {
			const count = (value * weight.values[row]) / factor;
			const allowed = (ratio.slack * weight.values[row]) / factor + Math.abs(count) * 2e-6;
			if (!count || Number.isInteger(value) || allowed > 0.2) return;
			tested++;
			if (Math.abs(count - Math.round(count)) > allowed) misses++;
			else if (Math.round(count) !== 0 && !seen.has(value)) evidence -= Math.log(2 * allowed);
			seen.add(value);
		});
		return seen.size >= 5 && evidence >= 2 * ENOUGH_EVIDENCE && misses <= tested * 0.05;
	};
	return totals
		.filter(
			(weight) => weight.decimals === 0 && [1, 100].some((factor) => givesCounts(weight, factor)),
		)
		.sort((a, b) => a.facts.stats.sum - b.facts.stats.sum)[0];
}

function byName(ratio: Rounded, totals: Rounded[]): Rounded | undefined {
	const { words } = ratio.facts.header;
	const per = words.includes('per') ? words.slice(words.indexOf('per') + 1) : [];
	const thing = per.find((word) => !/^\d+$/.test(word));
	const wanted = thing
		? [thing.replace(/s$/, '')]
		: (weights.find(({ ratios }) => ratios.some((entry) => says(ratio, entry)))?.of ?? []);
	const isNamed = (weight: Rounded, entry: string): boolean => {
		const { header } = weight.facts;
		// "New Sessions" are only some of the sessions.
		const rest = header.words.filter(
			(word) => !/^(total|number|of|no|amount|[a-z]{3})$/.test(word),
		);
		return (
			[entry, `${entry}s`].some((form) => says(weight, form)) &&
			rest.length <= entry.split('_').length &&
			!header.words.includes('new')
		);
	};
	return wanted.flatMap((entry) => totals.filter((weight) => isNamed(weight, entry)))[0];
}

function says({ facts }: Rounded, entry: string): boolean {
	return `_${facts.header.words.join('_')}_`.includes(`_${entry}_`);
}
