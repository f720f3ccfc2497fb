import type { Translator } from '../../language';
import { Header } from '../../profile/header';
import type { ColumnProfile } from '../../profile/types';
import { entriesOf, keyOf, splitCamelCase } from '../../profile/words';

export const OUTCOMES = ['Completed', 'Failed', 'Running', 'Cancelled', 'Unknown'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export type OutcomeWords = Partial<Record<Outcome, string>>;

export function outcomeWords(t: Translator): OutcomeWords {
	return Object.fromEntries(OUTCOMES.map((outcome) => [outcome, t(`runs.outcome.${outcome}`)]));
}

export function wordFor(outcome: Outcome, words: OutcomeWords | undefined): string {
	return words?.[outcome] ?? outcome;
}

const STATUSES: Record<Outcome, string> = {
	Completed: `success successful succeeded completed complete done ok passed pass finished
		erfolgreich erfolg abgeschlossen succes reussi termine exito exitoso completado sucesso`,
	Failed: `error errored crashed crash failed failure fail faulted exception timeout timed_out
		upstream_failed startup_failure fehler fehlgeschlagen echec echoue erreur fallido erro falha`,
	Running: `new running waiting queued pending started in_progress processing scheduled retrying
		up_for_retry deferred lauft wartend en_cours`,
	Cancelled: `canceled cancelled aborted stopped killed terminated halted skipped filtered
		abgebrochen annule cancelado`,
	Unknown: 'unknown',
};

const outcomes = new Map(
	OUTCOMES.flatMap((outcome) => entriesOf(STATUSES[outcome]).map((word) => [word, outcome])),
);

/** Nothing, for a value that is no status of a run. */
export function outcomeOf(status: string): Outcome | undefined {
	return outcomes.get(status) ?? outcomes.get(keyOf(splitCamelCase(status)));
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
	const ifYes = yes && asked && outcomes.get(asked);
	return (value) => {
		const named = outcomeOf(String(value));
		if (named || !ifYes) return named;
		return yes.includes(value) === (ifYes === 'Completed') ? 'Completed' : 'Failed';
	};
}

export function isExitCode(name: string): boolean {
	return /^(exit|return)_?(code|status)$/.test(keyOf(splitCamelCase(name)));
}
