import type { Translator } from '../language';
import type { Profile } from '../profile/types';
import type { Meta } from './types';

const SIGNS = {
	',': 'reading.comma',
	';': 'reading.semicolon',
	'\t': 'reading.tab',
	'|': 'reading.bar',
} as const;

function signName(sign: string, t: Translator): string {
	return sign in SIGNS ? t(SIGNS[sign as keyof typeof SIGNS]) : t('common.quoted', { text: sign });
}

/** "How this file was read". */
export function readingOf(
	{ reading, source_file, row_count, column_profile }: Profile,
	t: Translator,
): Meta['reading'] {
	const { format, sheet, otherSheets, encoding, delimiter, headerRow, decimal, dateOrder } =
		reading;
	const size = { rows: row_count, columns: column_profile.length };
	const entries: [string, string | number | null | undefined][] = [
		[t('reading.file'), source_file],
		[t('reading.format'), format === 'items' ? t('reading.records') : format.toUpperCase()],
		[t('reading.size'), t('reading.rowsAndColumns', size)],
		[t('reading.sheet'), sheet],
		[t(format === 'zip' ? 'reading.files' : 'reading.sheets'), reading.combined?.sheets.join(', ')],
		[t('reading.lookups'), reading.combined?.lookups?.join(', ')],
		[t('reading.otherSheets'), otherSheets?.join(', ')],
		[t('reading.encoding'), encoding?.toUpperCase()],
		[t('reading.separator'), delimiter && signName(delimiter, t)],
		[t('reading.headerRow'), headerRow === 0 ? t('reading.noHeaderRow') : headerRow],
		[t('reading.decimal'), decimal && t(decimal === ',' ? 'reading.comma' : 'reading.point')],
		[t('reading.dateOrder'), dateOrder && t('reading.dateOrderName', { order: dateOrder })],
		[t('reading.timeZone'), reading.timeZone],
	];
	return entries.flatMap(([label, value]) => (value ? [{ label, value: String(value) }] : []));
}
