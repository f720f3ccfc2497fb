import type { Concept } from '../../profile/vocabulary';
import { type Field, type Fields, isMeasurable, rankBy } from '../fields';
import { priceOf } from '../line-value';
import { isRunningBalance, isSummary } from '../summary';

/** Below this a column says less about a table than the number of its rows does. */
const WORTH_A_HEADLINE = 35;
/** From this up it is the table's takings, whatever else the table records. */
const TAKINGS = 85;

/** The first that a header has decides, so "Sales Tax" is a tax. */
const MONEY_SCORES: [Concept, number][] = [
	['rateOrAmount', 44],
	['extra', 46],
	['profit', 80],
	['cost', 74],
	['revenue', 100],
	['pay', 72],
	['total', 90],
	['amount', 86],
	['price', 86],
];

function moneyScore({ header }: Field): number {
	const score = MONEY_SCORES.find(([word]) => header.has(word))?.[1] ?? 70;
	// "Loan Amount" and "Amount Paid" give way to a plain total.
	return header.has('money') && !header.has('revenue') ? Math.min(score, 81) : score;
}

function quantityScore(
	{ header, max = 0 }: Field,
	fields: Fields,
	date: Field | undefined,
): number {
	if (header.has('revenue', 'sold')) return 78;
	if (
		header.has('count', 'total', 'anyValue') &&
		header.isOnly('count', 'total', 'anyValue', 'trade')
	)
		return 66;
	// A few of something is a trait of the row, as a number of children is.
	if (header.has('distance') || (max <= 10 && fields.rowCount > 30)) return 32;
	// What was sold or won says more than the price beside it.
	if (header.has('conversion') && fields.of('unit_price').length > 0) return 64;
	if (header.has('count', 'number') || header.year) return 56;
	const isWeather = fields.of('reading').filter((each) => each.header.has('reading')).length >= 2;
	if (header.has('counted', 'total')) return isWeather && !header.has('metered', 'good') ? 45 : 56;
	return date ? 50 : max > 10_000 ? 36 : 34;
}

function kindScore(field: Field, fields: Fields, date: Field | undefined): number {
	const { header, semantic } = field;
	if (semantic === 'money') return moneyScore(field);
	// With its price, a quantity tells what the rows are worth.
	if (priceOf(field, fields.all)) return header.has('sold') || semantic !== 'level' ? 78 : 70;
	if (semantic === 'level' && header.has('amount') && !header.has('cumulative')) return 72;
	if (semantic === 'level')
		return header.has('cumulative') ? 40 : header.has('funds', 'count') ? 60 : 52;
	if (field.aggregation === 'sum') return quantityScore(field, fields, date);
	switch (semantic) {
		case 'unit_price':
			if (header.has('quote')) return header.has('closing') ? 76 : 50;
			return header.has('per') ? 36 : header.has('price') ? 62 : 42;
		case 'reading':
			if (header.has('anyValue')) return fields.of('quantity').length > 1 ? 50 : 60;
			return date && header.has('reading') ? 48 : 28;
		case 'rating':
			return header.has('rank') || !header.has('rating') ? 20 : 38;
		case 'rate':
			return date && header.has('rate', 'percent', 'ratio') ? 39 : 30;
		default:
			return semantic === 'age' ? 15 : 28;
	}
}

function measureScore(field: Field, fields: Fields, date: Field | undefined): number {
	const { header, name } = field;
	const isResult = fields.relations('sum', 'product').some(({ column }) => column === name);
	const adjustments: [boolean, number][] = [
		// What the reader unpivoted is what the sheet was about.
		[field.derived_from !== undefined, 60],
		[header.has('net', 'actual', 'overall'), 4],
		[header.has('movement') && header.has('level'), -25],
		[header.has('total') && field.semantic === 'money', 3],
		[header.isOnly('revenue', 'amount', 'total', 'price', 'quote', 'rating'), 3],
		[isResult && field.aggregation === 'sum', 1],
		// Of the columns of several years, the last.
		[header.year !== undefined, ((header.year ?? 0) - 2000) / 100],
		[header.has('target'), -12],
		[header.has('comparison', 'bound') && field.semantic !== 'reading', -14],
		[header.has('bad'), -3],
		[field.currency_column !== undefined, -18],
		[field.cardinality === 1 && fields.rowCount > 4, -30],
		[field.null_pct > 25, -field.null_pct / 2],
	];
	return adjustments.reduce(
		(score, [applies, points]) => (applies ? score + points : score),
		kindScore(field, fields, date),
	);
}

/** The columns that can be figures, the likeliest headline first. */
export function rankMeasures(usable: Field[], fields: Fields, date: Field | undefined): Field[] {
	return rankBy(
		usable.filter(
			(field) =>
				isMeasurable(field) && !field.outside_periods && !isRunningBalance(field, fields, date),
		),
		(field) => measureScore(field, fields, date),
	);
}

/** The headline column, or undefined where the rows are better counted. */
export function choosePrimary(
	[best]: Field[],
	fields: Fields,
	date: Field | undefined,
	countsRows: boolean,
): Field | undefined {
	if (!best) return undefined;
	const score = measureScore(best, fields, date);
	if (score >= TAKINGS) return best;
	if (isSummary(fields, date)) return best;
	const hasOutcome = fields.of('flag').some(({ header }) => header.has('good', 'bad'));
	return countsRows || (hasOutcome && !date) || score < WORTH_A_HEADLINE ? undefined : best;
}
