import { capitalise } from '../../profile/label';
import type { Context } from '../context';
import { isPartOfWhole } from '../measures';
import type { ChartSpec, ChartType, Grouping, Measure } from '../../query/types';
import { leadColumn, plainColumn } from '../../query/engine/quantity';

const PARTS = { weekday: 'Weekday', hour: 'Hour', month: 'Month of the Year' };

function nameOf(grouping: Grouping | undefined, { fields }: Context): string {
	if (!grouping) return '';
	if (grouping.part) return PARTS[grouping.part];
	if (grouping.step) return capitalise(grouping.step);
	if (grouping.formula) return grouping.column;
	const { label, header } = fields.get(grouping.column);
	return header.isQuestion ? `“${label}”` : label;
}

/** For a chart of single rows, where nothing is averaged. */
function plainName(measure: Measure, { fields }: Context): string {
	return fields.find(plainColumn(measure))?.label ?? measure.label.replace(/^Average /, '');
}

function listOf(measures: Measure[]): string {
	const labels = measures.map(({ label }, index) =>
		index > 0 && measures[0].label.startsWith('Average ') ? label.replace(/^Average /, '') : label,
	);
	if (labels.length > 3 || labels.join().length > 70) {
		const others = labels.length - 1;
		if (others > 1) return `${labels[0]} and ${others} Others`;
	}
	return new Intl.ListFormat('en-GB').format(labels);
}

export function titleOf(type: ChartType, spec: ChartSpec, context: Context): string {
	const { measures } = spec;
	const [x, split] = [nameOf(spec.x, context), nameOf(spec.split, context)];
	if (type === 'histogram') return `Distribution of ${plainName(measures[0], context)}`;
	if (type === 'scatter') {
		const names = measures.map((each) => (spec.x ? each.label : plainName(each, context)));
		return `${names.toReversed().join(' against ')}${x && ` by ${x}`}`;
	}
	if (type === 'funnel' && !spec.x) return `From ${measures[0].label} to ${measures.at(-1)?.label}`;
	if (split) return `${listOf(measures)} by ${x} and ${split}`;
	// The answers to a question need no other heading.
	if (x.startsWith('“') && leadColumn(measures[0]) === null) return x.slice(1, -1);
	return `${type === 'donut' ? 'Share of ' : ''}${listOf(measures)} by ${x}`;
}

export function rationaleOf(type: ChartType, spec: ChartSpec, context: Context): string {
	const { measures } = spec;
	const what = listOf(measures);
	const [x, split] = [spec.x, spec.split].map((grouping) => {
		const name = nameOf(grouping, context);
		if (name.startsWith('“')) return 'answer';
		return grouping?.part || grouping?.step ? name.toLowerCase() : name;
	});
	const period = spec.x?.step ?? 'period';
	const inOrder = `Bars in their natural order show the change in ${what} from one ${x} to the next.`;
	const ranked = isPartOfWhole(measures[0], context.fields)
		? `Ranked bars show which ${x} leads in ${what}, and how far the rest are behind.`
		: `Ranked bars show where ${what} is highest and lowest.`;
	const single = spec.x?.order || spec.x?.part || spec.x?.step ? inOrder : ranked;
	switch (type) {
		case 'line':
			return measures.length > 1 || split
				? `Lines on one scale show whether they rise and fall together from ${period} to ${period}.`
				: `A line shows whether ${what} went up or down from ${period} to ${period}.`;
		case 'area_stacked':
			return `The layers add up to the whole, and show which ${split} is behind each rise or fall.`;
		case 'donut':
			return `A few parts make up the whole, so a donut shows the share of each ${x}.`;
		case 'bar_horizontal':
			return single;
		case 'bar_grouped':
			if (split) return `Bars side by side show whether ${split} matters alike in each ${x}.`;
			if (measures.length > 1) return `Bars side by side show the gap between them for each ${x}.`;
			return single;
		case 'heatmap':
			return `Shading shows which pairs of ${x} and ${split} stand out.`;
		case 'funnel':
			return 'The stages follow each other, so the narrowing shows where most drop away.';
		case 'scatter':
			return `A dot for each ${x || context.noun.one} shows how closely the two move together.`;
		case 'histogram':
			return `An average hides the spread: this shows which values are usual, and which are rare.`;
	}
}
