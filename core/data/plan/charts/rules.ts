import { type Fields, isTimeAxis } from '../fields';
import { isPartOfWhole } from '../measures';
import type { ChartPlan, ChartType, Grouping } from '../../query/types';
import { MOST_SLICES } from './draft';
import { isDrawable } from './step';
import { eachValue, leadColumn, quantityKey } from '../../query/engine/quantity';

type Need = 'needed' | 'allowed' | 'refused';

const SHAPES: Record<ChartType, { x: Need; split: Need; measures: [least: number, most: number] }> =
	{
		line: { x: 'needed', split: 'allowed', measures: [1, 6] },
		area_stacked: { x: 'needed', split: 'needed', measures: [1, 1] },
		bar_horizontal: { x: 'needed', split: 'refused', measures: [1, 1] },
		donut: { x: 'needed', split: 'refused', measures: [1, 1] },
		bar_grouped: { x: 'needed', split: 'allowed', measures: [1, 6] },
		heatmap: { x: 'needed', split: 'needed', measures: [1, 1] },
		funnel: { x: 'allowed', split: 'refused', measures: [1, 12] },
		scatter: { x: 'allowed', split: 'refused', measures: [2, 2] },
		histogram: { x: 'refused', split: 'refused', measures: [1, 1] },
	};

/** Why a chart should not be planned, if anything speaks against it. */
export function chartFault(chart: ChartPlan, fields: Fields): string | undefined {
	return shapeFault(chart, fields) ?? honestyFault(chart, fields);
}

/** Why a chart cannot be drawn from these columns, whatever their values are. */
export function shapeFault({ type, spec }: ChartPlan, fields: Fields): string | undefined {
	const shape = SHAPES[type];
	const { measures, x, split } = spec;
	for (const side of ['x', 'split'] as const) {
		if (shape[side] === 'needed' && !spec[side]) return `a ${type} chart needs "${side}"`;
		if (shape[side] === 'refused' && spec[side]) return `a ${type} chart takes no "${side}"`;
	}
	const [least, most] = shape.measures;
	if (measures.length < least || measures.length > most) {
		const wanted = least === most ? least : `${least} to ${most}`;
		return `a ${type} chart takes ${wanted} ${most > 1 ? 'measures' : 'measure'}, not ${measures.length}`;
	}
	if (measures.length > 1 && (split || (type === 'funnel' && x))) {
		return `it cannot have both several measures and "${split ? 'split' : 'x'}"`;
	}
	if (type === 'funnel' && !x && measures.length < 2)
		return 'a funnel needs "x", or a measure for each stage';
	if (type === 'donut' && (x?.limit ?? 0) > MOST_SLICES)
		return `a donut has at most ${MOST_SLICES} slices`;
	if (x && (type === 'line' || type === 'area_stacked') && !x.step && !x.part && !x.formula) {
		if (fields.get(x.column).semantic !== 'empty') return `"${x.column}" does not hold dates`;
	}
	if (type === 'histogram' || (type === 'scatter' && !x)) {
		const isNumbers = measures.every((measure) => {
			const value = eachValue(measure)?.value;
			const field = value?.kind === 'reference' ? fields.find(value.name) : undefined;
			return value && (!field || field.min !== undefined || field.semantic === 'empty');
		});
		if (!isNumbers) return `a ${type} chart needs columns of numbers`;
	}
	return [x, split].map((grouping) => grouping && timeFault(grouping, fields)).find(Boolean);
}

function timeFault({ column, formula, step, part }: Grouping, fields: Fields): string | undefined {
	if (formula) return undefined;
	const field = fields.get(column);
	if (field.semantic === 'empty' || (part === 'hour' && field.semantic === 'time_of_day'))
		return undefined;
	const fits = part ? field.semantic === 'date' : !step || isTimeAxis(field);
	return fits ? undefined : `"${column}" does not hold dates`;
}

/** Why a chart would mislead, or say nothing, with this table's values. */
function honestyFault({ type, spec }: ChartPlan, fields: Fields): string | undefined {
	const { measures, x, split } = spec;
	if (['donut', 'area_stacked', 'funnel'].includes(type)) {
		if (!measures.every((measure) => isPartOfWhole(measure, fields))) {
			return 'its figures do not add up to a whole, or some are negative';
		}
	}
	if (type === 'funnel' && x && !x.order) return `"${x.column}" has no order of stages`;
	if (type === 'funnel' && !x) {
		const totals = measures.map((each) => fields.find(leadColumn(each))?.sum ?? fields.rowCount);
		if (totals.some((total, stage) => total > totals[stage - 1])) return 'its stages do not narrow';
	}
	if (
		type !== 'scatter' &&
		new Set(measures.map(({ format }) => JSON.stringify(format))).size > 1
	) {
		return 'its measures are in different units';
	}
	if (new Set(measures.map(quantityKey)).size < measures.length) return 'it has a measure twice';
	if (x && x.column === split?.column && x.part === split.part)
		return 'it groups twice by one column';

	const spread = type === 'histogram' || (type === 'scatter' && !x) ? 5 : 1;
	for (const column of measures.map(leadColumn)) {
		const field = fields.find(column);
		if (field && field.cardinality < spread) return `"${field.name}" has too few values`;
	}
	return [x, split]
		.map((grouping) => grouping && groupingFault(grouping, fields, type))
		.find(Boolean);
}

function groupingFault(
	{ column, formula, step, part }: Grouping,
	fields: Fields,
	type: ChartType,
): string | undefined {
	if (formula) return undefined;
	const field = fields.get(column);
	if (field.cardinality < 2) return `"${column}" has one value or none`;
	if (step && !isDrawable(field, step)) return `"${column}" cannot be drawn by ${step}`;
	const isLoose = field.inferred_type === 'numeric' && field.cardinality > 31 && !step;
	if (isLoose || (field.semantic === 'text' && type !== 'bar_horizontal'))
		return `"${column}" does not sort rows into groups`;
	const lacksHours = part === 'hour' && field.semantic === 'date' && field.granularity !== 'hour';
	return lacksHours ? `"${column}" has no times` : undefined;
}

/** Whether two charts show one figure by the same groups, as a donut and bars of it would. */
export function saySame(a: ChartPlan, b: ChartPlan): boolean {
	const groups = ({ spec }: ChartPlan): string =>
		JSON.stringify([spec.x, spec.split].map((each) => each && [each.column, each.part]).sort());
	const ofRows = ({ type }: ChartPlan): boolean => type === 'histogram' || type === 'scatter';
	if (groups(a) !== groups(b)) return false;
	if (ofRows(a) || ofRows(b)) {
		const columns = b.spec.measures.map(leadColumn);
		return a.type === b.type && a.spec.measures.every((each) => columns.includes(leadColumn(each)));
	}
	const keys = b.spec.measures.map(quantityKey);
	return a.spec.measures.some((measure) => keys.includes(quantityKey(measure)));
}
