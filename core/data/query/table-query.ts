import { ClearsightError } from '../../common/errors';
import type { Condition, Grouping, SimpleMeasure } from './types';
import type { Profile } from '../profile/types';
import type { Table } from '../table/types';
import { atLastDate, combine, orNull } from './engine/aggregate';
import { withYearsAsDates } from './engine/derived';
import { keyCountOf, splitCells, unitOfEachCell } from './engine/encode';
import { keyText } from './engine/labels';
import { reduce, type Slots } from './engine/reduce';
import { TableSource } from './engine/table-source';
import { checkRowValue } from './formula/check';
import { printFormula } from './formula/print';
import { filterOfQuery, figuresOf, type QueryFigure } from './query-figures';
import { isoOf } from './time/periods';
import { todayOf } from './time/today';

/** `name` is the result's column, by which other measures can refer to it too. */
export type QueryMeasure = ({ formula: string } | SimpleMeasure) & { name?: string };

export interface Query {
	/** A condition: the rows that count. */
	filter?: string;
	where?: Condition[];
	/** `step` buckets a date by period, and `part` by weekday, hour or month of the year. */
	groupBy?: Pick<Grouping, 'column' | 'formula' | 'step' | 'part'>[];
	/** Default: a count of rows. */
	measures?: QueryMeasure[];
	/** By the result's columns. Default: the groups in their natural order. Blanks come last. */
	sort?: { by: string; direction?: 'asc' | 'desc' }[];
	limit?: number;
	/** The date by which `First` and `Latest` go. Default: the first among the groups, or in the table. */
	dateColumn?: string;
	/** What `Today()` is the day of. */
	now?: Date | string;
}

export interface QueryResult {
	columns: string[];
	/** Periods are their ISO starts. Only groups that have rows are listed. */
	rows: (string | number | null)[][];
	/** Before the limit. */
	total_groups: number;
	/** The table rows that met the conditions. */
	matched_rows: number;
}

interface ResultColumn {
	name: string;
	cell(group: number): string | number | null;
	/** What it sorts by, where that is not the cell: Monday comes before Friday. */
	rank?(group: number): number | null;
}

/** Filters, groups and aggregates exactly, with the same arithmetic as the dashboard. */
export function queryTable(table: Table, profile: Profile, query: Query = {}): QueryResult {
	const { groupBy = [], limit = Infinity } = query;
	if (!(limit >= 0)) throw invalid(`${limit} is not a valid limit`, 'Give a number from 0 up.');
	const source = sourceFor(table, profile, query);
	const groups = groupRows(source, groupBy);
	const rowOfGroup = unitOfEachCell(groups.of, groups.size);
	const keys = groupBy.map((grouping) => keyColumn(source, grouping, rowOfGroup));
	const figures = figuresOf(query, source);
	const columns = [...keys, ...figures.map((each) => figureColumn(source, each, groups, groupBy))];

	const orders = [
		...(query.sort ?? []).map(({ by, direction }) => orderBy(named(columns, by), direction)),
		...keys.map((column) => orderBy(column, 'asc')),
	];
	const sorted = Array.from({ length: groups.size }, (_, group) => group).sort((a, b) =>
		orders.reduce((result, order) => result || order(a, b), 0),
	);
	return {
		columns: columns.map(({ name }) => name),
		rows: sorted.slice(0, limit).map((group) => columns.map(({ cell }) => cell(group))),
		total_groups: groups.size,
		matched_rows: source.selected.reduce((count, isIn) => count + isIn, 0),
	};
}

function invalid(message: string, advice: string): ClearsightError {
	return new ClearsightError(message, advice, 'invalid_query');
}

function sourceFor(table: Table, profile: Profile, query: Query): TableSource {
	const { groupBy = [] } = query;
	const stepped = groupBy.filter(({ step }) => step).map(({ column }) => column);
	const dated = withYearsAsDates(table, profile, stepped);
	const dates = dated.columns.filter(({ kind }) => kind === 'date').map(({ name }) => name);
	const grouped = groupBy.find(({ column }) => dates.includes(column))?.column;
	const source = new TableSource(dated, profile, {
		dateColumn: query.dateColumn ?? grouped ?? dates[0] ?? null,
		filter: filterOfQuery(query, profile),
		today: todayOf(query.now, table.reading.timeZone),
	}).define(
		groupBy.map(({ column, formula }) => ({
			column,
			formula: formula && printFormula(checkRowValue(formula, profile)),
		})),
	);
	for (const { column, step, part } of groupBy) {
		const { kind, format } = source.column(column);
		const fits = kind === 'date' || (part === 'hour' && format.kind === 'time_of_day');
		if ((step || part) && !fits) {
			throw invalid(
				`"${column}" cannot be grouped by ${part ?? step}, as it does not hold dates`,
				`The columns of dates are: ${dates.join(', ') || 'none'}.`,
			);
		}
	}
	return source;
}

function groupRows(source: TableSource, groupings: Grouping[]): Slots {
	const slots = { of: new Int32Array(source.selected).map((isIn) => isIn - 1), size: 1 };
	for (const grouping of groupings) {
		const groups = source.groups(grouping);
		slots.size = splitCells(slots.of, slots.size, groups, keyCountOf(groups.keys));
	}
	return slots;
}

function keyColumn(source: TableSource, grouping: Grouping, rowOfGroup: Int32Array): ResultColumn {
	const { column, step, part } = grouping;
	const { codes, keyOf, keys } = source.groups(grouping);
	const isNumber = source.column(column).kind === 'number' && !part;
	const keyAt = (group: number): number => keyOf[codes[rowOfGroup[group]] + 1];
	const name = part || step ? `${part ?? step}(${column})` : column;
	const text = (group: number): string | null =>
		keyAt(group) < 0 ? null : keyText(source, grouping, keyAt(group));
	if (!(keys instanceof Float64Array)) return { name, cell: text };
	const rank = (group: number): number | null => keys[keyAt(group)] ?? null;
	return { name, cell: isNumber ? rank : text, rank };
}

function figureColumn(
	source: TableSource,
	figure: QueryFigure,
	groups: Slots,
	groupBy: Grouping[],
): ResultColumn {
	const periods = groupBy.filter((each) => each.column === source.dateColumn && !each.part);
	const { values } = combine(source, figure, groups.size, (term) => {
		const all = source.input(term);
		const input = all.times ? atLastDate(all, groupRows(source, periods)) : all;
		return reduce(term, input, groups, source.scratch);
	});
	const { name, date } = figure;
	const cell = (group: number): string | number | null =>
		date && !Number.isNaN(values[group])
			? isoOf(values[group], date.hasTime)
			: orNull(values[group]);
	return { name, cell };
}

/** "sum(Sales)" also answers to "Sales". */
function named(columns: ResultColumn[], name: string): ResultColumn {
	const column =
		columns.find((each) => each.name === name) ??
		columns.findLast((each) => each.name.endsWith(`(${name})`));
	if (column) return column;
	const names = columns.map((each) => each.name).join(', ');
	throw invalid(`The result has no column "${name}" to sort by`, `Its columns are: ${names}.`);
}

export function orderBy(
	column: Omit<ResultColumn, 'name'>,
	direction = 'asc',
): (a: number, b: number) => number {
	const valueOf = column.rank ?? column.cell;
	const sign = direction === 'desc' ? -1 : 1;
	return (a, b) => {
		const [first, second] = [valueOf(a), valueOf(b)];
		if (first === null || second === null) return Number(first === null) - Number(second === null);
		return first === second ? 0 : sign * (first < second ? -1 : 1);
	};
}
