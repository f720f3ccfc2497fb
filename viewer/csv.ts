import type { Translator } from '../core/data/language';
import type { DataTable } from '../core/data/dashboard/types';

type Column = DataTable['columns'][number];

const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(?:[.,]\d+)*%?$/;
const DURATION_UNITS = new Map([
	[0.001, 'ms'],
	[1, 's'],
	[60, 'min'],
	[3600, 'h'],
	[86_400, 'days'],
]);

/** Figures are unformatted, for further sums. The byte-order mark tells Excel that it is UTF-8. */
export function toCsv({ columns, rows }: DataTable, t: Translator): string {
	const lines = [
		columns.map((column) => textField(heading(column, t))),
		...rows.map((row) => row.map((value, index) => field(value, columns[index], t))),
	];
	return `\ufeff${lines.map((line) => `${line.join(',')}\r\n`).join('')}`;
}

export function downloadCsv(table: DataTable, t: Translator): void {
	const link = document.createElement('a');
	link.href = URL.createObjectURL(new Blob([toCsv(table, t)], { type: 'text/csv;charset=utf-8' }));
	const words = table.title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [t('page.csvName')];
	link.download = `${words.join('-').slice(0, 80)}.csv`;
	link.click();
	// Safari reads the blob only once the reader has allowed the download.
	setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A bare duration means nothing without its unit. */
function heading({ label, format }: Column, t: Translator): string {
	const unit = format.kind === 'duration' && DURATION_UNITS.get(format.scale ?? 1);
	return unit ? t('page.csvDuration', { label, unit }) : label;
}

function field(value: string | number | null, { format }: Column, t: Translator): string {
	if (value === null) return '';
	if (typeof value === 'string') return textField(value);
	return format.kind === 'time_of_day' ? t.value(value, format) : String(value);
}

function textField(text: string): string {
	const inert = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
	return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
