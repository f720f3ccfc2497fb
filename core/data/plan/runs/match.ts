// A run log's columns are put into the same words and units before its figures are computed, so
// that a stored plan follows any status. Its recipe is laid over the columns as they will be then.
import type { Translator } from '../../language';
import type { ColumnProfile } from '../../profile/types';
import { timeUnitIn } from '../../profile/units';
import { Header } from '../../profile/header';
import { Evidence, Match } from '../../recipes';
import { runLogs } from '../../recipes/kinds/operations/run-logs';
import type { Binding } from '../../recipes/match/roles';
import type { Plan } from '../types';
import type { Found } from './columns';
import { outcomeReader, OUTCOMES, wordFor, type OutcomeWords } from './outcomes';
import type { RunLogColumns, RunLogPlan, RunLogRole } from './types';

const CONFIDENCE = { whole: 1, part: 0.9, none: 0.75 };

export class RunLogMatch extends Match {
	constructor(
		private readonly found: Found,
		{ profile }: Evidence,
		private readonly log: Omit<RunLogPlan, 'columns'>,
		private readonly t: Translator,
	) {
		const bindings = Object.entries(found).map(([role, { column, naming }]) => ({
			name: role,
			binding: { ...tidied(role as RunLogRole, column, log.outcomes, t), naming },
		}));
		const columns = profile.column_profile.map(
			(column) =>
				bindings.find(({ binding }) => binding.column.name === column.name)?.binding.column ??
				column,
		);
		super(
			runLogs,
			new Map(bindings.map(({ name, binding }) => [name, [binding]])),
			new Evidence({ ...profile, column_profile: columns }),
		);
	}

	/** Adds what the tidying needs. Nothing rests on the values at hand, so nothing is in doubt. */
	complete({ doubts: _none, ...plan }: Plan): Plan {
		const { status, start, duration } = this.found;
		if (!status || !start) return plan;
		const read = outcomeReader(status.column);
		const hasFailures = status.column.top_values?.some(({ value }) => read(value) === 'Failed');
		const confidence = Object.entries(this.found).map(([role, { naming }]) => [
			role,
			CONFIDENCE[naming],
		]);
		const unit =
			duration &&
			lacksUnit(duration.column) &&
			this.t('runs.noUnit', { column: duration.column.name });
		return {
			...plan,
			charts: plan.charts.filter(({ id }) => id !== 'top_failing' || hasFailures !== false),
			run_log: {
				confidence: Object.fromEntries(confidence),
				...this.log,
				columns: this.columns as RunLogColumns,
			},
			warning: [plan.warning, unit].filter(Boolean).join(' ') || null,
		};
	}
}

export function lacksUnit({ name, format, semantic }: ColumnProfile): boolean {
	return semantic !== 'empty' && format.kind !== 'duration' && !timeUnitIn(new Header(name));
}

function tidied(
	role: RunLogRole,
	given: ColumnProfile,
	words: OutcomeWords | undefined,
	t: Translator,
): Omit<Binding, 'naming'> {
	const isDate = role === 'start' || role === 'end';
	const isStatus = role === 'status';
	const column: ColumnProfile = {
		...given,
		label: t(`runs.column.${role}`),
		// The checks take an empty column for one of any kind.
		semantic: isDate ? given.semantic : 'empty',
		order: isStatus ? OUTCOMES.map((outcome) => wordFor(outcome, words)) : undefined,
	};
	return {
		role: runLogs.roles[role],
		column,
		format: { kind: isDate ? 'date' : role === 'duration' ? 'duration' : 'text' },
		per: 1,
		values: isStatus
			? { completed: [wordFor('Completed', words)], failed: [wordFor('Failed', words)] }
			: {},
		unknown: [],
	};
}
