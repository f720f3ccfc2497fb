import { applyRecipe, type Evidence } from '../../recipes';
import { runLogs } from '../../recipes/kinds/operations/run-logs';
import type { Fields } from '../fields';
import type { RecipeWishes } from '../recipe/choice';
import type { Pins } from '../roles/pins';
import { checkedOptions, madeSure, runLogColumns } from './columns';
import { RunLogMatch } from './match';
import { outcomeWords } from './outcomes';
import { RUN_LOG_ROLES } from './types';

export { checkMinutesSaved } from './columns';
export { RunLogMatch, runLogs };

/** The recipe of run logs on a table that is recognised as one, or else at the user's word. */
export function runLogMatch(
	fields: Fields,
	{ runLog, recipeColumns = {}, storedLog }: RecipeWishes,
	pins: Pins,
	evidenceWithout: (columns: string[]) => Evidence,
	isRecognised = false,
): RunLogMatch {
	const isOwn = ([role]: [string, unknown]): boolean => RUN_LOG_ROLES.some((own) => own === role);
	const pinned = Object.entries(recipeColumns);
	const given = checkedOptions(runLog === true ? {} : runLog || {}, fields);
	const named = { ...Object.fromEntries(pinned.filter(isOwn)), ...given };
	if (pins.date?.semantic === 'date') named.start ??= pins.date.name;

	const taken = RUN_LOG_ROLES.flatMap((role) => fields.find(named[role])?.name ?? []);
	const others = Object.fromEntries(pinned.filter((pin) => !isOwn(pin)));
	const match = applyRecipe(runLogs, evidenceWithout(taken), others);
	const found = runLogColumns(match, named, fields);
	const minutes = named.minutesSaved;
	const log = storedLog ?? {
		outcomes: outcomeWords(fields.t),
		...(minutes ? { time_saved: [{ minutes }] } : {}),
	};
	return new RunLogMatch(
		isRecognised ? found : madeSure(found, fields),
		match.evidence,
		log,
		fields.t,
	);
}
