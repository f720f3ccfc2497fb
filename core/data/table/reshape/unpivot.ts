import { labelsOf } from '../build';
import { dayMs } from '../cells/calendar';
import { typeColumns } from '../columns';
import { Grid } from '../grid/grid';
import { Job } from '../job';
import { Names } from '../layout/names';
import { checkCount } from '../limits';
import type { Column, DateColumn, NumberColumn } from '../types';
import { counted, quoted, quotedList } from '../wording';
import { saysCode, saysYear } from '../words';
import {
	findWideLayout,
	holdsYears,
	numbersOf,
	type PeriodColumn,
	type Series,
} from './period-columns';
import { yearNamedIn } from './periods';

const PERIOD_NAMES = { day: 'Date', month: 'Month', quarter: 'Quarter', year: 'Year' };

/** For each new row, the row and the period that it is made from. */
interface Origins {
	rows: Int32Array;
	periods: Int32Array;
}

/** Turns periods laid out as columns into rows. `titles` may name the year of bare months. */
export async function unpivot(
	columns: Column[],
	rowCount: number,
	titles: string[],
	job: Job,
): Promise<Column[]> {
	const layout =
		job.options.unpivot === false
			? undefined
			: findWideLayout(columns, job.options.unpivot === true);
	if (!layout) return columns;
	const { series, totals } = layout;
	const all = series.flat();
	const periods = [...new Map(all.map((period) => [period.text, period])).values()];
	const gone = new Set([...totals, ...all.map(({ column }) => column)]);
	const kept = columns.filter((column) => !gone.has(column));
	checkCount(rowCount * periods.length, 'rows');
	checkCount(rowCount * periods.length * (kept.length + series.length + 1), 'cells');

	const cells = series.map((each) =>
		periods.map(
			({ text }) => numbersOf(each.filter((period) => period.text === text)).at(0)?.values,
		),
	);
	const origins = await originsOf(cells, rowCount, job);
	const names = new Names(kept.map(({ name }) => name));
	const result: Column[] = [];
	for (const column of kept) {
		result.push(repeated(column, origins));
		await job.pause();
	}
	const period = await periodColumn(periods, origins, kept, titles, job);
	result.push({
		...period,
		name: names.claim(period.name),
		derivedFrom: all.map(({ column }) => column.name),
	});
	series.forEach((each, index) => result.push(valueColumn(each, cells[index], origins, names)));

	const left =
		totals.length > 0
			? ` ${quotedList(totals.map(({ name }) => name))} only adds them up, and is left out.`
			: '';
	job.warn(
		`The ${all.length} columns from ${quoted(all[0].column.name)} to ${quoted(all[all.length - 1].column.name)} are periods, ` +
			`so ${counted(rowCount, 'row')} became ${origins.rows.length.toLocaleString('en')}, one for each period with a figure.${left}`,
	);
	return result;
}

async function originsOf(
	cells: (Float64Array | undefined)[][],
	rowCount: number,
	job: Job,
): Promise<Origins> {
	const count = cells[0].length;
	const [rows, periods] = [new Int32Array(rowCount * count), new Int32Array(rowCount * count)];
	let length = 0;
	await job.inSlices(rowCount * count, (from, to) => {
		for (let cell = from; cell < to; cell++) {
			const [row, period] = [Math.floor(cell / count), cell % count];
			if (cells.every((measure) => Number.isNaN(measure[period]?.[row] ?? NaN))) continue;
			rows[length] = row;
			periods[length++] = period;
		}
	});
	return { rows: rows.subarray(0, length), periods: periods.subarray(0, length) };
}

function eachRow({ rows }: Origins, value: (at: number) => number): Float64Array {
	return new Float64Array(rows.length).map((_, at) => value(at));
}

