import { mixNumber, mixWord } from '../../../common/hash';
import { ClearsightError } from '../../../common/errors';
import { tableOf } from '../build';
import { isEmpty } from '../codes';
import { Job } from '../job';
import { readPart, type Part } from '../part';
import type { Sheet } from '../sources/sheets';
import type { Column, ColumnOverride, Labels, NumberColumn } from '../types';
import { quoted } from '../wording';
import { folded, saysCode, saysMonth, saysYear } from '../words';

/** A sheet or file that has been read. */
export interface Piece extends Part {
	sheet: Sheet;
	name: string;
	rowCount: number;
	/** Holds its own warnings and decisions. */
	job: Job;
}

export async function readPiece(
	sheet: Sheet,
	parent: Job,
	settled: ColumnOverride[] = [],
): Promise<Piece> {
	const chosen = parent.options.columns ?? [];
	const columns = [
		...settled.map((each) => ({ ...each, ...chosen.find(({ name }) => name === each.name) })),
		...chosen,
	];
	const job = new Job({ ...parent.options, columns });
	Object.assign(job.decided, parent.decided, { sheet: sheet.name });
	const grid = await sheet.read(job);
	if (grid.rowCount === 0) {
		const advice = 'Choose a sheet that has data, or export the workbook again.';
		throw new ClearsightError(`The sheet ${quoted(sheet.name)} is empty.`, advice, 'empty_file');
	}
	const part = await readPart(grid, job);
	return { ...part, sheet, name: sheet.name.trim(), rowCount: tableOf(part.columns).rowCount, job };
}

/** Headers and keys are the same whatever their case, accents and spacing. */
export const looseName = (name: string): string => folded(name).replace(/[\s_.:*-]+/g, '');

export const isUnnamed = ({ name }: Column): boolean => /^Column \d+$/.test(name);

export function columnLike({ columns }: Pick<Part, 'columns'>, name: string): Column | undefined {
	return (
		columns.find((column) => column.name === name) ??
		columns.find((column) => looseName(column.name) === looseName(name))
	);
}

export const datesOf = ({ columns }: Pick<Part, 'columns'>): Column | undefined =>
	columns.find(({ kind }) => kind === 'date');

/** The number columns that are neither codes, row numbers nor parts of a date. */
export function measuresOf({ columns }: Pick<Part, 'columns'>): NumberColumn[] {
	return columns.filter(
		(column): column is NumberColumn =>
			column.kind === 'number' &&
			!saysCode(column.name) &&
			!(column.name.split(' ').length === 1 && (saysYear(column.name) || saysMonth(column.name))) &&
			!(
				column.values.length > 2 &&
				column.values.every((value, row) => value === column.values[0] + row)
			),
	);
}

const labelHashes = new WeakMap<object, Int32Array>();

/** A number of 53 bits for each row, which equal rows share from one sheet to another. */
function fingerprints(columns: (Column | undefined)[], rowCount: number): Float64Array {
	const [low, high] = [new Int32Array(rowCount), new Int32Array(rowCount).fill(0x5bd1e995)];
	for (const column of columns) {
		const hashes =
			column?.kind === 'text' && !isEmpty(column) ? hashesOf(column.labels) : undefined;
		for (let row = 0; row < rowCount; row++) {
			let value = NaN;
			if (column && column.kind !== 'text') value = column.values[row];
			else if (column && hashes && column.codes[row] >= 0) value = hashes[column.codes[row]];
			low[row] = mixNumber(low[row], value);
			high[row] = mixNumber(high[row] + 1, value);
		}
	}
	return new Float64Array(rowCount).map(
		(_, row) => (high[row] >>> 11) * 2 ** 32 + (low[row] >>> 0),
	);
}

function hashesOf(labels: Labels): Int32Array {
	const known = labelHashes.get(labels);
	if (known) return known;
	const hashes = new Int32Array(labels.size).map((_, code) => {
		const text = labels.get(code).toLowerCase();
		let hash = text.length;
		for (let at = 0; at < text.length; at++) hash = mixWord(hash, text.charCodeAt(at));
		return hash;
	});
	labelHashes.set(labels, hashes);
	return hashes;
}

/** Fingerprints in order, for counting what two sheets share without a map of millions. */
export class Prints {
	private readonly sorted: Float64Array;

	constructor(piece: Piece, names: string[]) {
		this.sorted = fingerprints(
			names.map((name) => columnLike(piece, name)),
			piece.rowCount,
		).sort();
	}

	get size(): number {
		return this.sorted.length;
	}

	/** The share of the rows that differ from all before them. */
	get variety(): number {
		const { sorted } = this;
		return (
			sorted.reduce((count, value, at) => count + Number(value !== sorted[at - 1]), 0) /
			sorted.length
		);
	}

	/** How many of these rows the other has too, each of its rows counting once. */
	sharedWith({ sorted: theirs }: Prints): number {
		let [count, at] = [0, 0];
		for (const value of this.sorted) {
			while (theirs[at] < value) at++;
			if (theirs[at] !== value) continue;
			count++;
			at++;
		}
		return count;
	}
}
