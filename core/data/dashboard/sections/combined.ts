// A metric of several sections. Each works out its parts, and the engine combines them as a table.
import { changeOf } from '../../findings/change';
import type { Translator } from '../../language';
import { slug } from '../../plan/ids';
import { profileTable } from '../../profile';
import type { Profile } from '../../profile/types';
import { Calculator } from '../../query/calculator';
import { bracketed, call, mapFormula, printFormula } from '../../query/formula';
import { within } from '../../query/formula/check';
import { measureOf } from '../../query/measure';
import { readCalendar } from '../../query/time/calendar';
import { addSteps, DAY, isFiner, isoOf, STEP_LENGTH, type Span } from '../../query/time/periods';
import type { Measure, Metric } from '../../query/types';
import { numberColumn, tableOf } from '../../table/build';
import type { Table } from '../../table/types';
import type { Chart, Kpi, Meta } from '../types';
import { takeApart, type Part } from './parts';
import type { BuiltSection, Outcome } from './types';

/** Sections whose dates share less of their whole stretch than this are not about the same time. */
const LEAST_OVERLAP = 0.8;

export interface Combined {
	kpi: Kpi;
	measure?: Measure;
	chart?: Chart;
	doubts: string[];
}

interface Setting {
	outcomes: Outcome[];
	now: Date | string;
	hasPeriod: boolean;
	t: Translator;
}

type Over = (spanOf: (section: BuiltSection) => Span | undefined) => number | null;

export function combinedMetric(metric: Metric, earlier: Metric[], setting: Setting): Combined {
	const { outcomes, now, hasPeriod, t } = setting;
	const { name: label, formula, definition = '' } = metric;
	const card = { id: slug(label) || `metric_${earlier.length + 1}`, label, formula, definition };
	const owner = `The metric "${label}"`;
	const parted = within(owner, () => takeApart(formula, earlier, outcomes));
	if ('lacking' in parted) {
		const format = { kind: 'number' } as const;
		return {
			kpi: { ...card, value: null, format, display: t.value(null, format) },
			doubts: [t('sections.lacking', { metric: label, section: parted.lacking })],
		};
	}

	const { outer, parts } = parted;
	const rowOf = (values: (number | null)[]): Table =>
		tableOf(values.map((value, place) => numberColumn(String(place), [value])));
	const profile = withFormats(profileTable(rowOf(parts.map(() => 1))), parts);
	const summed = mapFormula(outer, (part) =>
		part.kind === 'reference' ? call('Sum', part) : undefined,
	);
	const measure = within(owner, () =>
		measureOf(printFormula(summed), profile, { ...metric, label }),
	);
	const over: Over = (spanOf) => {
		const values = parts.map((part) => figureOf(part, spanOf(part.section), now));
		return values.includes(null)
			? null
			: new Calculator(rowOf(values), profile).total(measure.formula);
	};

	const sections = [...new Set(parts.map(({ section }) => section))];
	const metas = sections.map(({ dashboard }) => dashboard.meta);
	const empty = sections.find(({ dashboard }) => dashboard.meta.row_count === 0);
	const value = empty
		? null
		: over(({ dashboard }) => (hasPeriod ? spanOfDays(dashboard.meta.period) : undefined));
	const [{ compared_with: before } = { compared_with: null }] = metas;
	const isCompared = before && metas.every(({ compared_with }) => compared_with);
	const previous = isCompared
		? over(({ dashboard }) => spanOfDays(dashboard.meta.compared_with))
		: null;
	const basis = before ? t('period.versus', { period: before.label }) : '';
	const chart = chartOf(card.id, measure, sections, over, t);
	const kpi: Kpi = {
		...{ ...card, value, format: measure.format, display: t.value(value, measure.format) },
		...(value !== null &&
			previous !== null && { change: changeOf(measure, { previous, current: value, basis }, t) }),
	};
	const lacking = empty ? [t('sections.lacking', { metric: label, section: empty.name })] : [];
	return { kpi, measure, chart, doubts: [...lacking, ...doubtsOn(label, parts, sections, t)] };
}

