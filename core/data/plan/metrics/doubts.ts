import { translatorFor } from '../../language';
import type { Profile } from '../../profile/types';
import { doubtsAbout, unmatchedValues } from '../../query/doubts';
import { parseFormula, type Formula } from '../../query/formula';
import type { Measure } from '../../query/types';
import type { Table } from '../../table/types';

/** What is valid in a user's formulas, but probably not meant. */
export function doubtsOn(
	measures: Measure[],
	filter: Formula[],
	profile: Profile,
	table?: Table,
): string[] {
	const t = translatorFor();
	const owned = [
		...filter.map((formula) => ({ owner: t('metrics.filter'), formula })),
		...measures.map(({ label, formula }) => ({ owner: label, formula: parseFormula(formula) })),
	];
	const doubts = [
		...owned.flatMap(({ owner, formula }) =>
			unmatchedValues(formula, profile, table).map((each) =>
				t('metrics.noSuchValue', { owner, ...each }),
			),
		),
		...measures.flatMap((measure) => doubtsAbout(measure, measure.label, profile, t)),
	];
	return [...new Set(doubts)];
}
