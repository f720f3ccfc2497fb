import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { dateColumn, numberColumn, tableOf, textColumn } from './build';
import type { Column, ReadOptions, Table } from './types';

export { dateColumn, labelsOf, numberColumn, tableOf, textColumn } from './build';

export async function readTable(
	input: Uint8Array | Readable | object[],
	options: ReadOptions = {},
): Promise<Table> {
	const rows = Array.isArray(input)
		? itemRows(input)
		: await fileRows(input instanceof Uint8Array ? Buffer.from(input) : await buffer(input));
	const filled = rows.map((row) => row.filter((cell) => cell !== '').length);
	const widest = Math.max(0, ...filled.slice(0, 30));
	const start = filled.findIndex((count) => count > widest * 0.7);
	const body = rows.filter((_, index) => index > start && filled[index] > 0);
	const columns = (rows[start] ?? []).map((name, index) =>
		typed(
			String(name).trim() || `Column ${index + 1}`,
			body.map((row) => row[index]),
		),
	);
	return tableOf(columns, options.fileName ?? null);
}

function itemRows(items: object[]): unknown[][] {
	const names = [...new Set(items.flatMap((item) => Object.keys(item)))];
	return [names, ...items.map((item) => names.map((name) => Reflect.get(item, name) ?? ''))];
}

async function fileRows(bytes: Buffer): Promise<unknown[][]> {
	if (bytes[0] === 0x50 && bytes[1] === 0x4b) return await sheetRows(bytes);
	if (bytes[0] === 0xd0) return await sheetRows(bytes);
	const text = bytes.toString().trim();
	if (text[0] === '{') return itemRows(text.split('\n').map((line) => JSON.parse(line)));
	return (await import('papaparse')).parse<string[]>(text).data;
}

async function sheetRows(bytes: Buffer): Promise<unknown[][]> {
	const { read, utils } = await import('xlsx');
	const book = read(bytes, { cellDates: true });
	return utils.sheet_to_json(book.Sheets[book.SheetNames[0]], { header: 1, defval: '', UTC: true });
}

function typed(name: string, cells: unknown[]): Column {
	const texts = cells.map((cell) =>
		cell instanceof Date ? cell.toISOString() : String(cell ?? '').trim(),
	);
	const values = texts.map((text) => (text === '' || text === 'NULL' ? null : text));
	const all = (pattern: RegExp): boolean =>
		values.some(Boolean) && values.every((text) => text === null || pattern.test(text));
	if (all(/^\d{4}-\d\d(-\d\d([T ][\d:.]+Z?)?)?$/)) {
		return dateColumn(
			name,
			values.map((text) => text?.replace(' ', 'T')),
		);
	}
	if (!all(/^-?(0|[1-9]\d*)(\.\d+)?$/)) return textColumn(name, values);
	return numberColumn(
		name,
		values.map((text) => (text === null ? null : Number(text))),
	);
}
