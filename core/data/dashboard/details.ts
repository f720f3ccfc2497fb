import type { Column } from '../table/types';
import { jsonBytes } from './size';
import type { TableScope } from '../plan/table-scope';
import { isoOf } from '../query/time/periods';
import type { DataTable } from './types';
import { valueColumns } from '../query/engine/quantity';
import type { ValueFormat } from '../language/types';
import { minorUnitsOf } from '../recipes/match/units';
import { clipped } from '../language/words';

export interface Details {
	table: DataTable;
	/** The table row behind each of its rows. */
	rows: Int32Array;
}

const USUAL_ROWS = 200;
/** The usual number of rows gives way to the page's size; a number that the user set does not. */
const USUAL_BYTES = 40_000;
const MOST_COLUMNS = 16;
const LONGEST_CELL = 200;

/** `columns` are the table's own, in which years are still numbers. */
export function detailsOf(scope: TableScope, columns: Column[], limit?: number): Details | null {
	if (limit === 0 || scope.rowCount === 0) return null;
	const { source } = scope;
	const shown = shownColumns(scope, columns);
	const formats = formatsByPlan(scope);
	const scales = shown.map(({ name }) => {
		const column = source.profileOf(name);
		return column && (formats.get(name) ?? column.format).kind === 'money'
			? minorUnitsOf(column, source.profile)
			: 1;
	});
	let rows = chooseRows(scope, limit ?? USUAL_ROWS);
	const cells = rows.map((row) => shown.map((column, place) => cellOf(column, row, scales[place])));
	if (limit === undefined) {
		rows = rows.slice(0, Math.ceil((rows.length * USUAL_BYTES) / jsonBytes(cells)));
	}
	const isLatest = rows.length < scope.rowCount && scope.calendar();
	return {
		rows: Int32Array.from(rows),
		table: {
			title: scope.t(isLatest ? 'report.latestDetails' : 'report.details'),
			columns: shown.map(({ name }) => {
				const { label, format } = source.column(name);
				return { name, label, format: formats.get(name) ?? format };
			}),
			rows: cells.slice(0, rows.length),
			total_rows: scope.rowCount,
		},
	};
}

/** A recipe may know a column for money that the profile did not. */
function formatsByPlan({ plan, source }: TableScope): Map<string, ValueFormat> {
	const amounts = plan.kpis.flatMap(({ measure }): [string, ValueFormat][] => {
		const [name, other] = valueColumns(measure);
		const isUnknown = name !== undefined && !other && source.column(name).format.kind === 'number';
		return isUnknown && measure.format.kind === 'money' ? [[name, measure.format]] : [];
	});
	return new Map(amounts);
}

/** In the table's order. In a wide table, the columns that the plan uses are kept first. */
function shownColumns({ plan, source }: TableScope, columns: Column[]): Column[] {
	const { primary_date, primary_measure, dimensions, secondary_measures } = plan.roles;
	const filled = columns.filter(({ name, hidden }) => !hidden && !plan.roles.ignore.includes(name));
	const currencies = source.profile.column_profile.map((column) => column.currency_column);
	const first = [filled[0]?.name, primary_date, primary_measure, ...currencies, ...dimensions];
	const rankOf = ({ name }: Column): number =>
		first.includes(name) ? 0 : secondary_measures.includes(name) ? 1 : 2;
	const kept = filled.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_COLUMNS);
	return filled.filter((column) => kept.includes(column));
}

/** The latest rows first or, without dates, the first rows. */
function chooseRows(scope: TableScope, limit: number): number[] {
	const { selected } = scope.source;
	const calendar = scope.calendar();
	let rows: number[] = [];
	if (!calendar) {
		for (let row = 0; row < selected.length && rows.length < limit; row++) {
			if (selected[row]) rows.push(row);
		}
		return rows;
	}
	const times = scope.source.numbers(calendar.column);
	const timeOf = (row: number): number =>
		times[row] < calendar.end ? times[row] : -Number.MAX_VALUE;
	const latest = (): number[] =>
		rows.sort((a, b) => timeOf(b) - timeOf(a) || b - a).slice(0, limit);
	let floor = -Infinity;
	// Files usually run from old to new, so going backward meets the keepers first.
	for (let row = selected.length - 1; row >= 0; row--) {
		if (!selected[row] || timeOf(row) <= floor || rows.push(row) < 2 * limit) continue;
		rows = latest();
		floor = timeOf(rows[limit - 1]);
	}
	return latest();
}

export function cellOf(column: Column, row: number, per = 1): string | number | null {
	if (column.kind === 'text') {
		return column.codes[row] < 0
			? null
			: clipped(column.labels.get(column.codes[row]), LONGEST_CELL);
	}
	const value = column.values[row];
	if (!Number.isFinite(value)) return null;
	return column.kind === 'date' ? isoOf(value, column.hasTime) : value / per + 0;
}
