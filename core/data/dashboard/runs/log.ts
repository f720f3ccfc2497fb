import { memo } from '../../../common/memo';
import type { Translator } from '../../language';
import { OUTCOMES, wordFor, type Outcome } from '../../plan/runs/outcomes';
import type { RunLogColumns, RunLogPlan } from '../../plan/runs/types';
import type { Table } from '../../table/types';
import { secondsBetween } from '../../query/engine/evaluate';
import { clipped } from '../../language/words';

/** A name in a sentence, where "Send alerts" would otherwise read as its verb. */
export function quoted(workflow: string, t: Translator): string {
	return workflow === t('runs.theWorkflow')
		? workflow
		: t('common.quoted', { text: clipped(workflow) });
}

/** The rows of a tidied run log, read by role. */
export class RunLog {
	/** The rows that count, oldest first; those with no start come before all. */
	readonly rows: number[] = [];
	readonly started: Float64Array;
	readonly workflow: (row: number) => string;
	readonly outcome: (row: number) => Outcome;
	readonly trigger: (row: number) => string | null;
	readonly error: (row: number) => string | null;
	/** The outcome as a reader sees it. */
	readonly status: (row: number) => string | null;
	readonly columns: RunLogColumns;
	readonly isTimed: boolean;
	private readonly trials: unknown[];
	private readonly durations: Float64Array | undefined;

	constructor(
		private readonly table: Table,
		{ columns, outcomes: words }: RunLogPlan,
		readonly t: Translator,
		selected?: Uint8Array,
	) {
		const workflow = this.texts(columns.workflow);
		const theWorkflow = t('runs.theWorkflow');
		const outcomes = new Map<unknown, Outcome>(
			OUTCOMES.map((each) => [wordFor(each, words), each]),
		);
		this.columns = columns;
		this.trials = [t('runs.mode.manual'), t('runs.mode.evaluation')];
		this.workflow = (row) => workflow(row) ?? theWorkflow;
		this.status = this.texts(columns.status);
		this.outcome = (row) => outcomes.get(this.status(row)) ?? 'Unknown';
		this.trigger = this.texts(columns.trigger);
		this.error = this.texts(columns.error);
		this.started = this.numbers(columns.start) ?? new Float64Array(table.rowCount).fill(NaN);
		const ends = this.numbers(columns.end);
		this.durations = this.numbers(columns.duration) ?? (ends && secondsBetween(this.started, ends));
		this.isTimed = this.durations !== undefined;

		for (let row = 0; row < table.rowCount; row++) if (selected?.[row] ?? true) this.rows.push(row);
		const timeOf = (row: number): number => this.started[row] || -Number.MAX_VALUE;
		this.rows.sort((a, b) => timeOf(a) - timeOf(b));
	}

	isFinished(row: number): boolean {
		return this.outcome(row) === 'Completed' || this.outcome(row) === 'Failed';
	}

	/** NaN for a run that did not finish. */
	seconds(row: number): number {
		return this.isFinished(row) ? (this.durations?.[row] ?? NaN) : NaN;
	}

	/** Someone trying a workflow out, which says nothing of how it does in service. */
	isTrial(row: number): boolean {
		return this.trials.includes(this.trigger(row));
	}

	count(outcome: Outcome, rows = this.rows): number {
		return rows.reduce((count, row) => count + Number(this.outcome(row) === outcome), 0);
	}

	byWorkflow(rows = this.rows): Map<string, number[]> {
		const groups = new Map<string, number[]>();
		for (const row of rows) memo(groups, this.workflow(row), () => []).push(row);
		return groups;
	}

	private texts(name: string | undefined): (row: number) => string | null {
		const column = this.table.columns.find((each) => each.name === name);
		if (column?.kind !== 'text') return () => null;
		return (row) => (column.codes[row] < 0 ? null : column.labels.get(column.codes[row]));
	}

	private numbers(name: string | undefined): Float64Array | undefined {
		const column = this.table.columns.find((each) => each.name === name);
		return column?.kind === 'text' ? undefined : column?.values;
	}
}
