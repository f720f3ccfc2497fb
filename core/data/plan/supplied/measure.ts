import type { Context } from '../context';
import { repeatsFormula } from '../simple-form';
import type { Field, Fields } from '../fields';
import { lineValueMeasure } from '../line-value';
import {
	COUNTING,
	currenciesOf,
	elapsedMeasure,
	inCurrency,
	measureOf,
	rowCountMeasure,
	seriesMeasure,
} from '../measures';
import type { Condition, Measure, MeasureAggregation } from '../../query/types';
import { refusePlan, type SuppliedMeasure } from './schema';
import { aggregationOf, withTerms } from '../../query/engine/quantity';
import { allOf, literal, parseFormula } from '../../query/formula';
import { conditionOf, isPresent } from '../../query/formula/simple';
import { conjunctsOf, heldTo } from '../../query/formula/terms';
import { type NamedFormula, within } from '../../query/formula/check';
import { measureOf as measureOfFormula } from '../../query/measure';
import { currenciesHeld } from '../../query/currencies';
import { type Profile } from '../../profile/types';

export function checkConditions(conditions: Condition[], fields: Fields, at: string): Condition[] {
	return conditions.map((condition) => {
		const { op, value } = condition;
		const field = fields.get(condition.column, `in the plan's ${at}`);
		const checked = { ...condition, column: field.name };
		const refuse = (reason: string): never =>
			refusePlan(`${at}: "${op}" on "${field.name}" ${reason}`);
		if (op === 'missing' || op === 'present') return checked;
		if (value === undefined) return refuse('needs a value');
		if (op === 'in' || op === 'not_in') return { ...checked, value: [value].flat() };
		if (Array.isArray(value)) return refuse('takes one value, not a list');
		if (field.semantic === 'empty') return checked;
		if (op === 'contains') {
			const isText = field.min === undefined && field.semantic !== 'date';
			return isText ? checked : refuse('needs a column of text');
		}
		if (field.semantic === 'date') {
			return /^\d{4}-\d\d/.test(String(value))
				? checked
				: refuse('needs a date such as 2025-01-31');
		}
		if (field.min === undefined) return refuse('needs a column of numbers or dates');
		return typeof value === 'number' ? checked : refuse('needs a number');
	});
}

/** What holds for all of a plan's measures. */
export interface Shared {
	filter?: string;
	metrics: NamedFormula[];
	/** What formulas are checked against. */
	profile: Profile;
}

/** A user's measure with whatever it left out. */
export function completeMeasure(
	given: SuppliedMeasure,
	context: Context,
	at: string,
	shared: Shared,
): Measure {
	const { formula, label, format, good, definition, timeless, ...simple } = given;
	if (formula === undefined) return completeSimple(given, context, at, shared.filter);
	const isRepeat = within(`The plan's ${at}`, () => repeatsFormula(formula, simple));
	const stray = Object.keys(simple).find(
		(key) => !isRepeat || !['column', 'aggregation'].includes(key),
	);
	if (stray)
		refusePlan(`${at}: a measure with a formula takes no "${stray}"`, 'Say it in the formula.');
	const { profile, ...rest } = shared;
	const options = { ...rest, label: label ?? formula, format, good, definition };
	const measure = within(`The plan's ${at}`, () => measureOfFormula(formula, profile, options));
	return timeless ? { ...measure, timeless } : measure;
}

/** One in the form of version 1, which names a column and leaves the rest to the rules. */
function completeSimple(
	given: SuppliedMeasure,
	context: Context,
	at: string,
	filter: string | undefined,
): Measure {
	const { fields } = context;
	const { column = null, definition } = given;
	const field = column === null ? undefined : fields.get(column, `in the plan's ${at}`);
	const usual = usualMeasure(given, field, context, at);
	const aggregation = aggregationOf(usual);
	const [matching, where] = [given.matching, given.where].map(
		(conditions) => conditions && checkConditions(conditions, fields, at).map(conditionOf),
	);
	const isShare = aggregation === 'share';
	const measure: Measure = {
		...withTerms(usual, (term) => ({
			...term,
			...(isShare && matching && { value: allOf(matching) ?? literal(true) }),
			...(where && { where: isShare && field ? [isPresent(field.name), ...where] : where }),
		})),
		label: given.label ?? usual.label,
		format: given.format ?? usual.format,
		good: given.good ?? usual.good,
		...(definition && { definition }),
	};

	if (isShare && !matching && !field?.true_values && field?.semantic !== 'empty') {
		refusePlan(`${at}: a share needs "matching", or a yes/no column`);
	}
	if (aggregation === 'latest' && !context.date && fields.rowCount > 0) {
		refusePlan(`${at}: "latest" needs a primary date`);
	}
	const [own] = currenciesHeld(usual, fields.profile);
	if (!field || !own) return measure;

	// The plan may date from when the table had one currency.
	const conditions = [...(where ?? []), ...conjunctsOf(filter ? parseFormula(filter) : undefined)];
	const picked = heldTo(conditions, field.currency_column);
	const restricted = inCurrency(
		measure,
		field,
		picked ?? own.currency ?? currenciesOf(field)[0],
		fields.t,
	);
	return picked && given.label ? { ...restricted, label: given.label } : restricted;
}

/** Conditions of the user's own replace the one that picks a series, and so its name. */
function measureWhere(
	where: Condition[],
	field: Field,
	context: Context,
	wanted?: MeasureAggregation,
): Measure {
	const picked = where.find(({ column, op }) => column === field.series_column && op === 'in');
	const series = field.series?.find(({ value }) => value === String(picked?.value));
	return series
		? seriesMeasure(context, field, series, wanted)
		: measureOf(context, { ...field, series: undefined }, wanted);
}

function usualMeasure(
	{ aggregation, since, times, where, matching }: SuppliedMeasure,
	field: Field | undefined,
	context: Context,
	at: string,
): Measure {
	const wanted = aggregation ?? (matching && 'share');
	if (!field) {
		const rows = rowCountMeasure(context);
		if (wanted === 'share') {
			return {
				...rows,
				formula: 'Share(true)',
				label: context.fields.t('measures.shareOf', { name: rows.label }),
				format: { kind: 'percent' },
			};
		}
		return !wanted || wanted === 'count' ? rows : refusePlan(`${at}: "${wanted}" needs a column`);
	}
	if (since !== undefined) {
		const start = context.fields.get(since, `in the plan's ${at}`);
		const stray = [start, field].find(
			({ semantic }) => semantic !== 'date' && semantic !== 'empty',
		);
		if (stray) refusePlan(`${at}: "since" needs two date columns, and "${stray.name}" is not one`);
		return elapsedMeasure(start, field, context.fields.t, wanted);
	}
	if (times !== undefined) {
		const price = context.fields.get(times, `in the plan's ${at}`);
		const stray = [field, price].find(
			(each) => each.min === undefined && each.semantic !== 'empty',
		);
		if (stray)
			refusePlan(`${at}: "times" needs two number columns, and "${stray.name}" is not one`);
		if (price.currency_column) refusePlan(`${at}: "${price.name}" is in several currencies`);
		return lineValueMeasure(context, field, price, wanted);
	}
	const measure = where
		? measureWhere(where, field, context, wanted)
		: measureOf(context, field, wanted);
	if (
		!COUNTING.some((each) => each === aggregationOf(measure)) &&
		field.min === undefined &&
		field.semantic !== 'empty'
	) {
		refusePlan(
			`${at}: "${wanted ?? aggregationOf(measure)}" needs numbers, and "${field.name}" does not hold them`,
		);
	}
	return measure;
}
