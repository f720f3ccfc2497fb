import type { Ledger } from './ledger';
import type { Span } from './period-spans';

/** The rows of one series for one period. */
export interface Stretch extends Span {
	/** Positions among the rows. */
	rows: number[];
}

/**
 * How a period's figures stand to those of the shorter ones inside it: their `sum`, `near` that as
 * revised figures are, a `level` (their average, or the last of them), `more`, or none of these.
 */
export type Fit = 'sum' | 'near' | 'level' | 'more' | 'none';

export interface Overlap {
	whole: Stretch;
	parts: Stretch[];
	fit: Fit;
	/** The parts fill the period, and it and they are one row each. */
	isFilled: boolean;
	/** Its figures are too large to be a sum by chance. */
	isTelling: boolean;
}

const NEARLY = 0.05;
/** How far, as a share of their range, a weighted average may be from the plain one. */
const WEIGHTING = 0.15;
const TELLING = 1000;

/** Each period of one series that has shorter ones inside it. `shift` moves the shortest, in months. */
export function overlapsIn(stretches: Stretch[], ledger: Ledger, shift: number): Overlap[] {
	const sorted = stretches.toSorted((a, b) => a.months - b.months);
	const startOf = ({ start, months }: Span): number => {
		if (months > sorted[0].months) return start;
		return start < 12 ? (start + shift + 12) % 12 : start + shift;
	};
	// By first month, the longest periods so far: quarters stand in for their months within a year.
	const outermost = new Map<number, Stretch>();
	const overlaps: Overlap[] = [];
	for (const whole of sorted) {
		const start = startOf(whole);
		const parts: Stretch[] = [];
		for (let month = start; month < start + whole.months; month++) {
			const part = outermost.get(month);
			if (part) parts.push(part);
			outermost.delete(month);
		}
		outermost.set(start, whole);
		if (parts.length > 0) overlaps.push(overlapOf(whole, parts, ledger));
	}
	return overlaps;
}

function overlapOf(whole: Stretch, parts: Stretch[], ledger: Ledger): Overlap {
	const sumsOf = (rows: number[]): number[] => {
		const sums = ledger.zeros();
		for (const at of rows) ledger.addRow(sums, at);
		return sums;
	};
	const inner = parts.flatMap(({ rows }) => rows);
	const [stated, sums] = [sumsOf(whole.rows), sumsOf(inner)];
	const isFilled =
		whole.rows.length + inner.length === parts.length + 1 &&
		parts.reduce((months, part) => months + part.months, 0) === whole.months;
	const some = (test: (value: number, sum: number, column: number) => boolean): boolean =>
		stated.some((value, column) => value !== 0 && test(value, sums[column], column));
	const isLevel = (value: number, sum: number, column: number): boolean => {
		const figures = inner.map((at) => ledger.columns[column][at]);
		const range =
			figures.reduce((a, b) => Math.max(a, b)) - figures.reduce((a, b) => Math.min(a, b));
		const isAverage = Math.abs(value - sum / figures.length) <= range * WEIGHTING;
		return range > 0 && (isAverage || value === figures.at(-1));
	};
	const fitOf = (): Fit => {
		const { matching, stated: figures } = ledger.compare(stated, sums, inner.length);
		// Beside one part, a column of years or codes is "the sum" too.
		if (matching > 0 && (inner.length > 1 || matching === figures)) return 'sum';
		if (isFilled && some((value, sum) => Math.abs(value - sum) <= Math.abs(value) * NEARLY))
			return 'near';
		if (!isFilled && some((value, sum) => sum > 0 && value > sum * (1 + NEARLY))) return 'more';
		return some(isLevel) ? 'level' : 'none';
	};
	const isTelling = some(
		(value, sum) =>
			inner.length > 1 && value >= TELLING && Math.abs(value - sum) < 0.005 && value % 10 !== 0,
	);
	return { whole, parts, fit: fitOf(), isFilled, isTelling };
}
