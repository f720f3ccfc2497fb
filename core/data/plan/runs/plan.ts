import type { Translator } from '../../language';
import { chooseStep } from '../charts/step';
import type { Fields } from '../fields';
import { slug, withUniqueIds } from '../ids';
import { valueKpi } from '../kpis';
import { PLAN_VERSION, type Plan } from '../types';
import { type ChartPlan, type Measure } from '../../query/types';
import { outcomeReader, OUTCOMES, wordFor, type Outcome } from './outcomes';
import type { RunLogPlan } from './types';
import { quantityOf, restricted } from '../../query/engine/quantity';
import { formulaOfSimple, isOneOf } from '../../query/formula/simple';
import { call, type Formula } from '../../query/formula';

const MOST_BARS = 8;

function runsOf(t: Translator): Measure {
	const label = wordOf(t, 'runs');
	return { formula: 'Count()', label, format: { kind: 'number' }, good: 'neither' };
}

const wordOf = (t: Translator, key: string): string => t.find(`recipes.run_logs.${key}`) ?? key;

/** The plan of a run log that has no rows, and perhaps no columns. */
export function emptyRunLogPlan(t: Translator): Plan {
	return {
		version: PLAN_VERSION,
		domain: 'workflow_runs',
		title: wordOf(t, 'title'),
		row_noun: { one: wordOf(t, 'one'), many: wordOf(t, 'many') },
		roles: {
			primary_measure: null,
			primary_date: null,
			dimensions: [],
			secondary_measures: [],
			ignore: [],
		},
		measure: runsOf(t),
		kpis: [],
		charts: [],
		plan_source: 'fallback',
		model_used: null,
		warning: null,
	};
}

interface RunMeasures {
	successRate: Measure;
	failures: Measure;
	/** These two are absent where the log does not tell how long a run took. */
	average?: Measure;
	p95?: Measure;
}

export function runMeasures(log: RunLogPlan, t: Translator): RunMeasures {
	const { status, start, end, duration } = log.columns;
	const only = (...outcomes: Outcome[]): Formula =>
		isOneOf(
			status,
			outcomes.map((each) => wordFor(each, log.outcomes)),
		);
	const finished = only('Completed', 'Failed');
	const timing = duration ? { column: duration } : end ? { column: end, since: start } : undefined;
	const timed = (aggregation: 'average' | 'p95', label: string): Measure | undefined =>
		timing && {
			...restricted({ formula: formulaOfSimple({ ...timing, aggregation }) }, finished),
			...{ label, format: { kind: 'duration' }, good: 'down' },
		};
	return {
		successRate: {
			...quantityOf(call('Share', only('Completed'), finished)),
			label: wordOf(t, 'success_rate'),
			format: { kind: 'percent' },
			good: 'up',
		},
		failures: {
			...restricted(runsOf(t), only('Failed')),
			label: wordOf(t, 'failures'),
			good: 'down',
		},
		average: timed('average', wordOf(t, 'average_duration')),
		p95: timed('p95', wordOf(t, 'p95_duration')),
	};
}

/** `further` are columns by which the user wants runs counted too. */
export function runLogPlan(log: RunLogPlan, fields: Fields, further: string[] = []): Plan {
	const { start, status, workflow, trigger } = log.columns;
	const { t } = fields;
	const { successRate, failures, average, p95 } = runMeasures(log, t);
	const figures = {
		success_rate: successRate,
		runs: runsOf(t),
		failures,
		average_duration: average,
		p95_duration: p95,
	};
	const mapped = Object.values(log.columns);
	const extra = further.filter((name) => !mapped.includes(name));
	const shown = [...mapped, ...extra];
	const plan = emptyRunLogPlan(fields.t);
	return {
		...plan,
		roles: {
			...plan.roles,
			primary_date: start,
			dimensions: [workflow, status, trigger, ...extra].filter((name) => name !== undefined),
			// The rest of a log is ids and payloads, which are not for a client's eyes.
			ignore: fields.all.map(({ name }) => name).filter((name) => !shown.includes(name)),
		},
		kpis: Object.entries(figures).flatMap(([id, measure]) =>
			measure ? valueKpi(measure, fields.t, id) : [],
		),
		charts: fields.rowCount > 0 ? withUniqueIds(runCharts(log, fields, extra)) : [],
		run_log: log,
	};
}

function runCharts(log: RunLogPlan, fields: Fields, extra: string[]): ChartPlan[] {
	const { start, status, workflow, trigger } = log.columns;
	const { t } = fields;
	const { failures, average } = runMeasures(log, t);
	const statuses = fields.get(status);
	const read = outcomeReader(statuses);
	const hasFailures = statuses.top_values?.some(({ value }) => read(value) === 'Failed') ?? true;
	const bars = (id: string, title: string, measure: Measure, column: string): ChartPlan => ({
		id,
		type: 'bar_horizontal',
		title,
		spec: { measures: [measure], x: { column, limit: MOST_BARS } },
		rationale: t('titles.whyRanked', { measures: measure.label }),
	});
	const overTime: ChartPlan = {
		id: 'runs_over_time',
		type: 'area_stacked',
		title: wordOf(t, 'runs_over_time_chart'),
		spec: {
			measures: [runsOf(t)],
			x: { column: start, step: chooseStep(fields.get(start)) },
			split: {
				column: status,
				order: OUTCOMES.map((each) => wordFor(each, log.outcomes)),
				limit: OUTCOMES.length,
			},
		},
		rationale: t('titles.whyLayers', { split: t('runs.column.status') }),
	};
	const charts = [overTime];
	if (workflow && hasFailures) {
		charts.push(bars('top_failing', wordOf(t, 'top_failing_chart'), failures, workflow));
	}
	if (workflow && average)
		charts.push(bars('slowest', wordOf(t, 'slowest_chart'), average, workflow));
	if (trigger) charts.push(bars('triggers', wordOf(t, 'triggers_chart'), runsOf(t), trigger));
	for (const name of extra) {
		charts.push(
			bars(
				`runs_by_${slug(name)}`,
				t('titles.by', { measures: runsOf(t).label, x: fields.get(name).label }),
				runsOf(t),
				name,
			),
		);
	}
	return charts;
}
