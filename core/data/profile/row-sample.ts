import { mixNumber } from '../../common/hash';

/**
 * Up to `size` rows that differ in these columns. They are the rows whose values hash lowest, so
 * the same ones are picked, in the same order, however the table is sorted.
 */
export function sampleRows(columns: Float64Array[], size: number): number[] {
	let rows = new Map<number, number>();
	let ceiling = Infinity;
	const lowest = (): [number, number][] => [...rows].sort(([a], [b]) => a - b).slice(0, size);

	// Irrational weights keep different rows from blending to one number.
	const weights = columns.map((_, index) => Math.sin(index + 1));
	const rowCount = columns[0]?.length ?? 0;
	for (let row = 0; row < rowCount; row++) {
		let blend = 0;
		for (let index = 0; index < columns.length; index++) {
			blend += (columns[index][row] || 0) * weights[index];
		}
		const hash = mixNumber(0, blend);
		if (hash >= ceiling) continue;
		rows.set(hash, row);
		if (rows.size < size * 2) continue;
		const kept = lowest();
		rows = new Map(kept);
		ceiling = kept[size - 1][0];
	}
	return lowest().map(([, row]) => row);
}
