// What a plan's figures leave out, or are made from.
import type { Translator } from '../language';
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

const MOST_CURRENCIES = 4;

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
		...aggregatesLeftOut(filter, fields.profile, fields.t),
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
	const kept = { column: field.label, currency: held.currency };
	return others.length > MOST_CURRENCIES
		? fields.t('notes.manyCurrencies', { ...kept, count: others.length })
		: fields.t('notes.severalCurrencies', { ...kept, others: others.join(', ') });
}

export function aggregatesLeftOut(
	filter: string | undefined,
	profile: Profile,
	t: Translator,
): string[] {
	const listings = conjunctsOf(filter ? parseFormula(filter) : undefined).map(listingOf);
	return profile.column_profile.flatMap(({ name, label, aggregate_values: values }) => {
		if (!values || !listings.some((each) => each?.isLeftOut && each.column === name)) return [];
		const names = [
			...values.slice(0, 3),
			...(values.length > 3 ? [t('common.more', { count: values.length - 3 })] : []),
		];
		return t('notes.aggregatesLeftOut', { column: label, values: names.join(', ') });
	});
}

function oneSeries(measure: Measure, fields: Fields): string | undefined {
	const field = fields.find(leadColumn(measure));
	const naming = fields.find(field?.series_column);
	if (!field || !naming || naming.cardinality < 2) return undefined;
	if (!soleTerm(measure)?.where.flatMap(referencesOf).includes(naming.name)) return undefined;
	return fields.t('notes.oneSeries', { column: field.label, naming: naming.label });
}

function multiplied(measure: Measure, fields: Fields): string | undefined {
	const value = soleTerm(measure)?.value;
	if (value?.kind !== 'call' || value.name !== '*') return undefined;
	const [quantity, price] = value.args.map(
		(each) => each.kind === 'reference' && fields.find(each.name),
	);
	if (!quantity || !price) return undefined;
	const factors = { quantity: quantity.label, price: price.label };
	return fields.t('notes.multiplied', { measure: measure.label, ...factors });
}
