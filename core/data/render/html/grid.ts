import type { Chart } from '../../dashboard/types';
import type { ChartType } from '../../query/types';

export interface Cell {
	/** Into the dashboard's charts. */
	index: number;
	width: 'full' | 'half' | 'third';
}

/** How much each type gains from a row of its own. */
const USE_OF_WIDTH: Record<ChartType, number> = {
	area_stacked: 8,
	heatmap: 7,
	line: 6,
	bar_grouped: 5,
	histogram: 4,
	scatter: 3,
	bar_horizontal: 2,
	funnel: 1,
	donut: 0,
};

/** Fills every row: the trend has the first, and the rest go in pairs, keeping their order. */
export function chartGrid(charts: Pick<Chart, 'type' | 'spec'>[]): Cell[] {
	const cells = charts.map((_, index): Cell => ({ index, width: 'half' }));
	const trend = charts[0]?.spec.x?.step ? cells.splice(0, 1) : [];
	for (const cell of trend) cell.width = 'full';
	if (cells.length % 2 === 0) return [...trend, ...cells];

	const gain = ({ index }: Cell): number => USE_OF_WIDTH[charts[index].type];
	const widest = cells.reduce((best, cell) => (gain(cell) > gain(best) ? cell : best));
	if (cells.length >= 3 && gain(widest) < USE_OF_WIDTH.bar_grouped) {
		for (const cell of cells.slice(-3)) cell.width = 'third';
	} else {
		widest.width = 'full';
		const at = cells.indexOf(widest);
		if (at % 2 === 1) cells.splice(at, 2, cells[at + 1], widest);
	}
	return [...trend, ...cells];
}
