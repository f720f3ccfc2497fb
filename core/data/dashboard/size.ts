const ORDINARY = { rows: 100_000, bytes: 220_000 };
const LARGE = { rows: 1_000_000, bytes: 1_450_000 };

export function jsonBytes(value: unknown): number {
	return Buffer.byteLength(JSON.stringify(value));
}

/** The most JSON that keeps the page under 600 KB, or under 2 MB from a million rows on. */
export function dashboardBudget(rowCount: number): number {
	const largeness = (rowCount - ORDINARY.rows) / (LARGE.rows - ORDINARY.rows);
	return ORDINARY.bytes + Math.min(1, Math.max(0, largeness)) * (LARGE.bytes - ORDINARY.bytes);
}
