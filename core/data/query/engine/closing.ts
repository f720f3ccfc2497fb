import type { ClosingRow } from '../../profile/types';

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
