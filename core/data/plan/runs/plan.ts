import { chooseStep } from '../charts/step';
import type { Fields } from '../fields';
import { slug, withUniqueIds } from '../ids';
import { valueKpi } from '../kpis';
import { PLAN_VERSION, type Plan } from '../types';
import { type ChartPlan, type Measure } from '../../query/types';
import { outcomeReader, OUTCOMES, type Outcome } from './outcomes';
import type { RunLogColumns, RunLogPlan } from './types';
import { quantityOf, restricted } from '../../query/engine/quantity';
import { formulaOfSimple, isOneOf } from '../../query/formula/simple';
import { call, type Formula } from '../../query/formula';

const MOST_BARS = 8;

const RUNS: Measure = {
	formula: 'Count()',
	label: 'Runs',
	format: { kind: 'number' },
	good: 'neither',
};

/** The plan of a run log that has no rows, and perhaps no columns. */
export function emptyRunLogPlan(): Plan {
	return {
		version: PLAN_VERSION,
		domain: 'workflow_runs',
		title: 'Workflow Activity',
		row_noun: { one: 'run', many: 'runs' },
		roles: {
			primary_measure: null,
			primary_date: null,
			dimensions: [],
			secondary_measures: [],
			ignore: [],
		},
		measure: RUNS,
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

export function runMeasures({ status, start, end, duration }: RunLogColumns): RunMeasures {
	const only = (...outcomes: Outcome[]): Formula => isOneOf(status, outcomes);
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
			label: 'Success Rate',
			format: { kind: 'percent' },
			good: 'up',
		},
		failures: { ...restricted(RUNS, only('Failed')), label: 'Failures', good: 'down' },
		average: timed('average', 'Average Duration'),
		p95: timed('p95', '95th-Percentile Duration'),
	};
}

/** `further` are columns by which the user wants runs counted too. */
export function runLogPlan(log: RunLogPlan, fields: Fields, further: string[] = []): Plan {
	const { start, status, workflow, trigger } = log.columns;
	const { successRate, failures, average, p95 } = runMeasures(log.columns);
	const figures = {
		success_rate: successRate,
		runs: RUNS,
		failures,
		average_duration: average,
		p95_duration: p95,
	};
	const mapped = Object.values(log.columns);
	const extra = further.filter((name) => !mapped.includes(name));
	const shown = [...mapped, ...extra];
	const plan = emptyRunLogPlan();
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
		charts: fields.rowCount > 0 ? withUniqueIds(runCharts(log.columns, fields, extra)) : [],
		run_log: log,
	};
}

function runCharts(columns: RunLogColumns, fields: Fields, extra: string[]): ChartPlan[] {
	const { start, status, workflow, trigger } = columns;
	const { failures, average } = runMeasures(columns);
	const statuses = fields.get(status);
	const read = outcomeReader(statuses);
	const hasFailures = statuses.top_values?.some(({ value }) => read(value) === 'Failed') ?? true;
	const bars = (id: string, title: string, measure: Measure, column: string): ChartPlan => ({
		id,
		type: 'bar_horizontal',
		title,
		spec: { measures: [measure], x: { column, limit: MOST_BARS } },
		rationale: `${measure.label}, ranked.`,
	});
	const overTime: ChartPlan = {
		id: 'runs_over_time',
		type: 'area_stacked',
		title: 'Runs over Time by Outcome',
		spec: {
			measures: [RUNS],
			x: { column: start, step: chooseStep(fields.get(start)) },
			split: { column: status, order: [...OUTCOMES], limit: OUTCOMES.length },
		},
		rationale: 'How much ran, and when it went wrong.',
	};
	const charts = [overTime];
	if (workflow && hasFailures) {
		charts.push(bars('top_failing', 'Top Failing Workflows', failures, workflow));
	}
	if (workflow && average) charts.push(bars('slowest', 'Slowest Workflows', average, workflow));
	if (trigger) charts.push(bars('triggers', 'Runs by Trigger', RUNS, trigger));
	for (const name of extra) {
		charts.push(bars(`runs_by_${slug(name)}`, `Runs by ${fields.get(name).label}`, RUNS, name));
	}
	return charts;
}
