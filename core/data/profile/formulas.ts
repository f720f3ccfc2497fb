import type { NumberFacts } from './number-facts';
import { sampleRows } from './row-sample';
import type { Relation } from './types';
import { findRatios, type Sampled, withRounding } from './ratios';
import { findWeights } from './weights';
import { type Meaning } from './meaning';

const SAMPLE_ROWS = 400;
/** The search grows with the cube of the columns. */
const MOST_COLUMNS = 30;
const MOST_RUNNING_ROWS = 100_000;
const FEWEST_ROWS = 5;
const MOST_CORRELATIONS = 20;

/** How number columns follow from each other, judged on a sample that row order cannot change. */
export function findFormulas(
	numbers: NumberFacts[],
	meaningOf: (facts: NumberFacts) => Meaning | undefined,
): Relation[] {
	const varied = numbers.filter(({ stats }) => stats.distinct > 2).slice(0, MOST_COLUMNS);
	if (varied.length < 2) return [];
	const rows = sampleRows(
		varied.map(({ column }) => column.values),
		SAMPLE_ROWS,
	);
	const columns = varied.map((facts) => ({
		name: facts.column.name,
		values: rows.map((row) => facts.column.values[row]),
		facts,
	}));
	const pairs = columns.flatMap((a, index) => columns.slice(index + 1).map((b) => [a, b]));

	const found: Relation[] = columns.flatMap((column) => runningTotals(column, columns));
	for (const [a, b] of pairs) {
		if (isMultiple(b, a)) found.push({ kind: 'multiple', column: b.name, of: [a.name] });
		for (const result of columns) {
			const kind = result === a || result === b ? undefined : operationOf(result, a, b);
			if (kind) found.push({ kind, column: result.name, of: [a.name, b.name] });
		}
	}

	const rounded = columns.map((column) => withRounding(column, meaningOf(column.facts)));
	const products = found.filter(({ kind }) => kind === 'product').map(({ column }) => column);
	const ratios = findRatios(rounded, products);
	found.push(...ratios, ...findWeights(rounded, ratios));

	const inFormula = (a: string, b: string): boolean =>
		found.some(
			({ kind, column, of }) =>
				kind !== 'weighted' && [a, b].every((name) => name === column || of.includes(name)),
		);
	const correlations = pairs
		.map(([a, b]) => ({
			a: a.name,
			b: b.name,
			strength: Math.abs(correlation(a.values, b.values)),
		}))
		.filter(({ a, b, strength }) => strength >= 0.4 && strength < 0.98 && !inFormula(a, b))
		.sort((one, other) => other.strength - one.strength)
		.slice(0, MOST_CORRELATIONS);
	return [
		...found,
		...correlations.map(({ a, b }): Relation => ({ kind: 'correlation', column: b, of: [a] })),
	];
}

/** Whether nearly every row fits. `expected` gives NaN for a row that proves nothing. */
function fits({ values, facts }: Sampled, expected: (row: number) => number, slack = 0): boolean {
	const rounding = facts.stats.isCents && facts.stats.max > 10 ? 0.011 : 1e-9;
	let hits = 0;
	let misses = 0;
	for (let row = 0; row < values.length && misses <= values.length * 0.05; row++) {
		const error = Math.abs(values[row] - expected(row));
		if (Number.isNaN(error)) continue;
		if (error <= rounding + Math.abs(values[row]) * (slack + 1e-6)) hits++;
		else misses++;
	}
	return hits >= FEWEST_ROWS && misses <= (hits + misses) * 0.05;
}

function operationOf(result: Sampled, a: Sampled, b: Sampled): 'sum' | 'product' | undefined {
	const [x, y] = [a.values, b.values];
	// Adding 0 and multiplying by 0 or 1 fit by accident.
	if (fits(result, (row) => (x[row] && y[row] ? x[row] + y[row] : NaN))) return 'sum';
	const product = (row: number): number =>
		x[row] && y[row] && x[row] !== 1 && y[row] !== 1 ? x[row] * y[row] : NaN;
	// A factor that was worked out from the others has been rounded.
	const isProduct = [1, 100].some((per) => fits(result, (row) => product(row) / per, 0.003));
	return isProduct ? 'product' : undefined;
}

function isMultiple(result: Sampled, base: Sampled): boolean {
	const factor = result.facts.stats.mean / base.facts.stats.mean;
	const { std, mean } = base.facts.stats;
	return (
		std > Math.abs(mean) * 0.02 && fits(result, (row) => base.values[row] * factor || NaN, 0.001)
	);
}

/** A balance less its row's amount is another row's balance, whichever way the rows are sorted. */
function runningTotals(balance: Sampled, columns: Sampled[]): Relation[] {
	const { stats, column } = balance.facts;
	if (!stats.isCents || stats.count > MOST_RUNNING_ROWS || stats.distinct < stats.count * 0.7)
		return [];
	const cents = (value: number): number => Math.round(value * 100);
	const balances = new Set(column.values.map(cents));

	const explains = (amount: Sampled, sign: number): boolean => {
		const earlier = balance.values
			.map((value, row) => value - sign * (amount.values[row] || NaN))
			.filter((value) => !Number.isNaN(value));
		const found = (shift: number): number =>
			earlier.filter((value) => balances.has(cents(value + shift))).length;
		// Among closely packed numbers any difference is found, so a wrong one must not be.
		return (
			earlier.length >= FEWEST_ROWS &&
			found(0) >= earlier.length * 0.8 &&
			[1, 10, amount.facts.stats.min].every(
				(shift) => !shift || found(shift) < earlier.length * 0.4,
			)
		);
	};
	return columns
		.filter((amount) => amount !== balance && !isMultiple(balance, amount))
		.filter((amount) => explains(amount, 1) || explains(amount, -1))
		.map((amount) => ({ kind: 'running_total', column: balance.name, of: [amount.name] }));
}

/** Pearson's, or 0 where there are too few rows to tell it from chance. */
function correlation(xs: number[], ys: number[]): number {
	const rows = [...xs.keys()].filter((row) => !Number.isNaN(xs[row] + ys[row]));
	const mean = (of: (row: number) => number): number =>
		rows.reduce((total, row) => total + of(row), 0) / rows.length;
	const [x, y] = [mean((row) => xs[row]), mean((row) => ys[row])];
	const r =
		mean((row) => (xs[row] - x) * (ys[row] - y)) /
		Math.sqrt(mean((row) => (xs[row] - x) ** 2) * mean((row) => (ys[row] - y) ** 2));
	return rows.length >= 20 && Math.abs(r) * Math.sqrt(rows.length) > 3 ? r : 0;
}
