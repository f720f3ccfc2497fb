import { tallyNumbers } from '../../profile/number-stats';
import type { ColumnProfile } from '../../profile/types';
import type { TableScope } from '../../plan/table-scope';
import { counted, listed, percent } from '../../language/words';
import { countDuplicates } from './duplicates';

export interface Check {
	id: string;
	label: string;
	score: number;
	detail: string;
	/** Its part of the overall score. */
	weight: number;
	/** What to do, where something is wrong. */
	remedy?: string;
}

/** The least score of a fault that may well be no fault. Below it, the fault is to be mended. */
export const HARMLESS = 70;
const FEWEST_AT_LIST_PRICE = 3;
const FEWEST_ROWS = 5;
const USED_COLUMN_WEIGHT = 3;

/** 100, less `penalty` for each percent of faults. Any fault costs at least a point. */
export function scoreOf(faults: number, penalty: number): number {
	return Math.max(0, Math.floor(100 - penalty * faults * 100 + 1e-9));
}

/** A figure that stood beside unpivoted periods is blank in most rows by design. */
function ownColumns({ source }: TableScope): ColumnProfile[] {
	return source.profile.column_profile.filter((column) => !column.outside_periods);
}

function someLabels(columns: ColumnProfile[]): string {
	const labels = columns.slice(0, 3).map(({ label }) => label);
	return listed(columns.length > 3 ? [...labels, `${columns.length - 3} more`] : labels);
}

export function completeness(scope: TableScope): Check {
	const { primary_measure, primary_date, dimensions, ignore } = scope.plan.roles;
	const used = [primary_measure, primary_date, ...dimensions];
	// Comments are optional by nature, and a column with nothing in it is a matter of variance.
	const columns = ownColumns(scope).filter(
		({ semantic, name }) => (semantic !== 'text' && !ignore.includes(name)) || used.includes(name),
	);
	const weightOf = ({ name }: ColumnProfile): number =>
		used.includes(name) ? USED_COLUMN_WEIGHT : 1;
	const blankShare = (weigh: (column: ColumnProfile) => number): number =>
		columns.reduce((sum, column) => sum + (weigh(column) * column.null_pct) / 100, 0) /
		(columns.reduce((sum, column) => sum + weigh(column), 0) || 1);
	const [worst] = columns.toSorted((a, b) => weightOf(b) * b.null_pct - weightOf(a) * a.null_pct);
	const check = { id: 'completeness', label: 'Completeness', weight: 30 };
	if (!worst?.null_pct) return { ...check, score: 100, detail: 'No needed cell is blank.' };
	const share = percent(worst.null_pct / 100, scope.locale);
	return {
		...check,
		score: scoreOf(blankShare(weightOf), 2),
		detail: `${percent(
			blankShare(() => 1),
			scope.locale,
		)} of cells are blank or unreadable, including ${share} of ${worst.label}.`,
		remedy: `Fill in ${worst.label}, which is blank or unreadable in ${share} of rows.`,
	};
}

export function validDates(scope: TableScope): Check | null {
	const { source, locale, plan, rowCount } = scope;
	const column = plan.roles.primary_date;
	if (column === null || source.cells(column).kind !== 'date') return null;
	const { undated = rowCount, strays = 0 } = scope.calendar() ?? {};
	const { label } = source.column(column);
	const check = { id: 'valid_dates', label: 'Valid dates', weight: 20 };
	const faults = undated + strays;
	if (faults === 0) return { ...check, score: 100, detail: `Every row has a valid ${label}.` };
	const rows = counted(faults, 'row', locale);
	const kinds = [undated > 0 && 'blank or unreadable', strays > 0 && 'far from all others'];
	const fault = kinds.filter(Boolean).join(', or ');
	return {
		...check,
		score: scoreOf(faults / rowCount, 3),
		detail: `${label} is ${fault} in ${rows} (${percent(faults / rowCount, locale)}).`,
		remedy: `Correct ${label} in the ${rows} where it is ${fault}, so that the trend covers them.`,
	};
}

