import type { Translator } from '../language';
import { leadColumn } from '../query/engine/quantity';
import type { Context } from './context';
import { isThing } from './noun';
import { isTelling } from './roles/measure';

/** The guesses that the headline of a table with no recipe rests on. */
export function genericDoubts(context: Context, t: Translator): string[] {
	const { fields, measure, isChosen, noun, rankedMeasures } = context;
	if (isChosen || fields.rowCount === 0) return [];
	const primary = fields.find(leadColumn(measure));
	if (!primary)
		return isThing(noun) && !rankedMeasures.some(isTelling) ? [] : [t('review.counted')];
	const names = { column: primary.name, figure: measure.label };
	// A currency sign in the cells tells that it is money, and not which money.
	const isNamed =
		primary.derived_from ??
		primary.header.year ??
		(isTelling(primary) && !primary.header.isUnknown);
	return isNamed ? [] : [t('review.unnamed', names)];
}
