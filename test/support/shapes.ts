import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dateColumn, numberColumn, tableOf, textColumn } from '../../core/data/table/build';

const FOLDER = join(__dirname, '../unit/data/profile/shapes');
const DAY = 86_400_000;
const START = Date.UTC(2023, 0, 1);

export function seeded(seed) {
	let state = seed * 7919 + 1;
	return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const round = (value, places = 2) => Number(value.toFixed(places));
const letters = (index) =>
	[...index.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('');

/** Each takes its arguments as texts, and gives a cell for `{ row, random }`. */
const MAKERS = {
	seq: ({ row }, from = 1) => row + Number(from),
	serial: ({ row, random }, from) => Number(from) + row * 37 + Math.floor(random() * 30),
	key: ({ row, random }, size) => `K-${1000 + (size ? Math.floor(random() * size) : row)}`,
	int: ({ random }, low, high) => Number(low) + Math.floor(random() * (high - low + 1)),
	dec: ({ random }, low, high, places) => round(Number(low) + random() * (high - low), places),
	cash: ({ random }, most) => round(1 + random() ** 3 * most),
	count: ({ random }, most) => Math.round(random() ** 3 * most),
	cat: ({ random }, size) => `Kind ${letters(Math.floor(random() * size))}`,
	cycle: ({ row }, size) => `Kind ${letters(row % size)}`,
	of: ({ random }, ...words) => {
		const values = words.join(' ').split('/');
		const value = values[Math.floor(random() * values.length)];
		return Number.isNaN(Number(value)) ? value : Number(value);
	},
	name: ({ row }) => `Alex N${letters(row + 700)}`,
	prose: ({ row }) =>
		`It took longer than we had been told, and nobody rang back about case ${row}.`,
	date: ({ random }, days = 730) => new Date(START + Math.floor(random() * days) * DAY),
	time: ({ random }, days = 90) => new Date(START + Math.floor(random() * days * 1440) * 60_000),
	daily: ({ row }, each = 1) => new Date(START + Math.floor(row / each) * DAY),
	hourly: ({ row }) => new Date(START + row * 3_600_000),
	monthly: ({ row }, each = 1) => new Date(Date.UTC(2015, Math.floor(row / each))),
	yearly: ({ row }, each = 1) => 1990 + Math.floor(row / each),
	/** These three take the positions of earlier columns, from 1. */
	times: ({ cells }, a, b) => round(cells[a - 1] * cells[b - 1]),
	plus: ({ cells }, a, b) => round(cells[a - 1] + cells[b - 1]),
	running: ({ cells, above }, a) => round((above ?? 5000) + cells[a - 1]),
};

function columnOf(name, cells) {
	const first = cells.find((cell) => cell !== null);
	if (first instanceof Date) return dateColumn(name, cells);
	return typeof first === 'number' ? numberColumn(name, cells) : textColumn(name, cells);
}

/** A table from `[header, cells]` pairs, with no reader in between. null is missing. */
export const tableFrom = (entries) =>
	tableOf(entries.map(([name, cells]) => columnOf(name, cells)));

/** `[header, cells]` pairs from columns written as "Header = maker arguments", parted by ";". */
export function generate(rows, columns, seed = 1) {
	const random = seeded(seed);
	const specs = columns.split(';').map((column) => column.split(' = ').map((part) => part.trim()));
	const entries = specs.map(([name]) => [name, []]);
	for (let row = 0; row < rows; row++) {
		const cells = [];
		for (const [index, [, recipe]] of specs.entries()) {
			const [maker, ...settings] = recipe.split(' ');
			const made = entries[index][1];
			cells.push(MAKERS[maker]({ row, random, cells, above: made.at(-1) }, ...settings));
			made.push(cells[index]);
		}
	}
	return entries;
}

export const generated = (rows, columns, seed) => tableFrom(generate(rows, columns, seed));

/** The model-labelled tables of `test/unit/data/profile/shapes`, whose README gives the format. */
export function shapes() {
	return readdirSync(FOLDER)
		.filter((file) => file.endsWith('.txt'))
		.flatMap((file) => readFileSync(join(FOLDER, file), 'utf8').trim().split('\n\n'))
		.map((block) => {
			const [heading, ...lines] = block.split('\n');
			const [name, rows, measures, dates] = heading.split('; ');
			const columns = lines.join('; ');
			const choices = (text) => text.split('|').map((each) => (each === '-' ? null : each));
			return {
				name,
				entries: generate(Number(rows), columns),
				measures: choices(measures),
				dates: choices(dates),
				kinds: columns.split(';').map((column) => column.split(' = ')[2].trim().split('|')),
			};
		});
}

/** What the shapes call a column: its aggregation if it is numeric, or else its type. */
export function kindOf({ inferred_type: type, aggregation }) {
	const names = { categorical: 'cat', boolean: 'bool', average: 'avg' };
	const kind = type === 'numeric' ? aggregation : type;
	return names[kind] ?? kind;
}