export function outliers(scope: TableScope): Check | null {
	const { source, locale, plan, rowCount } = scope;
	const measures = [plan.roles.primary_measure, ...plan.roles.secondary_measures];
	const tallies = ownColumns(scope)
		.filter((each) => measures.includes(each.name) && !each.currency_column && !each.series)
		.filter(({ name }) => source.cells(name).kind === 'number')
		.map(({ name, label, semantic }) => ({
			label,
			...source.spread(name),
			...(semantic === 'unit_price' && { extremes: oddPrices(scope, name) }),
		}))
		.sort((a, b) => b.extremes - a.extremes);
	if (tallies.length === 0 || rowCount < FEWEST_ROWS) return null;
	const check = { id: 'outliers', label: 'Outliers', weight: 15 };
	const [worst] = tallies;
	if (worst.extremes === 0) return { ...check, score: 100, detail: 'No figure is extreme.' };
	const extreme = tallies.reduce((sum, tally) => sum + tally.extremes, 0);
	const cells = tallies.reduce((sum, tally) => sum + tally.count, 0);
	const values = counted(worst.extremes, 'extreme value', locale);
	const elsewhere =
		extreme > worst.extremes ? `, and other columns have ${extreme - worst.extremes}` : '';
	return {
		...check,
		score: Math.max(HARMLESS, scoreOf(extreme / cells, 4)),
		detail: `${worst.label} has ${values}${elsewhere}; all are kept in the figures.`,
	};
}

/** A high price that several rows share is that of a dear product. */
function oddPrices({ source }: TableScope, name: string): number {
	const { low, high, extremes } = source.spread(name);
	if (extremes === 0) return 0;
	const isExtreme = (price: number, row: number): boolean =>
		source.selected[row] === 1 && (price < low || price > high);
	return tallyNumbers(source.numbers(name).filter(isExtreme))
		.filter(({ rows }) => rows < FEWEST_AT_LIST_PRICE)
		.reduce((count, { rows }) => count + rows, 0);
}

export function variance(scope: TableScope): Check | null {
	if (scope.rowCount < FEWEST_ROWS) return null;
	const columns = ownColumns(scope);
	const flat = columns.filter(({ cardinality }) => cardinality < 2);
	const check = { id: 'variance', label: 'Variance', weight: 10 };
	if (flat.length === 0) return { ...check, score: 100, detail: 'Every column varies.' };
	const faults = flat.map(({ cardinality }) => (cardinality ? 'the same in every row' : 'empty'));
	const primary = flat.find(({ name }) => name === scope.plan.roles.primary_measure);
	return {
		...check,
		score: primary ? 40 : Math.max(HARMLESS, scoreOf(flat.length / columns.length, 1)),
		detail: `${someLabels(flat)} ${flat.length > 1 ? 'are' : 'is'} ${[...new Set(faults)].sort().join(' or ')}.`,
		remedy: `Check that ${(primary ?? flat[0]).label} is being recorded, as it never varies.`,
	};
}

export function duplicates(scope: TableScope): Check {
	const { source, locale, rowCount } = scope;
	const count = countDuplicates(source);
	const check = { id: 'duplicates', label: 'Duplicate rows', weight: 25 };
	if (count === 0) return { ...check, score: 100, detail: 'No row repeats another.' };
	const rows = counted(count, 'row', locale);
	const found = `${rows} (${percent(count / rowCount, locale)}) ${count > 1 ? 'repeat' : 'repeats'} another exactly`;
	// With a few columns of a few values each, different events are bound to look alike.
	const possible = ownColumns(scope).reduce((all, { cardinality }) => all * (cardinality || 1), 1);
	const hasId = ownColumns(scope).some(({ inferred_type }) => inferred_type === 'id');
	if (!hasId && count <= rowCount ** 2 / possible) {
		return {
			...check,
			score: 100,
			detail: `${found}, as chance would have it with so few columns.`,
		};
	}
	return {
		...check,
		score: scoreOf(count / rowCount, 3),
		detail: `${found}; all are counted.`,
		remedy: `Check the ${rows} that repeat another exactly, since they may be counted twice.`,
	};
}
