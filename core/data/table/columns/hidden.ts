import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import type { Column } from '../types';
import { counted, quoted } from '../wording';
import { saysMoney } from '../words';

/** A filter is a way of looking, so every row counts. But the author sees other totals than ours. */
export function reportHiddenRows(grid: Grid, rows: Int32Array, columns: Column[], job: Job): void {
	if (!grid.hasHiddenRows()) return;
	const shown = Array.from(rows, (row) => !grid.isHiddenRow(row));
	const count = shown.filter(Boolean).length;
	if (count === rows.length) return;
	const figures = columns.filter((column) => column.kind === 'number' && !column.hidden);
	const amount = figures.find(({ name }) => saysMoney(name));
	let share = '';
	if (amount?.kind === 'number' && !amount.unit && !amount.currencyColumn) {
		const sumWhere = (counts: (at: number) => boolean): string =>
			amount.values
				.reduce((sum, value, at) => sum + ((counts(at) && value) || 0), 0)
				.toLocaleString('en', { maximumFractionDigits: 2 });
		share = `, with ${sumWhere((at) => shown[at])} of the ${sumWhere(() => true)} in ${quoted(amount.name)}`;
	}
	job.warn(
		`All ${counted(rows.length, 'row')} count, though some are hidden or filtered out. The sheet shows only ${count.toLocaleString('en')}${share}.`,
	);
}
