// What a plan's figures leave out, or are made from.
import type { Profile } from '../profile/types';
import type { Fields } from './fields';
import { currenciesOf } from './measures';
import { currenciesHeld } from '../query/currencies';
import { leadColumn, soleTerm } from '../query/engine/quantity';
import { parseFormula } from '../query/formula/parse';
import { filterOf } from '../query/formula/simple';
import { conjunctsOf, listingOf } from '../query/formula/terms';
import { referencesOf } from '../query/formula/tree';
import type { Measure } from '../query/types';

function listed(values: (string | number)[], most = 4): string {
	return values.length > most ? `${values.length} others` : values.join(', ');
}

/** Leaves out the rows that hold other rows put together. */
export function withoutAggregates(fields: Fields): string | undefined {
	return filterOf(
		fields.all.flatMap(({ name: column, aggregate_values: value }) =>
			value ? [{ column, op: 'not_in' as const, value }] : [],
		),
	);
}

export function cautionsFor(
	measures: Measure[],
	filter: string | undefined,
	fields: Fields,
): string[] {
	const first = (caution: (measure: Measure, fields: Fields) => string | undefined): string[] =>
		measures.flatMap((measure) => caution(measure, fields) ?? []).slice(0, 1);
	return [
		...first(oneCurrency),
		...aggregatesLeftOut(filter, fields.profile),
		...first(oneSeries),
		...first(multiplied),
	];
}

function oneCurrency(measure: Measure, fields: Fields): string | undefined {
	const [held] = currenciesHeld(measure, fields.profile);
	if (held?.currency === undefined) return undefined;
	const field = fields.get(held.column.name);
	const others = currenciesOf(field).filter(
		(each) => each.toLowerCase() !== held.currency?.toLowerCase(),
	);
	return `${field.label} is in several currencies. Figures in ${held.currency} leave out the rows in ${listed(others)}.`;
}

export function aggregatesLeftOut(filter: string | undefined, profile: Profile): string[] {
	const listings = conjunctsOf(filter ? parseFormula(filter) : undefined).map(listingOf);
	return profile.column_profile.flatMap(({ name, label, aggregate_values: values }) => {
		if (!values || !listings.some((each) => each?.isLeftOut && each.column === name)) return [];
		const names = [
			...values.slice(0, 3),
			...(values.length > 3 ? [`${values.length - 3} more`] : []),
		];
		return `The rows of ${label} that add up other rows are left out, or they would count twice: ${names.join(', ')}.`;
	});
}

function oneSeries(measure: Measure, fields: Fields): string | undefined {
	const field = fields.find(leadColumn(measure));
	const naming = fields.find(field?.series_column);
	if (!field || !naming || naming.cardinality < 2) return undefined;
	if (!soleTerm(measure)?.where.flatMap(referencesOf).includes(naming.name)) return undefined;
	return `${field.label} holds figures of different kinds, so each figure covers one value of ${naming.label}.`;
}

function multiplied(measure: Measure, fields: Fields): string | undefined {
	const value = soleTerm(measure)?.value;
	if (value?.kind !== 'call' || value.name !== '*') return undefined;
	const [quantity, price] = value.args.map(
		(each) => each.kind === 'reference' && fields.find(each.name),
	);
	return quantity && price
		? `${measure.label} is worked out as ${quantity.label} times ${price.label}.`
		: undefined;
}
