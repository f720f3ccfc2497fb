import { CsvScanner, type Dialect } from '../csv-scanner';

/** In the cost of a cell that was seen before: a new text is stored, and found in slower memory. */
const NEW_TEXT_COST = 2;
const BYTES_A_COST = 16;

/** The columns for each further thread, by what the start of the text shows. The first keeps the rest. */
export function shareColumns(head: Buffer, dialect: Dialect, threads: number): number[][] {
	const columns: { column: number; cost: number; seen: Set<string> }[] = [];
	new CsvScanner(dialect, {
		putBytes(_row, column, bytes, start, end) {
			if (start === end) return;
			const each = (columns[column] ??= { column, cost: 0, seen: new Set() });
			const text = bytes.toString('latin1', start, end);
			each.cost += 1 + text.length / BYTES_A_COST + (each.seen.has(text) ? 0 : NEW_TEXT_COST);
			each.seen.add(text);
		},
	}).write(head);

	const shares = Array.from({ length: threads }, () => ({ cost: 0, columns: [] as number[] }));
	for (const { column, cost } of columns.filter(Boolean).sort((a, b) => b.cost - a.cost)) {
		const lightest = shares.reduce((best, share) => (share.cost < best.cost ? share : best));
		lightest.cost += cost;
		lightest.columns.push(column);
	}
	return shares
		.slice(1)
		.map((share) => share.columns)
		.filter((share) => share.length > 0);
}
