// What a plan's figures leave out, or are made from.
import type { ColumnProfile } from '../profile/types';
import type { Fields } from './fields';
import { currenciesOf } from './measures';
import type { Condition, Measure } from '../query/types';

function listed(values: (string | number)[], most = 4): string {
	return values.length > most ? `${values.length} others` : values.join(', ');
}

/** Leaves out the rows that hold other rows put together. */
export function withoutAggregates(fields: Fields): Condition[] {
	return fields.all.flatMap(({ name: column, aggregate_values: value }) =>
		value ? [{ column, op: 'not_in' as const, value }] : [],
	);
}

export function cautionsFor(measures: Measure[], where: Condition[], fields: Fields): string[] {
	const first = (caution: (measure: Measure, fields: Fields) => string | undefined): string[] =>
		measures.flatMap((measure) => caution(measure, fields) ?? []).slice(0, 1);
	return [
		...first(oneCurrency),
		...where.flatMap(
			(condition) => aggregatesLeftOut(condition, fields.get(condition.column)) ?? [],
		),
		...first(oneSeries),
		...first(multiplied),
	];
}

function oneCurrency({ column, where }: Measure, fields: Fields): string | undefined {
	const field = fields.find(column);
	const held = where?.find((each) => each.column === field?.currency_column)?.value;
	if (!field || !Array.isArray(held)) return undefined;
	const others = currenciesOf(field).filter((each) => each !== held[0]);
	return `${field.label} is in several currencies. Figures in ${held[0]} leave out the rows in ${listed(others)}.`;
}

export function aggregatesLeftOut(
	{ op }: Condition,
	{ label, aggregate_values: values }: ColumnProfile,
): string | undefined {
	if (op !== 'not_in' || !values) return undefined;
	const names = [
		...values.slice(0, 3),
		...(values.length > 3 ? [`${values.length - 3} more`] : []),
	];
	return `The rows of ${label} that add up other rows are left out, or they would count twice: ${names.join(', ')}.`;
}

function oneSeries({ column, where }: Measure, fields: Fields): string | undefined {
	const field = fields.find(column);
	const naming = fields.find(field?.series_column);
	if (!field || !naming || naming.cardinality < 2) return undefined;
	if (!where?.some((each) => each.column === naming.name)) return undefined;
	return `${field.label} holds figures of different kinds, so each figure covers one value of ${naming.label}.`;
}

function multiplied({ column, times, label }: Measure, fields: Fields): string | undefined {
	const [quantity, price] = [column, times].map((name) => fields.find(name));
	return quantity && price && `${label} is worked out as ${quantity.label} times ${price.label}.`;
}
