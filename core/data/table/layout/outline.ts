import { mostlyAgrees, type Ledger } from './ledger';

const MOST_ROWS = 5000;

/**
 * A compact pivot table puts each group's sum on the row that names it, with no word to mark it.
 * Gives the positions of such rows, but only if the rest then add up to the grand total.
 */
export function outlineParents(
	ledger: Ledger,
	length: number,
	grandTotal: number,
	skipped: Set<number>,
): number[] {
	if (length > MOST_ROWS) return [];
	const positions = Array.from({ length }, (_, at) => at).filter(
		(at) => at !== grandTotal && !skipped.has(at),
	);
	const parents = new Set<number>();
	// From the bottom: the rows that no group has claimed yet, nearest last.
	const unclaimed: { at: number; depth: number }[] = [];
	for (const at of positions.toReversed()) {
		const sums = ledger.zeros();
		const figures = ledger.figuresAt(at);
		let depth = 0;
		for (let child = unclaimed.length - 1; child >= 0; child--) {
			if (unclaimed[child].depth !== unclaimed[unclaimed.length - 1].depth) break;
			ledger.addRow(sums, unclaimed[child].at);
			if (!mostlyAgrees(ledger.compare(figures, sums, 0.25))) continue;
			depth = unclaimed[child].depth + 1;
			unclaimed.length = child;
			parents.add(at);
			break;
		}
		unclaimed.push({ at, depth });
	}
	const leaves = ledger.zeros();
	for (const at of positions) if (!parents.has(at)) ledger.addRow(leaves, at);
	const isWhole = unclaimed.every(({ depth }) => depth > 0);
	return isWhole && mostlyAgrees(ledger.compare(ledger.figuresAt(grandTotal), leaves, length))
		? [...parents]
		: [];
}
