import fc from 'fast-check';
import { Readable } from 'node:stream';
import { readTable } from '../../../../core/data/table';
import { shareColumns } from '../../../../core/data/table/sources/threads/shares';
import { cells, described, encoded, lines } from './support';

const LETTERS = {
	'utf-8': 'é日😀',
	'utf-16le': 'é日😀',
	'utf-16be': 'ßж',
	'windows-1252': 'é€ü',
	'windows-1251': 'жук',
	// The second bytes of these are "\" and "|".
	shift_jis: '表ポ能',
	gbk: '中文',
	big5: '功會',
	'euc-kr': '한글',
};

const outcome = (input, options) =>
	readTable(input, options).then(
		(table) => ({ ...described(table), reading: table.reading }),
		({ code, message }) => ({ code, message }),
	);

const fileOf = (encoding) =>
	fc.constantFrom(',', ';', '\t', '|').chain((delimiter) => {
		const unit = fc.constantFrom(...LETTERS[encoding], 'a', 'B', ' ', '"', '\n', '\r\n', delimiter);
		const quoted = fc
			.string({ unit, maxLength: 16 })
			.map((text) => `"${text.replaceAll('"', '""')}"`);
		const cell = fc.oneof(
			{ weight: 6, arbitrary: quoted },
			{ weight: 1, arbitrary: fc.constantFrom('', ' ', '"open', 'a"b', `x${delimiter}y`, 'Total') },
		);
		const row = fc.tuple(cell, fc.integer({ min: -999, max: 99_999 }), cell, fc.nat(5));
		return fc
			.tuple(
				fc.array(row, { minLength: 5, maxLength: 300, size: 'max' }),
				fc.constantFrom('\n', '\r\n'),
			)
			.map(([rows, end]) =>
				[['Name', 'Fee', 'Note', 'Beds'], ...rows].map((each) => each.join(delimiter)).join(end),
			)
			.map((text) => encoded(text, encoding));
	});

function inPieces(bytes, size) {
	const count = Math.ceil(bytes.length / size);
	return Readable.from(
		Array.from({ length: count }, (_, at) => bytes.subarray(at * size, (at + 1) * size)),
	);
}

test.each(Object.keys(LETTERS))('several threads read %s as one does', async (encoding) => {
	let tables = 0;
	await fc.assert(
		fc.asyncProperty(
			fileOf(encoding),
			fc.integer({ min: 2, max: 3 }),
			fc.boolean(),
			async (file, threads, named) => {
				const options = named ? { encoding } : {};
				const serial = await outcome(file, { ...options, threads: 1 });
				expect(await outcome(file, { ...options, threads })).toEqual(serial);
				if ('columns' in serial) tables++;
			},
		),
		{ seed: 16 + encoding.length, numRuns: 4 },
	);
	expect(tables).toBeGreaterThan(2);
});

test('a text longer than the shared ring, with line breaks in quotes, is read whole', async () => {
	const count = 70_000;
	const note = (row) => `${'long '.repeat(24)}\n"${row % 9}",\r\nend`;
	const line = (row) =>
		`K-${row},${row}.5,"${note(row).replaceAll('"', '""')}",${row > 69_000 ? 'late' : ''}`;
	const rows = Array.from({ length: count }, (_, row) => row);
	const file = Buffer.from(`Key,Fee,Note,Flag\n${rows.map(line).join('\n')}\nKey,Fee,Note,Flag\n`);
	const table = await readTable(inPieces(file, 99_991), { threads: 3 });

	expect(file.length).toBeGreaterThan(9 * 2 ** 20);
	expect(table.warnings).toEqual(['1 repeated header row left out: 70002.']);
	expect(cells(table, 'Key')).toEqual(rows.map((row) => `K-${row}`));
	expect(cells(table, 'Fee')).toEqual(rows.map((row) => row + 0.5));
	expect(cells(table, 'Note')).toEqual(rows.map(note));
	expect(cells(table, 'Flag').filter(Boolean)).toHaveLength(999);
});

test('a column of ids weighs as much as several that repeat', () => {
	const rows = Array.from({ length: 99 }, (_, row) => `a,ID-${row},b,c`);
	const dialect = { delimiter: ',', backslashEscapes: false };
	expect(shareColumns(Buffer.from(lines(...rows)), dialect, 2)[0].sort()).toEqual([0, 2, 3]);
});

test("a stream's failure ends the reading with its own error", async () => {
	async function* failing() {
		for (let piece = 0; piece < 10; piece++) yield Buffer.alloc(2 ** 20, `${'a'.repeat(125)},1\n`);
		throw new Error('The disk is gone.');
	}
	await expect(readTable(Readable.from(failing()), { threads: 2 })).rejects.toThrow('disk is gone');
});
