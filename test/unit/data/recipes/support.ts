import { buildDashboard } from '../../../../core/data/dashboard';
import { readTable } from '../../../../core/data/table';

export const NOW = '2025-07-01';

/** The dashboard of CSV lines or of items, with its cards' values by label. */
export async function reportOf(rows, options = {}) {
	const isText = typeof rows[0] === 'string';
	const table = await readTable(
		isText ? Buffer.from(rows.join('\n')) : rows,
		isText ? { fileName: 'export.csv' } : {},
	);
	const dashboard = await buildDashboard(table, { now: NOW, ...options });
	const cards = Object.fromEntries(dashboard.kpis.map(({ label, value }) => [label, value]));
	return { ...dashboard, cards, recipe: dashboard.meta.recipe };
}

export const closeTo = (figures) =>
	Object.fromEntries(
		Object.entries(figures).map(([label, value]) => [label, expect.closeTo(value, 6)]),
	);
