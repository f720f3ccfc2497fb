import { Header } from '../profile/header';
import { growthKpis, inOtherCurrencies, MOST_KPIS } from './cards';
import type { Context } from './context';
import type { Field } from './fields';
import { isTelling } from './roles/measure';
import { minorUnitsOf } from '../recipes/match/units';
import { isSummary } from './summary';
import { trendMeasure } from './trend';
import { printFormula, parseFormula, call, literal } from '../query/formula';
import { slug, withUniqueIds } from './ids';
import { measureOf, otherSeries, rowCountMeasure, titleCase } from './measures';
import { isThing, parentKey } from './noun';
import { outcomeMeasures } from './outcomes';
import type { KpiPlan, Measure } from '../query/types';
import {
	addsUp,
	aggregationOf,
	averaged,
	leadColumn,
	quantityKey,
	soleTerm,
} from '../query/engine/quantity';

const FEWEST_KPIS = 3;
const MOST_SECONDARY = 3;
const LATIN = /^[\p{sc=Latin}\P{L}]+$/u;

export function valueKpi(measure: Measure, id?: string): KpiPlan {
	const aggregation = aggregationOf(measure);
	let { label } = measure;
	const header = new Header(label);
	const saysTotal =
		header.has('total') ||
		/total/i.test(label) ||
		header.startsWith('net', 'number') ||
		/^(Gross|Count|Number|Nombre|Anzahl) /.test(label);
	if (aggregation === 'sum' && !saysTotal && LATIN.test(label)) label = `Total ${label}`;
	if (aggregation === 'latest') label = `Latest ${label}`;
	return { id: id ?? (slug(label) || aggregation || 'figure'), kind: 'value', label, measure };
}

export function headlineKpi({ measure }: Context): KpiPlan {
	return valueKpi(measure, aggregationOf(measure) === 'sum' ? 'total' : headlineId(measure));
}

function headlineId(measure: Measure): string | undefined {
	const { aggregation, fraction } = soleTerm(measure) ?? {};
	return aggregation === 'percentile' ? (fraction === 0.5 ? 'median' : 'p95') : aggregation;
}

export function topKpi(measure: Measure, dimension: Field): KpiPlan {
	const adds = addsUp(measure);
	const label = adds
		? `Top ${dimension.label.replace(/^Top /, '')}`
		: `${dimension.label} with Highest ${aggregationOf(measure) === 'share' ? 'Rate' : 'Average'}`;
	return { id: 'top', kind: 'top', label, measure, dimension: dimension.name };
}

/** A column as a figure beside the headline. Staff are compared by their pay, not its total. */
export function secondaryMeasure(context: Context, field: Field): Measure {
	const isPerPerson =
		leadColumn(context.measure) === null &&
		field.aggregation === 'sum' &&
		(field.header.has('pay') || context.noun.one === 'employee');
	return measureOf(context, field, isPerPerson ? 'average' : undefined);
}

/** For a table with no recipe: the headline, and what else its columns give evidence for. */
export function chooseKpis(context: Context): KpiPlan[] {
	const { measure, date, fields, noun } = context;
	const primary = fields.find(leadColumn(measure));
	const isQuoted = primary?.header.has('quote') && date?.cardinality === fields.rowCount;
	const isPeer = (field: Field): boolean =>
		isSummary(fields, date) && field.semantic === primary?.semantic;
	const secondary = context.secondary
		.filter(
			(field) =>
				field.semantic !== 'empty' && (context.isChosen || isNews(field, primary) || isPeer(field)),
		)
		.map((field) => valueKpi(secondaryMeasure(context, field)));
	const tops = context.dimensions
		.filter(
			({ semantic, header, cardinality }) =>
				!['flag', 'code', 'identifier'].includes(semantic) &&
				cardinality > 1 &&
				!header.isQuestion &&
				!header.has('trait', 'age'),
		)
		.map((dimension) => topKpi(measure, dimension));

	const cards = distinct([
		headlineKpi(context),
		...(primary && isQuoted ? [valueKpi(measureOf(context, primary, 'latest'), 'latest')] : []),
		...inOtherCurrencies(context).map((each) => valueKpi(each)),
		...otherSeries(context, primary)
			.slice(0, MOST_SECONDARY)
			.map((each) => valueKpi(each)),
		...yearOnYear(context),
		...outcomeMeasures(context)
			.slice(0, 2)
			.map((outcome) => valueKpi(outcome)),
		...(isThing(noun) ? [countKpi(context), ...averageKpis(context)] : []),
		...secondary.slice(0, context.isChosen ? undefined : MOST_SECONDARY),
		...tops.slice(0, 1),
	]);
	const growth = growthKpis(context, trendMeasure(context));
	const spare = [
		...tops,
		...(primary?.derived_from ? [] : averageKpis(context)),
		...rangeKpis(context),
	];
	const wanted = Math.max(cards.length, FEWEST_KPIS);
	return withUniqueIds(
		[...distinct([...cards, ...spare]).slice(0, wanted), ...growth]
			.slice(0, MOST_KPIS)
			.map((kpi) => withOwnId(kpi, context)),
	);
}

