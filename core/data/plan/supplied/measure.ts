import type { Context } from '../context';
import type { Field, Fields } from '../fields';
import { lineValueMeasure } from '../line-value';
import {
	COUNTING,
	elapsedMeasure,
	inCurrency,
	measureOf,
	rowCountMeasure,
	seriesMeasure,
} from '../measures';
import type { Condition, Measure, MeasureAggregation } from '../../query/types';
import { refusePlan, type SuppliedMeasure } from './schema';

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

/** A user's measure with whatever it left out. `shared` are the conditions of the whole plan. */
export function completeMeasure(
	given: SuppliedMeasure,
	context: Context,
	at: string,
	shared: Condition[] = [],
): Measure {
	const { fields } = context;
	const field = given.column === null ? undefined : fields.get(given.column, `in the plan's ${at}`);
	const usual = usualMeasure(given, field, context, at);
	const measure: Measure = {
		...usual,
		label: given.label ?? usual.label,
		format: given.format ?? usual.format,
		good: given.good ?? usual.good,
	};
	if (given.matching) measure.matching = checkConditions(given.matching, fields, at);
	if (given.where) measure.where = checkConditions(given.where, fields, at);

	if (
		measure.aggregation === 'share' &&
		!given.matching &&
		!field?.true_values &&
		field?.semantic !== 'empty'
	) {
		refusePlan(`${at}: a share needs "matching", or a yes/no column`);
	}
	if (measure.aggregation === 'latest' && !context.date && fields.rowCount > 0) {
		refusePlan(`${at}: "latest" needs a primary date`);
	}
	if (!field?.currency_column || COUNTING.includes(measure.aggregation)) return measure;

	// The plan may date from when the table had one currency.
	const picked = [...(given.where ?? []), ...shared]
		.filter(({ column, op }) => column === field.currency_column && op === 'in')
		.map(({ value }) => [value].flat())
		.find((values) => values.length === 1);
	const [currency] = picked ?? [usual.where?.[0].value].flat();
	const restricted = inCurrency(measure, field, String(currency));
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
				aggregation: wanted,
				label: `Share of ${rows.label}`,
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
		const name = `Time from ${start.label} to ${field.label}`;
		return elapsedMeasure(start, field, name, wanted);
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
		!COUNTING.includes(measure.aggregation) &&
		field.min === undefined &&
		field.semantic !== 'empty'
	) {
		refusePlan(
			`${at}: "${measure.aggregation}" needs numbers, and "${field.name}" does not hold them`,
		);
	}
	return measure;
}
