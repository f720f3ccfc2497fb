import { mixNumber, mixWord } from '../../../common/hash';
import { cellsOf } from '../../table/codes';
import type { Column } from '../../table/types';
import type { TableSource } from '../../query/engine/table-source';

/** The rows that repeat another in every column. Hashes find candidates; cells decide. */
export function countDuplicates({ table, selected, scratch }: TableSource): number {
	const { columns, rowCount } = table;
	const isKey = (column: Column): boolean =>
		column.kind === 'text' && column.labels.size === rowCount;
	if (columns.some(isKey)) return 0;

	const cells = columns.map(cellsOf);
	const hashes = scratch.slots(rowCount).fill(0);
	for (const values of cells) {
		if (values instanceof Int32Array) hashCodes(hashes, values);
		else hashNumbers(hashes, values);
	}
	const isSame = (a: number, b: number): boolean =>
		cells.every((values) => values[a] === values[b] || Object.is(values[a], values[b]));

	// Open addressing, at most half full, in memory that is at hand. A slot holds its row plus 1.
	const slots = new Int32Array(scratch.numbers(rowCount).buffer, 0, rowCount * 2).fill(0);
	let duplicates = 0;
	for (let row = 0; row < rowCount; row++) {
		if (!selected[row]) continue;
		let slot = (hashes[row] >>> 1) % slots.length;
		while (
			slots[slot] &&
			!(hashes[slots[slot] - 1] === hashes[row] && isSame(slots[slot] - 1, row))
		) {
			slot = (slot + 1) % slots.length;
		}
		if (slots[slot]) duplicates++;
		else slots[slot] = row + 1;
	}
	return duplicates;
}

function hashCodes(hashes: Int32Array, codes: Int32Array): void {
	for (let row = 0; row < hashes.length; row++) hashes[row] = mixWord(hashes[row], codes[row]);
}

function hashNumbers(hashes: Int32Array, values: Float64Array): void {
	for (let row = 0; row < hashes.length; row++) {
		hashes[row] = mixNumber(hashes[row], values[row]);
	}
}
