import { aggregatesLeftOut } from '../plan/cautions';
import type { Profile } from '../profile/types';
import { MIN_ROWS_FOR_CHARTS } from '../query/scope';
import { total } from '../query/engine/aggregate';
import { restricted, ROWS } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import { unfinishedNote } from '../query/time/notes';
import { isFiner, isoOf, periodLabel } from '../query/time/periods';
import type { Meta } from './types';
import { counted } from '../language/words';
import { currenciesHeld } from '../query/currencies';
import { isOneOf } from '../query/formula/simple';

const SMALL_SAMPLE = 100;

export function periodOf(scope: TableScope): Meta['period'] {
	const calendar = scope.calendar();
	if (!calendar) return null;
	const { firstDay, lastDay, cadence } = calendar;
	const step = isFiner(cadence, 'month') ? 'day' : cadence;
	const labels = [firstDay, lastDay].map((day) => periodLabel(day, step, scope.locale));
	return { from: isoOf(firstDay), to: isoOf(lastDay), label: [...new Set(labels)].join(' – ') };
}

/** What a reader should know before the figures, the weightiest first, a sentence each. */
export function notesOf(scope: TableScope): string[] {
	const { rowCount, plan, locale } = scope;
	if (rowCount === 0) return [];
	const rows = counted(rowCount, plan.row_noun, locale);
	const timeline = rowCount >= MIN_ROWS_FOR_CHARTS ? scope.trendTimeline() : null;
	const sample =
		rowCount < MIN_ROWS_FOR_CHARTS
			? `With only ${rows}, there is too little for charts.`
			: `This is a small sample of ${rows}, so read any pattern with care.`;
	return [
		currencyNote(scope),
		...(scope.source.profile.notes ?? []),
		...aggregateNotes(scope),
		...balanceNotes(scope),
		rowCount < SMALL_SAMPLE ? sample : null,
		timeline && unfinishedNote(scope, timeline),
	].filter((note) => note !== null);
}

function aggregateNotes({ source, plan }: TableScope): string[] {
	return aggregatesLeftOut(plan.filter, source.profile);
}

/** A balance may follow the day of booking and not the value date. */
function balanceNotes({ source: { profile, dateColumn } }: TableScope): string[] {
	return profile.column_profile
		.filter(
			({ closing_row: closing = {} }) =>
				dateColumn && Object.keys(closing).length > 0 && !closing[dateColumn],
		)
		.map(
			({ label }) =>
				`${label} has no closing figure, since it does not follow the order of "${dateColumn}".`,
		);
}

function currencyNote({ source, plan, rowCount, locale }: TableScope): string | null {
	const [held] = currenciesHeld(plan.measure, source.profile);
	if (held?.currency === undefined) return null;
	const kept = held.currency;
	const only = isOneOf(held.column.currency_column ?? '', [kept]);
	const others = rowCount - total(source, restricted(ROWS, only));
	const rows = counted(others, plan.row_noun, locale);
	return others > 0
		? `${plan.measure.label} covers ${kept} only, leaving out ${rows} in other currencies.`
		: null;
}

const DELIMITERS: Record<string, string> = {
	',': 'Comma',
	';': 'Semicolon',
	'\t': 'Tab',
	'|': 'Bar',
};
const DATE_ORDERS = { dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' };

/** "How this file was read". */
export function readingOf(
	{ reading, source_file, row_count, column_profile }: Profile,
	locale: string,
): Meta['reading'] {
	const { format, sheet, otherSheets, encoding, delimiter, headerRow, decimal, dateOrder } =
		reading;
	const size = `${counted(row_count, 'row', locale)}, ${counted(column_profile.length, 'column', locale)}`;
	const entries = {
		File: source_file,
		Format: format === 'items' ? 'Records' : format.toUpperCase(),
		Size: size,
		Sheet: sheet,
		'Sheets not read': otherSheets?.join(', '),
		Encoding: encoding?.toUpperCase(),
		Separator: delimiter && (DELIMITERS[delimiter] ?? `“${delimiter}”`),
		'Header row': headerRow === 0 ? 'None' : headerRow,
		'Decimal sign': decimal && (decimal === ',' ? 'Comma' : 'Point'),
		'Date order': dateOrder && DATE_ORDERS[dateOrder],
		'Time zone': reading.timeZone,
	};
	return Object.entries(entries).flatMap(([label, value]) =>
		value ? [{ label, value: String(value) }] : [],
	);
}