/** Labels and keys are repeated for each period. Other figures are not, or their sums would multiply. */
function repeated(column: Column, origins: Origins): Column {
	const { rows } = origins;
	if (column.kind === 'text') return { ...column, codes: rows.map((row) => column.codes[row]) };
	if (
		column.kind === 'date' ||
		saysCode(column.name) ||
		holdsYears(column) ||
		/^Column \d+$/.test(column.name)
	) {
		return { ...column, values: eachRow(origins, (at) => column.values[rows[at]]) };
	}
	const values = eachRow(origins, (at) =>
		rows[at] === rows[at - 1] ? NaN : column.values[rows[at]],
	);
	return { ...column, values, outsidePeriods: true };
}

function valueColumn(
	series: Series,
	cells: (Float64Array | undefined)[],
	origins: Origins,
	names: Names,
): NumberColumn {
	const numbers = numbersOf(series);
	const currencies = new Set(numbers.flatMap(({ currency }) => currency ?? []));
	const [currency] = currencies.size === 1 ? currencies : [];
	const { unit } = numbers[0];
	const { measure } = series[0];
	return {
		name: names.claim(/\p{L}/u.test(measure) ? measure : currency ? 'Amount' : 'Value'),
		kind: 'number',
		values: eachRow(origins, (at) => cells[origins.periods[at]]?.[origins.rows[at]] ?? NaN),
		invalidCount: numbers.reduce((count, { invalidCount }) => count + invalidCount, 0),
		derivedFrom: series.map(({ column }) => column.name),
		...(currency && { currency }),
		...(unit && numbers.every((each) => each.unit === unit) && { unit }),
	};
}

async function periodColumn(
	periods: PeriodColumn[],
	origins: Origins,
	kept: Column[],
	titles: string[],
	job: Job,
): Promise<Column> {
	let name = PERIOD_NAMES[periods[0].grain];
	const dates = (value: (at: number) => number): Column => ({
		name,
		kind: 'date',
		values: eachRow(origins, value),
		hasTime: false,
		invalidCount: 0,
	});
	if (periods.every(({ month }) => !month)) {
		const starts = await datesOf(
			periods.map(({ text }) => text),
			name,
			job,
		);
		if (periods[0].grain === 'day' && starts.every((ms) => new Date(ms).getUTCDate() === 1))
			name = PERIOD_NAMES.month;
		return dates((at) => starts[origins.periods[at]]);
	}

	const months = periods.map(({ month }) => month ?? NaN);
	// April to March runs into a second year, and nothing says which of the two a title names.
	const newYear = months.findIndex((month, index) => month < months[index - 1]);
	const years = kept.find(
		(column) => column.kind === 'number' && saysYear(column.name) && holdsYears(column),
	);
	if (years?.kind === 'number' && newYear < 0)
		return dates((at) => dayMs(years.values[origins.rows[at]], months[origins.periods[at]], 1));
	const named =
		newYear < 0
			? yearNamedIn([titles.join(' '), String(job.decided.sheet ?? ''), job.options.fileName ?? ''])
			: undefined;
	const year = job.options.periodYear ?? named;
	if (!year)
		return {
			name,
			kind: 'text',
			codes: origins.periods,
			labels: labelsOf(periods.map(({ text }) => text)),
			invalidCount: 0,
		};
	job.decided.periodYear = year;
	job.warn(
		`The column headings name no year, so ${quoted(periods[0].text)} is taken to be in ${year}.`,
	);
	const starts = months.map((month, index) =>
		dayMs(year + (newYear >= 0 && index >= newYear ? 1 : 0), month, 1),
	);
	return dates((at) => starts[origins.periods[at]]);
}

/** Headings are read as a column of dates would be, so that their day-month order is decided alike. */
async function datesOf(texts: string[], name: string, job: Job): Promise<Float64Array> {
	const grid = new Grid();
	texts.forEach((text, row) => grid.put(row, 0, text));
	const inner = new Job({ dateOrder: job.options.dateOrder, columns: [{ name, kind: 'date' }] });
	const {
		columns: [dates],
	} = await typeColumns(grid, { headings: [name], rows: Int32Array.from(texts.keys()) }, inner);
	job.warnings.push(...inner.warnings);
	return (dates as DateColumn).values;
}
