// Figures that follow from others, so that whoever asks has no arithmetic left to do.
import { ClearsightError } from '../../../common/errors';
import { magnitudeOf, totalsScale } from '../engine/decimals';
import type { Query, QueryResult } from '../table-query';
import type { Condition } from '../types';
import type { Resolved } from './resolve';
import type { Cell, Comparison, Grid } from './types';
import { accumulates, aggregationOf } from '../engine/quantity';

export type Run = (query: Query) => QueryResult;

/** Each measure at two values of a column, with the change between them. */
export function compared(run: Run, question: Resolved, comparison: Comparison): Grid {
	const { where, groupBy, measures } = question;
	const { column, from, to } = comparison;
	if (groupBy.some((each) => each.column === column && !each.part)) {
		throw invalid(`"${column}" is both compared and grouped by.`, 'Take it out of the groups.');
	}
	const [before, after] = [from, to].map((value) => {
		const result = run({ where: [...where, is(column, value)], groupBy, measures });
		if (result.matched_rows > 0) return result;
		throw invalid(
			`No row ${where.length > 0 ? 'that meets the conditions ' : ''}has "${value}" in "${column}", so there is nothing to compare.`,
			'Group by that column to see which values or periods it has.',
		);
	});

	const keyCount = groupBy.length;
	const byKey = ({ rows }: QueryResult): Map<string, Cell[]> =>
		new Map(rows.map((row) => [JSON.stringify(row.slice(0, keyCount)), row]));
	const sides = [byKey(before), byKey(after)];
	const rows = [...new Map([...sides[0], ...sides[1]])].map(([key, row]) => [
		...row.slice(0, keyCount),
		...measures.flatMap((measure, index) => {
			// A group without rows has a total of 0, and no other figure.
			const empty = accumulates(measure) || aggregationOf(measure) === 'distinct' ? 0 : null;
			const [old, now] = sides.map((side) =>
				side.has(key) ? (side.get(key)?.[keyCount + index] ?? null) : empty,
			);
			return [old, now, ...changeOf(old, now)];
		}),
	]);
	const figures = before.columns
		.slice(keyCount)
		.flatMap((name) => [`${name} ${from}`, `${name} ${to}`, `${name} change`, `${name} change %`]);
	return {
		columns: [...before.columns.slice(0, keyCount), ...figures],
		rows,
		matched_rows: before.matched_rows + after.matched_rows,
	};
}

/** The days that each compared period has rows for: an unfinished one is not a fall. */
export function spansOf(run: Run, { where }: Resolved, { column, from, to }: Comparison): string[] {
	const measures = (['min', 'max'] as const).map((aggregation) => ({ column, aggregation }));
	return [from, to].map((value) => {
		const [[first, last]] = run({ where: [...where, is(column, value)], measures }).rows;
		return `${value} has rows from ${first} to ${last}.`;
	});
}

export function withPercentages(run: Run, { where, groupBy, measures }: Resolved): Grid {
	const grid = run({ where, groupBy, measures });
	const [totals] = run({ where, measures }).rows;
	const shared = [...measures.keys()].filter((at) => accumulates(measures[at]));
	if (shared.length === 0) {
		throw invalid('Only a sum or a count has a total to be part of.', 'Add one as a measure.');
	}
	const keyCount = groupBy.length;
	return {
		...grid,
		columns: [...grid.columns, ...shared.map((at) => `${grid.columns[keyCount + at]} % of total`)],
		rows: grid.rows.map((row) => [
			...row,
			...shared.map((at) => percentage(row[keyCount + at], totals[at])),
		]),
	};
}

function changeOf(old: Cell, now: Cell): [Cell, Cell] {
	if (typeof old !== 'number' || typeof now !== 'number') return [null, null];
	const scale = totalsScale(magnitudeOf([old, now]));
	const change = scale ? Math.round((now - old) * scale) / scale : now - old;
	return [change, percentage(change, old)];
}

/** To two decimals. A percentage of nothing, or of a loss, means nothing. */
function percentage(part: Cell, whole: Cell): Cell {
	if (typeof part !== 'number' || typeof whole !== 'number' || whole <= 0) return null;
	return Number(((100 * part) / whole).toFixed(2));
}

function is(column: string, value: string): Condition {
	return { column, op: 'in', value: [value] };
}

function invalid(message: string, advice: string): ClearsightError {
	return new ClearsightError(message, advice, 'invalid_query');
}
