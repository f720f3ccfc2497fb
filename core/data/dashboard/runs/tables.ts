import { memo } from '../../../common/memo';
import type { Translator } from '../../language';
import type { ValueFormat } from '../../language/types';
import { orNull } from '../../query/engine/aggregate';
import { mean } from '../../findings/statistics';
import { isoOf } from '../../query/time/periods';
import type { DataTable } from '../types';
import { clipped } from '../../language/words';
import { causeOf } from './error-text';
import type { RunLog } from './log';
import type { NodeSample, RunContext } from './types';

type Cell = DataTable['rows'][number][number];
/** A column's label, its kind, and its cell for an entry. */
type Spec<Entry> = [label: string, kind: ValueFormat['kind'], cell: (entry: Entry) => Cell];

const MOST_ROWS = 10;
const MOST_WORKFLOWS = 25;

/** The first entries, as a table. With no entries there is none. */
function tableOf<Entry>(
	title: string,
	entries: Entry[],
	specs: (Spec<Entry> | false)[],
	limit = MOST_ROWS,
): DataTable[] {
	if (entries.length === 0) return [];
	const shown = specs.filter((spec) => spec !== false);
	const columns = shown.map(([label, kind]) => ({ name: label, label, format: { kind } }));
	const rows = entries.slice(0, limit).map((entry) => shown.map(([, , cell]) => cell(entry)));
	return [{ title, columns, rows, total_rows: entries.length }];
}

function labelOf(metric: string, t: Translator): string {
	return t.find(`recipes.run_logs.${metric}`) ?? metric;
}

function startOf(log: RunLog, row: number): Cell {
	return Number.isNaN(log.started[row]) ? null : isoOf(log.started[row], true);
}

export function runTables(log: RunLog, context: RunContext): DataTable[] {
	return [
		...recentRuns(log),
		...errorsByCause(log),
		...(context.nodes ? nodeTables(context.nodes, log.t) : []),
		...workflows(log, context),
	];
}

function recentRuns(log: RunLog): DataTable[] {
	const { t } = log;
	const { workflow, trigger } = log.columns;
	return tableOf(t('runs.recent'), log.rows.toReversed(), [
		[t('runs.column.start'), 'date', (row) => startOf(log, row)],
		workflow !== undefined && [
			t('runs.column.workflow'),
			'text',
			(row) => clipped(log.workflow(row)),
		],
		[t('runs.column.status'), 'text', log.status],
		log.isTimed && [t('runs.column.duration'), 'duration', (row) => orNull(log.seconds(row))],
		trigger !== undefined && [t('runs.column.trigger'), 'text', log.trigger],
	]);
}

function errorsByCause(log: RunLog): DataTable[] {
	const { t } = log;
	const failed = log.rows.filter((row) => log.outcome(row) === 'Failed').reverse();
	const explained = failed.filter((row) => log.error(row) !== null);
	const causeOfText = new Map<string, string>();
	const causes = new Map<string, number[]>();
	for (const row of explained) {
		const text = log.error(row) ?? '';
		const cause = memo(causeOfText, text, () => causeOf(text));
		memo(causes, cause, () => []).push(row);
	}
	const workflowsOf = (rows: number[]): string => {
		const [first, ...others] = log.byWorkflow(rows).keys();
		return t('runs.andOthers', { first: clipped(first), others: others.length });
	};
	const title =
		explained.length < failed.length
			? t('runs.someErrors', { explained: explained.length, count: failed.length })
			: t('runs.errors');
	return tableOf(
		title,
		[...causes.values()],
		[
			[t('runs.column.error'), 'text', ([latest]) => log.error(latest)],
			log.columns.workflow !== undefined && [t('runs.column.workflow'), 'text', workflowsOf],
			[labelOf('failures', t), 'number', (rows) => rows.length],
			[t('runs.lastSeen'), 'date', ([latest]) => startOf(log, latest)],
		],
	);
}

function nodeTables(
	{ failing, slow, failedRuns, completedRuns }: NodeSample,
	t: Translator,
): DataTable[] {
	const place: Spec<{ workflow: string; node: string }>[] = [
		[t('runs.node'), 'text', ({ node }) => clipped(node)],
		[t('runs.column.workflow'), 'text', ({ workflow }) => clipped(workflow)],
	];
	return [
		...tableOf(t('runs.failingNodes', { count: failedRuns }), failing, [
			...place,
			[labelOf('failures', t), 'number', ({ failures }) => failures],
		]),
		...tableOf(t('runs.slowestNodes', { count: completedRuns }), slow, [
			...place,
			[t('runs.timePerRun'), 'duration', ({ seconds }) => seconds],
		]),
	];
}

function workflows(log: RunLog, { partlySaved = [] }: RunContext): DataTable[] {
	const { t } = log;
	const entries = [...log.byWorkflow()]
		.map(([name, rows]) => ({ name, rows, failures: log.count('Failed', rows) }))
		.sort((a, b) => b.failures - a.failures || b.rows.length - a.rows.length);
	if (entries.length < 2) return [];
	const rateOf = ({ name, rows, failures }: (typeof entries)[number]): Cell => {
		const completed = log.count('Completed', rows);
		return partlySaved.includes(name) ? null : orNull(completed / (completed + failures));
	};
	const averageOf = (rows: number[]): Cell =>
		orNull(mean(rows.map((row) => log.seconds(row)).filter((seconds) => seconds >= 0)));
	return tableOf(
		t('runs.workflows'),
		entries,
		[
			[t('runs.column.workflow'), 'text', ({ name }) => clipped(name)],
			[labelOf('runs', t), 'number', ({ rows }) => rows.length],
			[labelOf('failures', t), 'number', ({ failures }) => failures],
			[labelOf('success_rate', t), 'percent', rateOf],
			log.isTimed && [labelOf('average_duration', t), 'duration', ({ rows }) => averageOf(rows)],
			[t('runs.lastRun'), 'date', ({ rows }) => startOf(log, rows[rows.length - 1])],
		],
		MOST_WORKFLOWS,
	);
}
