import type { Chart } from '../../dashboard/types';
import { play, type Drawing } from '../canvas/drawing';
import { tryFigure, type Figure, type Skipped } from '../canvas/figure';
import type { Pen } from '../charts/pen';
import type { Block, Sheet } from './block';

const GUTTER = 32;
const MOST_STRETCH = 80;
const TITLE_SIZE = 13.5;

function needsFullWidth({ type, categories, series }: Chart): boolean {
	if (type === 'area_stacked' || type === 'heatmap') return true;
	if (type === 'line') return series.length > 1 || categories.length > 31;
	if (type === 'bar_grouped') return categories.length * series.length > 8;
	return type === 'bar_horizontal' && categories.some(({ label }) => label.length > 45);
}

/** In order, except that a narrow chart is joined by the next narrow one. */
function rowsOf(charts: Chart[]): Chart[][] {
	const rows: Chart[][] = [];
	const isTrend = (chart: Chart): boolean => chart === charts[0] && chart.type === 'line';
	const isNarrow = (chart: Chart): boolean => !isTrend(chart) && !needsFullWidth(chart);
	for (const chart of charts) {
		const open = rows.find((row) => row.length === 1 && isNarrow(row[0]));
		if (open && isNarrow(chart)) open.push(chart);
		else rows.push([chart]);
	}
	return rows;
}

/** Charts that stand side by side, the shorter one drawn again to end where the other does. */
function drawAbreast(sheet: Sheet, charts: Chart[]): (Figure | Skipped)[] {
	const width = Math.floor((sheet.width - GUTTER * (charts.length - 1)) / charts.length);
	const frame = { width, titleSize: TITLE_SIZE };
	const results = charts.map((chart) => tryFigure(chart, sheet, frame));
	const tallest = Math.max(...results.map((result) => ('reason' in result ? 0 : result.height)));
	return results.map((result, at) => {
		if ('reason' in result || result.height === tallest) return result;
		const minHeight = result.plotHeight + Math.min(MOST_STRETCH, tallest - result.height);
		return tryFigure(charts[at], sheet, { ...frame, minHeight });
	});
}

function figureRow(sheet: Sheet, figures: Drawing[]): Block {
	const height = Math.max(...figures.map((figure) => figure.height));
	// A chart taller than a page shrinks, and is not cut.
	const scale = Math.min(1, sheet.height / height);
	const draw = ({ context }: Pen): void =>
		figures.forEach((figure, at) => play(figure, context, at * (figure.width + GUTTER), 0, scale));
	return { height: height * scale, gap: 26, draw };
}

export function chartRows(sheet: Sheet, charts: Chart[]): { blocks: Block[]; skipped: Skipped[] } {
	const rows = rowsOf(charts).map((row) => drawAbreast(sheet, row));
	const drawn = rows.map((row) => row.filter((result) => 'steps' in result));
	return {
		blocks: drawn.filter((row) => row.length > 0).map((row) => figureRow(sheet, row)),
		skipped: rows.flat().filter((result) => 'reason' in result),
	};
}
