import type { Column, DateColumn, Labels, NumberColumn, Table, TextColumn } from './types';

type Maybe<T> = T | null | undefined;

/** `texts` must be distinct. */
export function labelsOf(texts: readonly string[]): Labels {
	return { size: texts.length, get: (code) => texts[code] };
}

/** Null, undefined and the empty text are missing. */
export function textColumn(name: string, texts: readonly Maybe<string>[]): TextColumn {
	const known = new Map<string, number>();
	const codes = Int32Array.from(texts, (text) => {
		if (!text) return -1;
		if (!known.has(text)) known.set(text, known.size);
		return known.get(text) as number;
	});
	return { name, kind: 'text', codes, labels: labelsOf([...known.keys()]), invalidCount: 0 };
}

export function numberColumn(name: string, numbers: readonly Maybe<number>[]): NumberColumn {
	const values = Float64Array.from(numbers, (value) => value ?? NaN);
	return { name, kind: 'number', values, invalidCount: 0 };
}

/** Each date is wall-clock milliseconds, a `Date` read in UTC, or ISO text with no offset. */
export function dateColumn(
	name: string,
	dates: readonly Maybe<number | string | Date>[],
): DateColumn {
	const values = Float64Array.from(dates, (date) => {
		if (typeof date !== 'string') return Number(date ?? NaN);
		return Date.parse(date.includes('T') && !date.endsWith('Z') ? `${date}Z` : date);
	});
	const hasTime = values.some((value) => Math.abs(value % 86_400_000) > 0);
	return { name, kind: 'date', values, hasTime, invalidCount: 0 };
}

/** The column with the given rows, in that order. A row of -1 is missing. */
export function rowsOf<T extends Column>(column: T, rows: Int32Array): T {
	if (column.kind === 'text')
		return { ...column, codes: rows.map((row) => column.codes[row] ?? -1) };
	const values = new Float64Array(rows.length).map((_, at) => column.values[rows[at]] ?? NaN);
	return { ...column, values };
}

/** A table of ready-made columns of one length. */
export function tableOf(columns: Column[], fileName: string | null = null): Table {
	const [first] = columns;
	const rowCount = !first ? 0 : first.kind === 'text' ? first.codes.length : first.values.length;
	return { fileName, rowCount, columns, reading: { format: 'items' }, warnings: [] };
}
