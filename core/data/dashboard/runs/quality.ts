import { duplicates, scoreOf, validDates, type Check } from '../../findings/quality/checks';
import type { TableScope } from '../../plan/table-scope';
import { counted } from '../../language/words';
import type { RunLog } from './log';

/** The usual checks would fault a sound log: most runs have no error, and many look alike. */
export function runChecks(scope: TableScope, log: RunLog): Check[] {
	const { locale, source } = scope;
	const finished = log.rows.filter((row) => log.isFinished(row));
	const untimed = finished.filter((row) => Number.isNaN(log.seconds(row))).length;
	const unknown = log.count('Unknown');
	const lack = (count: number, noun: string, what: string): string =>
		count === 0
			? `Every ${noun} has a ${what}.`
			: `${counted(count, noun, locale)} ${count > 1 ? 'have' : 'has'} no ${what}.`;
	const outcomes: Check = {
		id: 'known_outcomes',
		label: 'Known outcomes',
		weight: 30,
		score: scoreOf(unknown / log.rows.length, 2),
		detail: lack(unknown, 'run', 'known outcome'),
		remedy: 'Record how each run ended, since one of unknown outcome may have failed.',
	};
	const durations: Check = {
		id: 'durations',
		label: 'Durations',
		weight: 20,
		score: scoreOf(untimed / (finished.length || 1), 1),
		detail: lack(untimed, 'finished run', 'duration'),
		remedy: 'Record when each run ended, so that the durations cover them all.',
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
