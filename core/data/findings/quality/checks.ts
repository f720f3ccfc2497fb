import type { Translator } from '../../language';
import { tallyNumbers } from '../../profile/number-stats';
import type { ColumnProfile } from '../../profile/types';
import type { TableScope } from '../../plan/table-scope';
import { aggregate, keyAxis } from '../../query/engine/aggregate';
import { call, reference } from '../../query/formula';
import { isConditional, quantityOf, ROWS, valueColumns } from '../../query/engine/quantity';
import { isGeneric } from '../../plan/is-generic';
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
/** In percent. A column that is blank more often is for some kinds of row only. */
const MOSTLY_BLANK = 50;

/** 100, less `penalty` for each percent of faults. Any fault costs at least a point. */
export function scoreOf(faults: number, penalty: number): number {
	return Math.max(0, Math.floor(100 - penalty * faults * 100 + 1e-9));
}

/** A figure that stood beside unpivoted periods is blank in most rows by design. */
function ownColumns({ source }: TableScope): ColumnProfile[] {
	return source.profile.column_profile.filter((column) => !column.outside_periods);
}

function someLabels(columns: ColumnProfile[], t: Translator): string {
	const labels = columns.slice(0, 3).map(({ label }) => label);
	return t.list(
		columns.length > 3 ? [...labels, t('common.more', { count: columns.length - 3 })] : labels,
	);
}

/** A claim that is pending has no approved amount yet. */
function isBlankByStatus({ source }: TableScope, column: string): boolean {
	const statuses = source.profile.column_profile.filter(({ semantic }) => semantic === 'status');
	return statuses.some(({ name }) => {
		const axes = [keyAxis(source, { column: name })];
		const [rows, filled] = [ROWS, quantityOf(call('Count', reference(column)))].map(
			(each) => aggregate(source, each, axes).values,
		);
		return rows.some((count, slot) => count > 0 && filled[slot] === 0);
	});
}

/** Only the headline's own amounts must be there. Other blanks may be optional, or the layout's. */
export function completeness(scope: TableScope): Check {
	const { t, plan, source, rowCount } = scope;
	const needed = isGeneric(plan) ? valueColumns(plan.measure) : [];
	const faultsOf = ({ name, null_pct: missing }: ColumnProfile): number => {
		const unreadable = source.cells(name).invalidCount / source.table.rowCount;
		const isNeeded =
			needed.includes(name) && missing < MOSTLY_BLANK && !isBlankByStatus(scope, name);
		return isNeeded ? missing / 100 : unreadable;
	};
	const used = [...plan.kpis.flatMap(({ measure }) => valueColumns(measure)), ...needed];
	const columns = ownColumns(scope).filter(({ name }) => used.includes(name));
	const [worst] = columns.toSorted((a, b) => faultsOf(b) - faultsOf(a));
	const check = { id: 'completeness', label: t('quality.completeness'), weight: 30 };
	if (!worst || !rowCount || faultsOf(worst) === 0)
		return { ...check, score: 100, detail: t('quality.complete') };
	const blanks = { column: worst.label, columnShare: faultsOf(worst) };
	return {
		...check,
		score: scoreOf(faultsOf(worst), 2),
		detail: t('quality.blanks', blanks),
		remedy: t('quality.blanksRemedy', blanks),
	};
}

export function validDates(scope: TableScope): Check | null {
	const { source, t, plan, rowCount } = scope;
	const column = plan.roles.primary_date;
	if (column === null || source.cells(column).kind !== 'date') return null;
	const { undated: all = rowCount, strays = 0 } = scope.calendar() ?? {};
	// An open deal has no close date, and needs none.
	const { measure } = plan;
	const isOfSome = measure.timeless ?? isConditional(measure);
	const undated = isOfSome ? Math.min(all, source.cells(column).invalidCount) : all;
	const { label } = source.column(column);
	const check = { id: 'valid_dates', label: t('quality.dates'), weight: 20 };
	const faults = undated + strays;
	if (faults === 0)
		return { ...check, score: 100, detail: t('quality.datesValid', { column: label }) };
	const fault = strays === 0 ? 'blank' : undated === 0 ? 'far' : 'both';
	const found = { column: label, fault, count: faults, share: faults / rowCount };
	return {
		...check,
		score: scoreOf(faults / rowCount, 3),
		detail: t('quality.badDates', found),
		remedy: t('quality.badDatesRemedy', found),
	};
}

export function outliers(scope: TableScope): Check | null {
	const { source, t, plan, rowCount } = scope;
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
	const check = { id: 'outliers', label: t('quality.outliers'), weight: 15 };
	const [worst] = tallies;
	if (worst.extremes === 0) return { ...check, score: 100, detail: t('quality.noExtremes') };
	const extreme = tallies.reduce((sum, tally) => sum + tally.extremes, 0);
	const cells = tallies.reduce((sum, tally) => sum + tally.count, 0);
	const { label: column, extremes: count } = worst;
	return {
		...check,
		score: Math.max(HARMLESS, scoreOf(extreme / cells, 4)),
		detail: t('quality.extremes', { column, count, elsewhere: extreme - count }),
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
	const { t, rowCount } = scope;
	if (rowCount < FEWEST_ROWS) return null;
	// An export has fields that this business never uses.
	const columns = ownColumns(scope).filter(({ name }) =>
		scope.plan.kpis.some(({ measure }) => valueColumns(measure).includes(name)),
	);
	const flat = columns.filter(({ cardinality }) => cardinality < 2);
	const check = { id: 'variance', label: t('quality.variance'), weight: 10 };
	if (flat.length === 0) return { ...check, score: 100, detail: t('quality.allVary') };
	const faults = new Set(flat.map(({ cardinality }) => (cardinality ? 'same' : 'empty')));
	const fault = faults.size > 1 ? 'both' : [...faults][0];
	const primary = flat.find(({ name }) => name === scope.plan.roles.primary_measure);
	return {
		...check,
		score: primary ? 40 : Math.max(HARMLESS, scoreOf(flat.length / columns.length, 1)),
		detail: t('quality.flat', { columns: someLabels(flat, t), count: flat.length, fault }),
		remedy: t('quality.flatRemedy', { column: (primary ?? flat[0]).label }),
	};
}

export function duplicates(scope: TableScope): Check {
	const { source, t, rowCount } = scope;
	const count = countDuplicates(source);
	const check = { id: 'duplicates', label: t('quality.duplicates'), weight: 25 };
	if (count === 0) return { ...check, score: 100, detail: t('quality.noRepeats') };
	const found = { count, share: count / rowCount };
	// With a few columns of a few values each, different events are bound to look alike.
	const possible = ownColumns(scope).reduce((all, { cardinality }) => all * (cardinality || 1), 1);
	const hasId = ownColumns(scope).some(({ inferred_type }) => inferred_type === 'id');
	if (!hasId && count <= rowCount ** 2 / possible) {
		return { ...check, score: 100, detail: t('quality.repeatsByChance', found) };
	}
	return {
		...check,
		score: scoreOf(count / rowCount, 3),
		detail: t('quality.repeats', found),
		remedy: t('quality.repeatsRemedy', found),
	};
}
