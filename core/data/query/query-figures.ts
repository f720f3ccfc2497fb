// A query's measures and conditions, in whichever way they are stated, as checked formulas.
import { ClearsightError } from '../../common/errors';
import type { Profile } from '../profile/types';
import { currenciesHeld } from './currencies';
import { quantityOf, valueColumns } from './engine/quantity';
import type { TableSource } from './engine/table-source';
import type { Quantity } from './engine/types';
import { checkCondition, checkFigure, within, type NamedFormula } from './formula/check';
import { parseFormula } from './formula/parse';
import { printFormula } from './formula/print';
import { conditionOf, formulaOfSimple } from './formula/simple';
import { conjunctsOf } from './formula/terms';
import { allOf } from './formula/tree';
import { formatOf } from './formula/units';
import type { Query, QueryMeasure } from './table-query';
import type { SimpleMeasure } from './types';

export interface QueryFigure extends Quantity {
	name: string;
	/** Where it is a date. */
	date?: { hasTime: boolean };
}

export function filterOfQuery({ filter, where = [] }: Query, profile: Profile): string | undefined {
	const own = filter ? within('The filter', () => checkCondition(filter, profile)) : undefined;
	const all = allOf([own, ...where.map(conditionOf)]);
	return all && printFormula(all);
}

function isFormula(measure: QueryMeasure): measure is { formula: string; name?: string } {
	return 'formula' in measure && measure.formula !== undefined;
}

/** Its formula as it was given, under the name of its column in the result. */
export function namedFormulaOf(measure: QueryMeasure, hasDate = true): NamedFormula {
	if (isFormula(measure))
		return { name: measure.name ?? measure.formula, formula: measure.formula };
	const { column = null, aggregation } = measure;
	if (!aggregation) {
		throw new ClearsightError(
			'A measure has neither a formula nor an aggregation.',
			'Give it a formula, such as Sum([Amount]).',
			'invalid_query',
		);
	}
	if (column === null && aggregation !== 'count' && aggregation !== 'share') {
		const advice = 'Name one, count rows with "count", or give a formula.';
		throw new ClearsightError(`"${aggregation}" needs a column`, advice, 'invalid_query');
	}
	// With no date, all rows stand as the latest.
	const simple: SimpleMeasure = {
		...measure,
		column,
		aggregation: aggregation === 'latest' && !hasDate ? 'sum' : aggregation,
	};
	const name = measure.name ?? (column === null ? aggregation : `${aggregation}(${column})`);
	return { name, formula: formulaOfSimple(simple) };
}

export function figuresOf(query: Query, source: TableSource): QueryFigure[] {
	const { profile } = source;
	const given = query.measures?.length ? query.measures : [{ name: 'count', formula: 'Count()' }];
	const named = given.map((each) => namedFormulaOf(each, source.dateColumn !== null));
	return named.map(({ name, formula }, index) => {
		const checked = within(`The measure "${name}"`, () => checkFigure(formula, profile, named));
		const figure = { name, ...quantityOf(checked) };
		if (isFormula(given[index])) refuseMixedCurrencies(figure, query, profile);
		if (formatOf(checked, profile).kind !== 'date') return figure;
		const hasTime = valueColumns(figure).some((column) => source.column(column).hasTime);
		return { ...figure, date: { hasTime } };
	});
}

/** With `isPooled`, the groups are also added up, so grouping by currency does not keep them apart. */
export function refuseMixedCurrencies(
	quantity: Quantity,
	query: Query,
	profile: Profile,
	isPooled = false,
): void {
	const filter = filterOfQuery(query, profile);
	const held = currenciesHeld(
		quantity,
		profile,
		conjunctsOf(filter ? parseFormula(filter) : undefined),
	);
	const isGrouped = (name?: string): boolean =>
		!isPooled && !!query.groupBy?.some(({ column }) => column === name);
	const currencies = new Set(held.map(({ currency }) => currency?.toLowerCase()));
	if (currencies.size === 1 && !currencies.has(undefined)) return;
	const mixed = held.find(({ column }) => !isGrouped(column.currency_column))?.column;
	if (!mixed) return;
	throw new ClearsightError(
		`"${mixed.name}" holds amounts in several currencies, which cannot be combined.`,
		`Keep one with a condition on "${mixed.currency_column}"${isPooled ? '' : ', or group by it too'}.`,
		'invalid_query',
	);
}
