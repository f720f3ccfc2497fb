import { isYear } from '../cells/calendar';
import { isEmpty, textsOf } from '../codes';
import type { Column, NumberColumn } from '../types';
import { IS_TOTAL, MENTIONS_TOTAL } from '../words';
import { type Period, type PeriodGrain } from './periods';

export interface PeriodColumn extends Period {
	column: Column;
}

/** The columns of one measure, such as Jan to Dec of "Budget". */
export type Series = PeriodColumn[];

export interface WideLayout {
	series: Series[];
	/** Columns that add up the periods: "Total", or quarters beside months. */
	totals: Column[];
	/** Empty columns of further periods. */
	blanks: Column[];
}

const GRAINS: PeriodGrain[] = ['day', 'week', 'period', 'month', 'quarter', 'year'];
const FEWEST_MARKED_DAYS = 7;
const MOST_MARKS = 30;

export const numbersOf = (series: Series): NumberColumn[] =>
	series.flatMap(({ column }) => (column.kind === 'number' ? [column] : []));

/** `named` has the period of each column that is one. */
export function findWideLayout(
	columns: Column[],
	named: (Period | undefined)[],
	forced: boolean,
): WideLayout | undefined {
	const periods = columns.flatMap((column, at) => {
		const period = named[at];
		return period ? [{ ...period, column }] : [];
	});
	for (const grain of GRAINS) {
		const ofGrain = periods.filter((period) => period.grain === grain);
		const series = [...new Set(ofGrain.map(({ measure }) => measure))]
			.map((measure) => ofGrain.filter((period) => period.measure === measure))
			.filter(
				(each) =>
					each.length >= (forced ? 2 : grain === 'month' ? 3 : 4) &&
					(holdsFigures(each) || holdsMarks(each)),
			);
		if (series.length === 0) continue;
		if (!forced && !isLaidOutByPeriod(columns, series)) return undefined;
		const used = new Set(series.flat().map(({ column }) => column));
		const coarser = new Set(
			periods
				.filter((period) => GRAINS.indexOf(period.grain) > GRAINS.indexOf(grain))
				.map(({ column }) => column),
		);
		const totals = columns.filter(
			(column) =>
				column.kind === 'number' &&
				!used.has(column) &&
				series.some(
					(each) => !holdsMarks(each) && isTotalOf(column, numbersOf(each), coarser.has(column)),
				),
		);
		const blanks = ofGrain.map(({ column }) => column).filter(isEmpty);
		return { series, totals, blanks };
	}
	return undefined;
}

function holdsFigures(series: Series): boolean {
	const numbers = numbersOf(series);
	const isDayOff = (column: Column): boolean =>
		series[0].grain === 'day' &&
		column.kind === 'text' &&
		column.labels.size <= 2 &&
		numbers.length * 2 > series.length;
	const plain = numbers.every(({ currencyColumn }) => !currencyColumn);
	return (
		plain &&
		numbers.length > 0 &&
		series.every(({ column }) => column.kind === 'number' || isEmpty(column) || isDayOff(column))
	);
}

/** Days with a few recurring marks in place of figures, such as "P" and "Sick". */
export function holdsMarks(series: Series): boolean {
	if (series[0].grain !== 'day' || series.length < FEWEST_MARKED_DAYS) return false;
	const texts = series.flatMap(({ column }) =>
		column.kind === 'text' && !isEmpty(column) ? [column.labels] : [],
	);
	return (
		texts.length > numbersOf(series).length &&
		texts.every(({ size }) => size <= MOST_MARKS) &&
		new Set(texts.flatMap(textsOf)).size <= MOST_MARKS
	);
}

function isLaidOutByPeriod(columns: Column[], series: Series[]): boolean {
	const [first] = series[0];
	const numbers = series.flatMap(numbersOf);
	if (holdsMarks(series[0])) return true;
	// Columns 1 to 30 are days only under the name of a month.
	if (/^\d\d?$/.test(first.text)) return false;
	if ((first.grain === 'quarter' && first.month) || /^[MP]\d$/i.test(first.text)) {
		// A survey numbers its questions Q1, Q2 or P1, P2 too.
		const isScale = numbers.every(({ values }) =>
			values.every((value) => !(value > 10 || value % 1)),
		);
		if (isScale || columns.some(({ name }) => /^Q ?[5-9](?!\d)/i.test(name))) return false;
	}
	// "Sales 2021" to "Sales 2024" among many other measures are four more measures.
	const others = columns.filter(({ kind }) => kind === 'number').length - numbers.length;
	return series.some(([{ measure }]) => measure === '') || numbers.length > others;
}

/** Equal, in nearly every row, to the sum of all the periods or, if it is a period itself, of a run of them. */
function isTotalOf(column: NumberColumn, periods: NumberColumn[], isPeriod: boolean): boolean {
	if (IS_TOTAL.test(column.name)) return true;
	const rows = Array.from({ length: Math.min(column.values.length, 500) }, (_, row) => row).filter(
		(row) => column.values[row],
	);
	const addsUp = (run: NumberColumn[]): boolean => {
		const matching = rows.filter((row) => {
			const sum = run.reduce((total, { values }) => total + (values[row] || 0), 0);
			return Math.abs(sum - column.values[row]) <= Math.abs(sum) * 0.002;
		});
		return (
			matching.length > 0 &&
			matching.length >= rows.length * (MENTIONS_TOTAL.test(column.name) ? 0.5 : 0.8)
		);
	};
	if (addsUp(periods)) return true;
	return (
		isPeriod &&
		[3, 4, 12].some((length) =>
			periods.some(
				(_, start) => start % length === 0 && addsUp(periods.slice(start, start + length)),
			),
		)
	);
}

export const holdsYears = ({ values }: NumberColumn): boolean =>
	values.some(isYear) && values.every((value) => isYear(value) || Number.isNaN(value));
