import type { ClosingRow } from '../../profile/types';
import { encode } from './encode';

/** Of the rows that count, keeps the one that closes each date. */
export function closingRows(
	counts: Uint8Array,
	dates: Float64Array,
	closing: ClosingRow,
): Uint8Array {
	const kept = new Uint8Array(counts.length);
	const seen = new Set<number>();
	let previous = NaN;
	for (let step = 0; step < counts.length; step++) {
		const row = closing === 'first' ? step : counts.length - 1 - step;
		if (counts[row] === 0 || dates[row] === previous) continue;
		previous = dates[row];
		kept[row] = Number(!seen.has(previous));
		seen.add(previous);
	}
	return kept;
}

/** A number for each row that ascends with its date and, within a date, toward the closing row. */
export function placesInTime(
	dates: Float64Array | null,
	rowCount: number,
	closing: ClosingRow = 'last',
): Float64Array {
	const ranks = dates && encode(dates).codes;
	return new Float64Array(rowCount).map(
		(_, row) => (ranks?.[row] ?? 0) * rowCount + (closing === 'last' ? row : rowCount - 1 - row),
	);
}
