import { utils, write } from 'xlsx';
import { readTable } from '../../../../core/data/table';

export const read = (text, options = {}) => readTable(Buffer.from(text), options);
export const lines = (...rows) => rows.join('\n') + '\n';
export const names = (table) => table.columns.map(({ name }) => name);
export const column = (table, name) => table.columns.find((each) => each.name === name);

/** A column as plain values: null for missing, ISO text for dates. */
export function cells(table, name) {
	const { kind, values, codes, labels } = column(table, name);
	if (kind === 'text')
		return Array.from(codes, (code: number) => (code < 0 ? null : labels.get(code)));
	const iso = (ms) => new Date(ms).toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, '');
	return Array.from(values, (value) =>
		Number.isNaN(value) ? null : kind === 'date' ? iso(value) : value,
	);
}

export const contents = (table) =>
	Object.fromEntries(names(table).map((name) => [name, cells(table, name)]));

/** Everything about a table that a later stage can see, comparable with `toEqual`. */
export const described = (table) => ({
	warnings: table.warnings,
	columns: table.columns.map(({ values, codes, labels, ...rest }) => ({
		...rest,
		cells: cells(table, rest.name),
	})),
});

/** Reads values as the one column of interest in a tab-separated file. */
export async function readColumn(name, values, options = {}) {
	const table = await read(
		lines(`Item\t${name}`, ...values.map((value, row) => `item ${row}\t${value}`)),
		{ headerRow: 1, keepNoteRows: true, ...options },
	);
	return { ...column(table, name), table, cells: cells(table, name), warnings: table.warnings };
}

/** A sheet is its rows, or `{ rows, merges, hidden }`. A cell may be `{ t, v, z }`. */
export function workbook(sheets, bookType = 'xlsx', options = {}) {
	const book = utils.book_new();
	book.Workbook = { Sheets: [] };
	for (const [name, sheet] of Object.entries(sheets)) {
		const { rows, merges = [], hidden = false } = Array.isArray(sheet) ? { rows: sheet } : sheet;
		utils.book_append_sheet(
			book,
			{ ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) },
			name,
		);
		book.Workbook.Sheets.push({ name, Hidden: hidden ? 1 : 0 });
	}
	return write(book, { type: 'buffer', bookType, compression: true, ...options });
}

/** Text in a legacy encoding, by inverting the platform's decoder. */
export function encoded(text, encoding) {
	if (encoding === 'utf-8' || encoding === 'utf-16le') return Buffer.from(text, encoding);
	if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
	const bytesOf = byteTable(encoding);
	return Buffer.from(
		[...text].flatMap((character) =>
			character < '\x80' ? character.charCodeAt(0) : bytesOf.get(character),
		),
	);
}

const byteTables = new Map();

function byteTable(encoding) {
	if (!byteTables.has(encoding)) {
		const decoder = new TextDecoder(encoding);
		const table = new Map();
		const add = (...bytes) =>
			table.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
		for (let lead = 0x80; lead <= 0xff; lead++) {
			add(lead);
			if (!/^(windows|mac)/.test(encoding))
				for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
		}
		byteTables.set(encoding, table);
	}
	return byteTables.get(encoding);
}