/** `total` and its like keep the arithmetic that they had, so a corrected amount takes another id. */
function withOwnId(kpi: KpiPlan, { fields, counts }: Context): KpiPlan {
	const field = fields.find(leadColumn(kpi.measure));
	const isCorrected =
		field?.format.kind === 'money' && (counts ?? minorUnitsOf(field, fields.profile) > 1);
	return isCorrected && kpi.kind === 'value' ? { ...kpi, id: `${kpi.id}_booked` } : kpi;
}

function distinct(kpis: KpiPlan[]): KpiPlan[] {
	const seen = new Set<string>();
	return kpis.filter((kpi) => {
		const key = kpi.kind + quantityKey(kpi.measure) + (kpi.kind === 'top' ? kpi.dimension : '');
		return !seen.has(key) && seen.add(key);
	});
}

/** A figure that its header names, and not the average of whatever is left. */
function isNews(field: Field, primary: Field | undefined): boolean {
	if (field.semantic === 'unit_price') return primary === undefined;
	if (['rate', 'rating', 'duration'].includes(field.semantic))
		return field.header.has('good', 'bad', 'rating', 'duration', 'counted');
	return isTelling(field);
}

/** Where the columns are years, the last against the one before. */
function yearOnYear(context: Context): KpiPlan[] {
	const { measure, fields, secondary } = context;
	const year = fields.find(leadColumn(measure))?.header.year;
	const before = secondary.find(({ header }) => year && header.year === year - 1);
	if (!before || aggregationOf(measure) !== 'sum') return [];
	const [now, then] = [measure, measureOf(context, before)].map(({ formula }) =>
		parseFormula(formula),
	);
	const formula = printFormula(call('-', call('/', now, then), literal(1)));
	const label = `${measure.label} against ${before.label}`;
	return [
		valueKpi({ formula, label, format: { kind: 'percent' }, good: measure.good }, 'year_on_year'),
	];
}

/** Where rows are lines of an order, it is the orders that people count. */
function countKpi(context: Context): KpiPlan {
	const parent = context.noun.one.endsWith(' line') ? parentKey(context.fields) : undefined;
	const isUsable = parent && context.usable.includes(parent);
	return valueKpi(
		isUsable ? measureOf(context, parent, 'distinct') : rowCountMeasure(context),
		'count',
	);
}

function averageKpis(context: Context): KpiPlan[] {
	const { measure, noun, fields } = context;
	const field = fields.find(leadColumn(measure));
	if (!field || field.derived_from || aggregationOf(measure) !== 'sum') return [];
	const isProduct = soleTerm(measure)?.value?.kind === 'call';
	const average = isProduct
		? { ...averaged(measure), label: `Average ${measure.label}` }
		: { ...measureOf(context, field, 'average'), formula: averaged(measure).formula };
	const one = titleCase(noun.one);
	const isPlain = noun.one === 'record' || average.label.includes(one);
	const label = isPlain ? average.label : `${average.label} per ${one}`;
	return [valueKpi({ ...average, label }, 'average')];
}

function rangeKpis(context: Context): KpiPlan[] {
	const field = context.fields.find(leadColumn(context.measure));
	if (!field || field.min === field.max || field.aggregation === 'share') return [];
	return (['max', 'min'] as const).map((end) => valueKpi(measureOf(context, field, end), end));
}
