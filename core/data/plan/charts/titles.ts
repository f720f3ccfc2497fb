import type { Translator } from '../../language';
import { bareName } from '../../language/words';
import { leadColumn, plainColumn } from '../../query/engine/quantity';
import type { ChartSpec, ChartType, Grouping, Measure } from '../../query/types';
import type { Context } from '../context';
import { isPartOfWhole } from '../measures';

/** The column's label, where it is a question. */
function questionOf(grouping: Grouping | undefined, { fields }: Context): string | undefined {
	if (!grouping || grouping.part || grouping.step || grouping.formula) return undefined;
	const { label, header } = fields.get(grouping.column);
	return header.isQuestion ? label : undefined;
}

function headingOf(grouping: Grouping | undefined, context: Context): string {
	if (!grouping) return '';
	const { t } = context.fields;
	const { column, part, step } = grouping;
	if (part) return t('time.partHeading', { part });
	if (step) return t('time.heading', { step });
	if (grouping.formula) return column;
	const text = questionOf(grouping, context);
	return text ? t('common.quoted', { text }) : context.fields.get(column).label;
}

function nounOf(grouping: Grouping | undefined, context: Context): string {
	if (!grouping) return '';
	const { t } = context.fields;
	const { column, part, step } = grouping;
	if (part) return t('time.partNoun', { part });
	if (step) return t('time.noun', { step });
	if (grouping.formula) return column;
	return questionOf(grouping, context) ? t('titles.answer') : context.fields.get(column).label;
}

/** For a chart of single rows, where nothing is averaged. */
function plainName(measure: Measure, { fields }: Context): string {
	return fields.find(plainColumn(measure))?.label ?? bareName(measure.label, 'average', fields.t);
}

function listOf(measures: Measure[], t: Translator): string {
	const bare = measures.map(({ label }) => bareName(label, 'average', t));
	const isSaidOnce = bare[0] !== measures[0].label;
	const labels = measures.map(({ label }, index) =>
		index > 0 && isSaidOnce ? bare[index] : label,
	);
	if (labels.length > 3 || labels.join().length > 70) {
		const others = labels.length - 1;
		if (others > 1) return t('titles.andOthers', { first: labels[0], count: others });
	}
	return t.list(labels);
}

export function titleOf(type: ChartType, spec: ChartSpec, context: Context): string {
	const { t } = context.fields;
	const [first, last] = [spec.measures[0], spec.measures[spec.measures.length - 1]];
	const [x, split] = [headingOf(spec.x, context), headingOf(spec.split, context)];
	if (type === 'histogram') return t('titles.distribution', { measure: plainName(first, context) });
	if (type === 'scatter') {
		const [across, up] = [first, last].map((each) => (x ? each.label : plainName(each, context)));
		return x ? t('titles.againstBy', { up, across, x }) : t('titles.against', { up, across });
	}
	if (type === 'funnel' && !x) return t('titles.stages', { first: first.label, last: last.label });
	const measures = listOf(spec.measures, t);
	if (split) return t('titles.byTwo', { measures, x, split });
	// The answers to a question need no other heading.
	const question = leadColumn(first) === null && questionOf(spec.x, context);
	return question || t(type === 'donut' ? 'titles.shareBy' : 'titles.by', { measures, x });
}

export function rationaleOf(type: ChartType, spec: ChartSpec, context: Context): string {
	const { fields } = context;
	const { t } = fields;
	const [x, split] = [nounOf(spec.x, context), nounOf(spec.split, context)];
	const period = t('time.noun', { step: spec.x?.step ?? 'any' });
	const names = { measures: listOf(spec.measures, t), x, split, period };
	const hasSeveral = spec.measures.length > 1;
	const ranked = isPartOfWhole(spec.measures[0], fields)
		? 'titles.whyRankedParts'
		: 'titles.whyRanked';
	const single = spec.x?.order || spec.x?.part || spec.x?.step ? 'titles.whyInOrder' : ranked;
	switch (type) {
		case 'line':
			return t(hasSeveral || split ? 'titles.whyLines' : 'titles.whyLine', names);
		case 'area_stacked':
			return t('titles.whyLayers', names);
		case 'donut':
			return t('titles.whyDonut', names);
		case 'bar_horizontal':
			return t(single, names);
		case 'bar_grouped':
			return t(split ? 'titles.whySplitBars' : hasSeveral ? 'titles.whyPairedBars' : single, names);
		case 'heatmap':
			return t('titles.whyHeatmap', names);
		case 'funnel':
			return t('titles.whyFunnel');
		case 'scatter':
			return t('titles.whyScatter', { x: x || context.noun.one });
		case 'histogram':
			return t('titles.whyHistogram');
	}
}
