// What rows are worth, in a table that has quantities and prices but no totals.
import { Header } from '../profile/header';
import type { Subject } from './context';
import { type Field, rankBy } from './fields';
import { prefixed } from './measures';
import type { Measure, MeasureAggregation } from '../query/types';
import { formulaOfSimple } from '../query/formula/simple';

const isCost = ({ header }: Field): boolean => header.words.includes('cost');

/** The price of each one of a quantity, unless the table has the totals already. */
export function priceOf(quantity: Field, usable: Field[]): Field | undefined {
	const { header, semantic, aggregation, series } = quantity;
	const isGoods =
		header.has('count', 'sold', 'level') &&
		header.isOnly('count', 'sold', 'level', 'filler', 'trade', 'party', 'day') &&
		!header.has('funds');
	if (!isGoods || semantic === 'money' || aggregation !== 'sum' || series) return undefined;
	const hasTotals = usable.some(
		(each) =>
			each.format.kind === 'money' &&
			each.aggregation === 'sum' &&
			!each.header.has('extra', 'rateOrAmount'),
	);
	const prices = usable.filter(
		(each) =>
			each.semantic === 'unit_price' &&
			each.null_pct < 5 &&
			!each.currency_column &&
			each.header.has('price', 'unitPrice') &&
			// "Fuel Price" beside a count of visits is the price of something else.
			new Header(each.label).isOnly('price', 'unitPrice', 'per', 'filler', 'party', 'trade', 'net'),
	);
	return hasTotals ? undefined : rankBy(prices, (each) => Number(!isCost(each)))[0];
}

export function lineValueMeasure(
	{ fields }: Subject,
	quantity: Field,
	price: Field,
	aggregation: MeasureAggregation = 'sum',
): Measure {
	const { t } = fields;
	const isStock = quantity.semantic === 'level';
	const isGross = fields.all.some(({ header }) => header.has('discount'));
	const name = t('measures.lineValue', { isGross, isStock, isCost: isCost(price) && !isStock });
	const isTakings = !isStock && !isCost(price) && !fields.mention('spending');
	return {
		formula: formulaOfSimple({ column: quantity.name, times: price.name, aggregation }),
		label: prefixed(name, aggregation, t) ?? name,
		format: price.format,
		good: isTakings ? 'up' : 'neither',
	};
}
