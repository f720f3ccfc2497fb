import { Header } from '../profile/header';
import { periodCount } from './charts/step';
import type { Context } from './context';
import type { Field } from './fields';
import { closingMeasures, flowMeasures, turnoverMeasure } from './flows';
import { slug, withUniqueIds } from './ids';
import {
	currenciesOf,
	inCurrency,
	measureOf,
	otherSeries,
	rowCountMeasure,
	titleCase,
} from './measures';
import { isOneRowAPeriod, isThing, parentKey } from './noun';
import { outcomeMeasures } from './outcomes';
import { trendMeasure } from './trend';
import type { KpiPlan, Measure } from '../query/types';
import {
	addsUp,
	aggregationOf,
	averaged,
	leadColumn,
	quantityKey,
	soleTerm,
} from '../query/engine/quantity';

const MOST_KPIS = 5;
/** Fewer scattered rows than this change by chance alone. */
const FEWEST_FOR_GROWTH = 10;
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

export function growthKpi(measure: Measure): KpiPlan {
	const grows =
		measure.good === 'up' && aggregationOf(measure) === 'sum' && measure.label.length < 20;
	const label = grows ? `${measure.label} Growth` : `Change in ${measure.label}`;
	return { id: 'growth', kind: 'growth', label, measure };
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

/** The headline and up to four more. `leading` are the domain's own. */
export function chooseKpis(context: Context, leading: KpiPlan[] = []): KpiPlan[] {
	const { measure, date, fields } = context;
	const tops = context.dimensions
		.filter(
			({ semantic, header, cardinality }) =>
				semantic !== 'flag' && cardinality > 1 && !header.isQuestion && !header.has('trait', 'age'),
		)
		.map((dimension) => topKpi(measure, dimension));
	const flows = flowMeasures(context).map((flow) => valueKpi(flow));
	const headline = headlineKpi(context);
	const isNet = flows.some((flow) => leadColumn(flow.measure) === leadColumn(measure));
	const followed = trendMeasure(context);
	// The net of money in and out swings about zero, where a percentage of change means nothing.
	const canGrow =
		date &&
		followed &&
		!isNet &&
		(fields.rowCount >= FEWEST_FOR_GROWTH || isOneRowAPeriod(fields, date)) &&
		periodCount(date, date.granularity ?? 'day') >= 3;
	const secondary = context.secondary
		.filter((field) => field.semantic !== 'empty')
		.map((field) => valueKpi(secondaryMeasure(context, field)));
	const outcomes = outcomeMeasures(context).map((outcome) => valueKpi(outcome));
	const primary = fields.find(leadColumn(measure));
	const isTotalled = primary?.aggregation === 'sum' && !primary.series;
	const series = otherSeries(context, primary).map((each) => valueKpi(each));
	const turnover = turnoverMeasure(context);
	const isQuoted = primary?.header.has('quote') && date?.cardinality === fields.rowCount;
	const [count, average] = [countKpi(context), averageKpis(context)];

	const candidates = [
		...leading,
		isNet ? { ...headline, label: `Net ${measure.label.replace(/^(Total|Net) /, '')}` } : headline,
		...(isTotalled ? [valueKpi(measureOf(context, primary), 'total')] : []),
		...otherCurrencies(context),
		...flows,
		...closingMeasures(context).slice(0, 1).map(closingKpi),
		...(primary && isQuoted ? [valueKpi(measureOf(context, primary, 'latest'), 'latest')] : []),
		...(leadColumn(measure) === null ? outcomes.slice(0, 1) : []),
		...series.slice(0, 1),
		...(canGrow ? [growthKpi(followed)] : []),
		...(turnover ? [...tops.slice(0, 1), valueKpi(turnover, 'turnover')] : series),
		...(isThing(context.noun) ? [count, ...average] : secondary.slice(0, 1)),
		...(context.noun.one === 'record' && date ? secondary.slice(1, 2) : average),
		...(leadColumn(measure) === null ? secondary.slice(0, 1) : []),
		...tops.slice(0, 1),
		...outcomes,
		...secondary,
		// The rows of an unpivoted table are cells of the sheet, which nobody counts.
		...(primary?.derived_from ? tops : [...average, count]),
		...answerKpis(context),
		...tops,
		...rangeKpis(context),
		count,
	];
	const seen = new Set<string>();
	const distinct = candidates.filter((kpi) => {
		const key = kpi.kind + quantityKey(kpi.measure) + (kpi.kind === 'top' ? kpi.dimension : '');
		return !seen.has(key) && seen.add(key);
	});
	return withUniqueIds(distinct.slice(0, MOST_KPIS));
}

function closingKpi(measure: Measure): KpiPlan {
	const label = `Closing ${measure.label.replace(/^(Closing|Running) (?=Bal)/, '')}`;
	return { ...valueKpi(measure, 'closing'), label };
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

function otherCurrencies({ measure, fields }: Context): KpiPlan[] {
	const field = fields.find(leadColumn(measure));
	if (!field || aggregationOf(measure) !== 'sum') return [];
	return currenciesOf(field)
		.slice(1, 3)
		.map((currency) => valueKpi(inCurrency(measure, field, currency)));
}

function answerKpis(context: Context): KpiPlan[] {
	return context.usable
		.filter(({ aggregation, cardinality }) => aggregation === 'share' && cardinality > 1)
		.map((flag) => valueKpi(measureOf(context, flag)));
}

function rangeKpis(context: Context): KpiPlan[] {
	const field = context.fields.find(leadColumn(context.measure));
	if (!field || field.min === field.max || field.aggregation === 'share') return [];
	return (['max', 'min'] as const).map((end) => valueKpi(measureOf(context, field, end), end));
}
