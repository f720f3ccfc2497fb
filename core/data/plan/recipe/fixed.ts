// A recipe that shows what it lists, and nothing else.
import type { ChartPlan, KpiPlan } from '../../query/types';
import { type ChartDraft, completeChart } from '../charts/draft';
import type { Context } from '../context';
import { Fields } from '../fields';
import { slug, withUniqueIds } from '../ids';
import type { RecipeFigures } from './figures';

const MOST_BARS = 8;

/** Columns with no role are shown only where the user asked for them. */
export function fixedContext(
	usual: Context,
	{ match }: RecipeFigures,
	asked: Context['dimensions'],
): Context {
	const { binder, recipe } = match;
	const listed = (recipe.breakdowns ?? []).flatMap(
		(role) => usual.fields.find(binder.column(role)) ?? [],
	);
	const dimensions = [...listed, ...asked.filter(({ name }) => !match.bindingOf(name))];
	const usable = usual.usable.filter((each) => match.bindingOf(each.name) ?? asked.includes(each));
	return { ...usual, usable, dimensions, secondary: [], rankedMeasures: [] };
}

export function fixedKpis({ cards }: RecipeFigures): KpiPlan[] {
	return cards.map(({ id, measure }) => ({ id, kind: 'value', label: measure.label, measure }));
}

/** One that this table's values do not suit stays in the plan, and the dashboard says why. */
export function fixedCharts(figures: RecipeFigures, context: Context): ChartPlan[] {
	const { match, t } = figures;
	const { binder, recipe } = match;
	if (context.fields.rowCount === 0) return [];
	const bars = (column: string | undefined): ChartDraft['x'] =>
		column && { column, limit: MOST_BARS };
	const own = (recipe.charts ?? []).flatMap(
		({ id, type, metrics, by, part, split }): ChartDraft[] => {
			const measures = metrics.flatMap((metric) => figures.one(metric) ?? []);
			const column = by ? binder.column(by) : context.date?.name;
			if (column === undefined || measures.length < metrics.length) return [];
			return [
				{
					id,
					title: figures.word(`${id}_chart`),
					type: type ?? (by ? 'bar_grouped' : 'line'),
					measures,
					x: part ? { column, part } : by ? bars(column) : column,
					split: binder.column(split),
				},
			];
		},
	);
	const asked = context.dimensions
		.filter(({ name }) => !match.bindingOf(name))
		.map(({ name }): ChartDraft => ({
			id: `${recipe.subject ?? figures.cards[0].id}_by_${slug(name)}`,
			type: 'bar_horizontal',
			x: bars(name),
		}));
	const inRoles = { ...context, fields: new Fields(match.profile, t) };
	return withUniqueIds([...own, ...asked].map((draft) => completeChart(draft, inRoles)));
}