function withFormats(profile: Profile, parts: Part[]): Profile {
	const columns = profile.column_profile.map((column, place) => {
		const { format } = parts[place].measure;
		const semantic = format.kind === 'money' ? ('money' as const) : ('quantity' as const);
		return { ...column, format, semantic, inferred_type: 'numeric', aggregation: 'sum' } as const;
	});
	return { ...profile, column_profile: columns, relations: [] };
}

function spanOfDays(period: Meta['period'] | undefined): Span | undefined {
	return period ? { start: Date.parse(period.from), end: Date.parse(period.to) + DAY } : undefined;
}

function figureOf(
	{ section, measure }: Part,
	span: Span | undefined,
	now: Date | string,
): number | null {
	const { table, profile, plan } = section;
	const { primary_date: dateColumn } = plan.roles;
	const date = dateColumn !== null && bracketed(dateColumn);
	const conditions = [
		plan.filter && `(${plan.filter})`,
		span && date && `${date} >= "${isoOf(span.start)}" and ${date} < "${isoOf(span.end)}"`,
	];
	const filter = conditions.filter(Boolean).join(' and ') || undefined;
	return new Calculator(table, profile, { dateColumn, filter, now }).total(measure.formula);
}

/** In the coarsest of the sections' steps, where all of them have rows. */
function chartOf(
	id: string,
	measure: Measure,
	sections: BuiltSection[],
	over: Over,
	t: Translator,
): Chart | undefined {
	const trends = sections.flatMap(({ dashboard }) => dashboard.trend ?? []);
	const reaches = sections.flatMap((section) => reachOf(section) ?? []);
	if (trends.length === 0 || Math.min(trends.length, reaches.length) < sections.length) return;
	const { step, points } = trends.reduce((a, b) => (isFiner(a.step, b.step) ? b : a));
	if (step === 'hour') return;
	const from = Math.max(...reaches.map(({ start }) => start));
	const to = Math.min(...reaches.map(({ end }) => end));
	const periods = points
		.map(({ value: _value, ...category }) => {
			const start = Date.parse(category.key);
			return { category, start, end: addSteps(start, step, 1) };
		})
		.filter(({ start, end }) => end > from && start < to);
	if (periods.length < 3) return;
	const slack = STEP_LENGTH[step] / 10;
	const heading = t('time.heading', { step });
	return {
		...{ id, type: 'line', x_label: heading, y_label: measure.label, format: measure.format },
		title: t('sections.overTime', { metric: measure.label, step: heading }),
		spec: { measures: [measure], x: { column: heading, step } },
		rationale: t('sections.rationale'),
		categories: periods.map(({ category, start, end }) =>
			start + slack < from || end - slack > to ? { ...category, partial: true } : category,
		),
		series: [{ label: measure.label, values: periods.map((span) => over(() => span)) }],
	};
}

/** The time that a section's dates stand for. */
function reachOf({ table, profile, plan }: BuiltSection): Span | undefined {
	const column = plan.roles.primary_date;
	if (!table.columns.some(({ name, kind }) => name === column && kind === 'date')) return;
	const { source } = new Calculator(table, profile, { dateColumn: column });
	return readCalendar(source, column ?? '') ?? undefined;
}

function doubtsOn(
	metric: string,
	parts: Part[],
	sections: BuiltSection[],
	t: Translator,
): string[] {
	const dated = sections.flatMap(({ name, dashboard: { meta } }) =>
		meta.period ? [{ name, ...meta.period }] : [],
	);
	const [starts, ends] = [
		dated.map(({ from }) => Date.parse(from)),
		dated.map(({ to }) => Date.parse(to) + DAY),
	];
	const overlap = Math.min(...ends) - Math.max(...starts);
	const isUneven =
		dated.length > 1 && overlap < LEAST_OVERLAP * (Math.max(...ends) - Math.min(...starts));
	const spans = dated.map(({ name, label }) => t.labelled(name, label)).join('; ');
	const currencies = [...new Set(parts.flatMap(({ measure }) => measure.format.currency ?? []))];
	return [
		isUneven && t('sections.unevenSpans', { metric, spans }),
		currencies.length > 1 && t('sections.currencies', { metric, currencies: t.list(currencies) }),
	].filter((doubt) => doubt !== false);
}
