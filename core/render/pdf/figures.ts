import type { Chart } from '../../dashboard/types';
import { play, type Drawing } from '../canvas/drawing';
import { tryFigure, type Skipped } from '../canvas/figure';
import type { Pen } from '../charts/pen';
import type { Block, Sheet } from './block';

const GUTTER = 32;
const TITLE_SIZE = 13.5;

function needsFullWidth({ type, categories, series }: Chart): boolean {
	if (type === 'line' || type === 'area_stacked' || type === 'heatmap') return true;
	if (type === 'bar_grouped') return categories.length * series.length > 8;
	return type === 'bar_horizontal' && categories.some(({ label }) => label.length > 45);
}

/** In order, except that a narrow chart is joined by the next narrow one. */
function rowsOf(charts: Chart[]): Chart[][] {
	const rows: Chart[][] = [];
	for (const chart of charts) {
		const open = rows.find((row) => row.length === 1 && !needsFullWidth(row[0]));
		if (open && !needsFullWidth(chart)) open.push(chart);
		else rows.push([chart]);
	}
	return rows;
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
	const rows = rowsOf(charts).map((row) => {
		const width = Math.floor((sheet.width - GUTTER * (row.length - 1)) / row.length);
		return row.map((chart) => tryFigure(chart, sheet, width, TITLE_SIZE));
	});
	const drawn = rows.map((row) => row.filter((result) => 'steps' in result));
	return {
		blocks: drawn.filter((row) => row.length > 0).map((row) => figureRow(sheet, row)),
		skipped: rows.flat().filter((result) => 'reason' in result),
	};
}
