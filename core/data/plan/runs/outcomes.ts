import type { Translator } from '../../language';
import { Header } from '../../profile/header';
import type { ColumnProfile } from '../../profile/types';
import { keyOf, splitCamelCase } from '../../profile/words';
import { RUN_STATUSES } from '../../recipes/kinds/operations/run-logs';
import { classOf } from '../../recipes/match/names';

export const OUTCOMES = ['Completed', 'Failed', 'Running', 'Cancelled', 'Unknown'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export type OutcomeWords = Partial<Record<Outcome, string>>;

export function outcomeWords(t: Translator): OutcomeWords {
	return Object.fromEntries(OUTCOMES.map((outcome) => [outcome, t(`runs.outcome.${outcome}`)]));
}

export function wordFor(outcome: Outcome, words: OutcomeWords | undefined): string {
	return words?.[outcome] ?? outcome;
}

const OF_CLASS: Record<keyof typeof RUN_STATUSES, Outcome> = {
	success: 'Completed',
	completed: 'Completed',
	error: 'Failed',
	failed: 'Failed',
	running: 'Running',
	cancelled: 'Cancelled',
	unknown: 'Unknown',
};

/** Nothing, for a value that is no status of a run. */
export function outcomeOf(status: string): Outcome | undefined {
	return OF_CLASS[classOf(status, RUN_STATUSES) as keyof typeof OF_CLASS];
}

type OutcomeReader = (value: string | number) => Outcome | undefined;

/** Reads a column of statuses, of exit codes, or of yes and no under a header such as "failed". */
export function outcomeReader({ name, true_values: yes }: ColumnProfile): OutcomeReader {
	const { words } = new Header(name);
	if (isExitCode(name)) {
		return (value) => {
			if (Number.isInteger(Number(value))) return Number(value) === 0 ? 'Completed' : 'Failed';
			return undefined;
		};
	}
	// "Finished" and "done" say only that a run is over.
	const asked = words.findLast((word) => /^(succe\w+|ok|passed|fail\w*|error)$/.test(word));
	const ifYes = yes && asked && outcomeOf(asked);
	return (value) => {
		const named = outcomeOf(String(value));
		if (named || !ifYes) return named;
		return yes.includes(value) === (ifYes === 'Completed') ? 'Completed' : 'Failed';
	};
}

export function isExitCode(name: string): boolean {
	return /^(exit|return)_?(code|status)$/.test(keyOf(splitCamelCase(name)));
}
