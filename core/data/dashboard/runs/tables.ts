import { memo } from '../../../common/memo';
import type { ValueFormat } from '../../language/types';
import { orNull } from '../../query/engine/aggregate';
import { mean } from '../../findings/statistics';
import { isoOf } from '../../query/time/periods';
import type { DataTable } from '../types';
import { clipped, counted } from '../../language/words';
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

function startOf(log: RunLog, row: number): Cell {
	return Number.isNaN(log.started[row]) ? null : isoOf(log.started[row], true);
}

export function runTables(log: RunLog, context: RunContext, locale: string): DataTable[] {
	return [
		...recentRuns(log),
		...errorsByCause(log, locale),
		...(context.nodes ? nodeTables(context.nodes, locale) : []),
		...workflows(log, context),
	];
}

function recentRuns(log: RunLog): DataTable[] {
	const { workflow, trigger } = log.columns;
	return tableOf('Recent Runs', log.rows.toReversed(), [
		['Started', 'date', (row) => startOf(log, row)],
		workflow !== undefined && ['Workflow', 'text', (row) => clipped(log.workflow(row))],
		['Outcome', 'text', log.outcome],
		log.isTimed && ['Duration', 'duration', (row) => orNull(log.seconds(row))],
		trigger !== undefined && ['Trigger', 'text', log.trigger],
	]);
}

function errorsByCause(log: RunLog, locale: string): DataTable[] {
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
		return clipped(first) + (others.length > 0 ? ` and ${others.length} more` : '');
	};
	const part = ` (${explained.length} of ${counted(failed.length, 'failure', locale)})`;
	const title = `Latest Errors by Cause${explained.length < failed.length ? part : ''}`;
	return tableOf(
		title,
		[...causes.values()],
		[
			['Error', 'text', ([latest]) => log.error(latest)],
			log.columns.workflow !== undefined && ['Workflow', 'text', workflowsOf],
			['Failures', 'number', (rows) => rows.length],
			['Last Seen', 'date', ([latest]) => startOf(log, latest)],
		],
	);
}

function nodeTables(
	{ failing, slow, failedRuns, completedRuns }: NodeSample,
	locale: string,
): DataTable[] {
	const sample = (runs: number, noun: string): string =>
		`(sample of ${counted(runs, noun, locale)})`;
	const place: Spec<{ workflow: string; node: string }>[] = [
		['Node', 'text', ({ node }) => clipped(node)],
		['Workflow', 'text', ({ workflow }) => clipped(workflow)],
	];
	return [
		...tableOf(`Failing Nodes ${sample(failedRuns, 'failed run')}`, failing, [
			...place,
			['Failures', 'number', ({ failures }) => failures],
		]),
		...tableOf(`Slowest Nodes ${sample(completedRuns, 'completed run')}`, slow, [
			...place,
			['Average Time per Run', 'duration', ({ seconds }) => seconds],
		]),
	];
}

function workflows(log: RunLog, { partlySaved = [] }: RunContext): DataTable[] {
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
		'Workflows',
		entries,
		[
			['Workflow', 'text', ({ name }) => clipped(name)],
			['Runs', 'number', ({ rows }) => rows.length],
			['Failures', 'number', ({ failures }) => failures],
			['Success Rate', 'percent', rateOf],
			log.isTimed && ['Average Duration', 'duration', ({ rows }) => averageOf(rows)],
			['Last Run', 'date', ({ rows }) => startOf(log, rows[rows.length - 1])],
		],
		MOST_WORKFLOWS,
	);
}
