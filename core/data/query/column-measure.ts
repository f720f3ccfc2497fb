import type { ValueFormat } from '../language/types';
import { namedColumn } from '../profile/pins';
import type { ColumnProfile, Profile, Relation } from '../profile/types';
import { bracketed } from './formula/print';
import { measureOf, type MeasureOptions } from './measure';
import type { Measure } from './types';
import { MULTIPLE } from './formula/units';

/** How a column is a ratio, if it is one. */
export function ratioRelation(profile: Profile, name: string): Relation | undefined {
	return profile.relations.find(
		({ kind, column }) => column === name && (kind === 'ratio' || kind === 'weighted'),
	);
}

/** The right figure of a column: a ratio of sums, a weighted mean, or its own aggregation. */
export function columnFormula(profile: Profile, name: string): string {
	const column = namedColumn(profile, name, 'for a figure');
	const own = bracketed(column.name);
	const relation = ratioRelation(profile, column.name);
	if (!relation) return `${aggregateFor(column)}(${own})`;
	const { kind, form, factor, blank_is_zero: isBlankZero } = relation;
	const [a, b] = relation.of.map(bracketed);
	if (kind === 'weighted') {
		return `Sum(${own} * ${a}) / ${isBlankZero ? `Sum(${a})` : `SumIf(${a}, not IsBlank(${own}))`}`;
	}
	const quotient = `Sum(${a}) / Sum(${b})`;
	const ratio = form === 'growth' ? `${quotient} - 1` : form ? `1 - ${quotient}` : quotient;
	return factor ? `(${ratio}) * ${factor}` : ratio;
}

/** The same as a measure, in the column's own units and under its name. */
export function columnMeasure(
	profile: Profile,
	name: string,
	options: Partial<MeasureOptions> = {},
): Measure {
	const column = namedColumn(profile, name, 'for a figure');
	const relation = ratioRelation(profile, column.name);
	return measureOf(columnFormula(profile, name), profile, {
		label: column.label,
		format: relation && ratioFormat(column, relation),
		...options,
	});
}

function aggregateFor({ aggregation, min }: ColumnProfile): string {
	if (aggregation === 'none') return min === undefined ? 'Distinct' : 'Average';
	return { sum: 'Sum', average: 'Average', latest: 'Latest', share: 'Share', count: 'Distinct' }[
		aggregation
	];
}

/** Undefined where the column does not say, and its parts are to. */
function ratioFormat(
	{ format, min = 0, max = 0 }: ColumnProfile,
	relation: Relation,
): ValueFormat | undefined {
	const { kind, form, factor } = relation;
	if (
		kind === 'ratio' &&
		(form || factor === 100 || format.kind === 'percent') &&
		format.kind !== 'money'
	) {
		return factor ? { kind: 'percent', scale: 1 / factor } : { kind: 'percent' };
	}
	if (format.kind !== 'number' || format.unit) return format;
	if (relation.blank_is_zero) return MULTIPLE;
	return kind === 'ratio' && min >= -1 && max <= 1 ? undefined : format;
}
