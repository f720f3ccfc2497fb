import type { Translator } from '../../language';
import type { Grouping, Category } from '../types';
import { isoOf, partLabel, periodLabel } from '../time/periods';
import type { Source } from './types';

export const BLANK_KEY = '';

/** The cell value behind key `index`, as a filter takes it; -1 is the blank. */
export function keyText(source: Source, grouping: Grouping, index: number): string {
	if (index < 0) return BLANK_KEY;
	const keys = source.keys(grouping);
	if (!(keys instanceof Float64Array)) return keys.get(index);
	if (grouping.part) return partLabel(keys[index], grouping.part, 'en', 'long');
	if (source.column(grouping.column).kind !== 'date') return String(keys[index]);
	return isoOf(keys[index], grouping.step === 'hour');
}

export function categoryOf(
	source: Source,
	grouping: Grouping,
	index: number,
	t: Translator,
): Category {
	if (index < 0) return { key: BLANK_KEY, label: t('common.blank') };
	const keys = source.keys(grouping);
	const key = keyText(source, grouping, index);
	if (!(keys instanceof Float64Array)) return { key, label: key };
	const value = keys[index];
	const { kind, format, yes } = source.column(grouping.column);
	if (grouping.part) return { key, label: partLabel(value, grouping.part, t.locale, 'short') };
	if (kind === 'date') return { key, label: periodLabel(value, grouping.step ?? 'day', t) };
	if (yes) return { key, label: t(yes.includes(value) ? 'common.yes' : 'common.no') };
	// Years and codes take no thousands separator.
	const isPlain = format.kind === 'number' && !format.unit && Number.isInteger(value);
	return { key, label: isPlain ? key : t.value(value, format, 'exact') };
}
