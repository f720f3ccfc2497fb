import { duplicates, scoreOf, validDates, type Check } from '../../findings/quality/checks';
import type { TableScope } from '../../plan/table-scope';
import type { RunLog } from './log';

/** The usual checks would fault a sound log: most runs have no error, and many look alike. */
export function runChecks(scope: TableScope, log: RunLog): Check[] {
	const { t, source } = scope;
	const finished = log.rows.filter((row) => log.isFinished(row));
	const untimed = finished.filter((row) => Number.isNaN(log.seconds(row))).length;
	const unknown = log.count('Unknown');
	const outcomes: Check = {
		id: 'known_outcomes',
		label: t('runs.knownOutcomes'),
		weight: 30,
		score: scoreOf(unknown / log.rows.length, 2),
		detail: t('runs.unknownOutcomes', { count: unknown }),
		remedy: t('runs.unknownOutcomesRemedy'),
	};
	const durations: Check = {
		id: 'durations',
		label: t('runs.durations'),
		weight: 20,
		score: scoreOf(untimed / (finished.length || 1), 1),
		detail: t('runs.untimed', { count: untimed }),
		remedy: t('runs.untimedRemedy'),
	};
	// Only an id tells a run that was logged twice from two that ran at once.
	const hasRunId = source.profile.column_profile.some(
		({ name, inferred_type: type }) => type === 'id' && scope.plan.roles.ignore.includes(name),
	);
	return [
		outcomes,
		validDates(scope),
		log.isTimed && durations,
		hasRunId && duplicates(scope),
	].flatMap((check) => check || []);
}
