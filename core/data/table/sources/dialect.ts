import { parseNumber } from '../cells/number';
import { CsvScanner, type Dialect } from './csv-scanner';

// In a tie the earlier wins: a comma is the likeliest to be part of a value.
const DELIMITERS = ['\t', ';', '|', ',', '\x1f', '\x01'];
const RARE_DELIMITERS = ['~', '^', ':', ' '];
const SAMPLE_ROWS = 200;

interface SampleRow {
	width: number;
	cells: string[];
}

export const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i;

/** Works out how a text is split into cells, from its start. */
export function detectDialect(head: Buffer, whole: boolean, chosen?: string): Dialect {
	const text = head.toString('latin1');
	const backslashEscapes =
		/[^\\]\\"[^,;\t|\r\n"]/.test(text) && !/[^\\,;\t|\r\n"]""[^,;\t|\r\n]/.test(text);
	const quote = isSingleQuoted(text) ? "'" : undefined;
	const sample = (delimiter: string): SampleRow[] =>
		text.includes(delimiter) ? sampleRows(head, whole, { delimiter, backslashEscapes, quote }) : [];
	const delimiter =
		chosen ?? SEP_LINE.exec(text)?.[1] ?? bestDelimiter(sample) ?? absentDelimiter(text);
	return { delimiter, backslashEscapes, quote };
}

/** An apostrophe is mostly a letter. It quotes if it wraps the header's names, or keeps rows in shape. */
function isSingleQuoted(text: string): boolean {
	if (!text.includes("'") || /(?:^|[,;\t|])"/m.test(text)) return false;
	const lines = text.split(/[\r\n]+/, SAMPLE_ROWS);
	if (lines.slice(0, 5).some((line) => /^'[^']*'(?:[,;\t|] ?'[^']*')+$/.test(line))) return true;
	return [...',;\t|'].some((delimiter) => {
		const width = (line: string): number => line.split(delimiter).length;
		const field = new RegExp(`(?<=^|[${delimiter}])'(?:[^']|'')*'(?=$|[${delimiter}])`, 'g');
		const long = lines.filter((line) => width(line) > width(lines[0]));
		const fits = (line: string): boolean => width(line.replace(field, '')) === width(lines[0]);
		return width(lines[0]) > 1 && long.length > 0 && long.every(fits);
	});
}

function bestDelimiter(sample: (delimiter: string) => SampleRow[]): string | undefined {
	const scores = DELIMITERS.map((delimiter) => score(sample(delimiter), delimiter));
	const best = Math.max(...scores);
	if (best > 0) return DELIMITERS[scores.indexOf(best)];
	return RARE_DELIMITERS.find((delimiter) => isPlainTable(sample(delimiter)));
}

/** For a single column, whose commas are part of its values. */
function absentDelimiter(text: string): string {
	const alone = /^[\s"]*([,;|])[\s",;|]*$/.exec(text)?.[1];
	if (alone) return alone;
	return [',', ';', '\t'].find((delimiter) => !text.includes(delimiter)) ?? '\x1f';
}

function sampleRows(head: Buffer, whole: boolean, dialect: Dialect): SampleRow[] {
	const rows = new Map<number, SampleRow>();
	const scanner = new CsvScanner(dialect, {
		putBytes(row, column, bytes, start, end) {
			if (!rows.has(row)) {
				if (rows.size === SAMPLE_ROWS) return;
				rows.set(row, { width: 0, cells: [] });
			}
			const sampled = rows.get(row) as SampleRow;
			sampled.width = column + 1;
			const cell = bytes.toString('utf8', start, end).trim();
			if (cell) sampled.cells.push(cell);
		},
	});
	scanner.write(head);
	if (whole) scanner.end();
	return [...rows.values()].filter(({ cells }) => cells.length > 0 && !cells[0].startsWith('# '));
}

/** High where rows have the same width and no cell still holds a separator. */
function score(rows: SampleRow[], delimiter: string): number {
	const split = rows.filter(({ width }) => width > 1);
	if (split.length === 0 || isOneColumn(rows, split, delimiter)) return 0;
	const widths = new Map<number, number>();
	for (const { width } of split) widths.set(width, (widths.get(width) ?? 0) + 1);
	const cells = rows.flatMap((row) => row.cells);
	const clean = cells.filter((cell) => !/[\t;|]|,\S|^"|"$/.test(cell) || parseNumber(cell));
	return (
		(Math.max(...widths.values()) + split.length) / rows.length + (2 * clean.length) / cells.length
	);
}

function isOneColumn(rows: SampleRow[], split: SampleRow[], delimiter: string): boolean {
	if (rows[0].width > 1) return false;
	if (split.every(({ cells }) => parseNumber(cells.join(delimiter)))) return true;
	// Under a title, a table has a run of split rows. Values with a separator in them are scattered.
	const below = rows.slice(rows.indexOf(split[0]), rows.indexOf(split[split.length - 1]) + 1);
	return split.length < 2 || split.length < below.length * 0.6;
}

/** A rare separator needs a header of words over rows that all have its width and a number. */
function isPlainTable([header, ...rows]: SampleRow[]): boolean {
	return (
		rows.length >= 2 &&
		header.width >= 3 &&
		!header.cells.some(parseNumber) &&
		rows.every(({ width, cells }) => width === header.width && cells.some(parseNumber))
	);
}
