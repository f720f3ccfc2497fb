// The figures of any list of cases: how many, of how many parties, and how long they took.
import { call, parseFormula, printFormula, reference } from '../query/formula';
import type { KpiPlan, Measure } from '../query/types';
import { periodCount } from './charts/step';
import type { Context } from './context';
import { elapsedMeasure, measureOf, rowCountMeasure } from './measures';
import { isOneRowAPeriod, isThing, nounIn, parentKey } from './noun';
import { isSummary } from './summary';

/** Where rows are lines of an order, it is the orders that people count. */
export function countKpis(context: Context): KpiPlan[] {
	const { noun, fields, usable, date } = context;
	const card = (measure: Measure): KpiPlan[] => [
		{ id: 'count', kind: 'value', label: measure.label, measure },
	];
	const parent = noun.one.endsWith(' line') ? parentKey(fields) : undefined;
	if (parent && usable.includes(parent)) return card(measureOf(context, parent, 'distinct'));
	if (isThing(noun)) return card(rowCountMeasure(context));
	// With no word for a row, the column that names each one says what they are.
	const key = usable
		.slice(0, 3)
		.find(
			(field) =>
				['name', 'identifier'].includes(field.semantic) &&
				fields.isUnique(field) &&
				!field.header.isOnly('id', 'number', 'code', 'name', 'rowNumber'),
		);
	if (!key || isSummary(fields, date)) return [];
	const name = key.label.replace(/^ID | ID$/, '');
	const rows = rowCountMeasure(context);
	const isNamed = name.toLowerCase() !== noun.one;
	return card(isNamed ? { ...rows, label: fields.t('measures.countOf', { name }) } : rows);
}

/** How many customers, suppliers or the like the rows are spread over. */
export function partyMeasures(context: Context): Measure[] {
	const { usable, fields, noun } = context;
	return usable
		.filter((field) => ['name', 'identifier'].includes(field.semantic) && field.null_pct < 10)
		.filter((field) => field.cardinality > 2 && field.cardinality < fields.rowCount * 0.9)
		.filter((field) => nounIn(field) && nounIn(field)?.one !== noun.one.replace(/ line$/, ''))
		.slice(0, 1)
		.map((field) => measureOf(context, field, 'distinct'));
}

/** From the main date to the one on which a case ended, unless a column has that time already. */
export function elapsedMeasures({ usable, date, fields }: Context): Measure[] {
	if (date?.semantic !== 'date' || fields.of('duration').length > 0) return [];
	const end = usable.find(
		(field) => field !== date && field.semantic === 'date' && field.header.has('ended'),
	);
	if (!end || (end.date_min ?? '') < (date.date_min ?? '')) return [];
	return [{ ...elapsedMeasure(date, end, fields.t), good: 'neither' }];
}

/** Where a row is only a cell of some breakdown, its average means nothing, and a day's or a month's does. */
export function perPeriodMeasure({ measure, date, fields }: Context): Measure | undefined {
	const step = date?.granularity;
	if (!date || !step || step === 'hour' || date.cardinality < 3 || date.null_pct > 0)
		return undefined;
	if (isOneRowAPeriod(fields, date) || date.cardinality < periodCount(date, step)) return undefined;
	const formula = call('/', parseFormula(measure.formula), call('Distinct', reference(date.name)));
	const label = fields.t('measures.perPeriod', { name: measure.label, step });
	return { ...measure, formula: printFormula(formula), label };
}
