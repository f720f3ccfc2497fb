import type { Translator } from '../../language';
import type { DataTable } from '../../dashboard/types';
import { lineHeight, type Pen } from '../charts/pen';
import { paragraph, section, SMALL, type Block, type Sheet } from './block';

const MOST_ROWS = 50;
const MOST_COLUMNS = 8;
const GUTTER = 12;
const CELL = { size: 10.5 };

/** Narrow columns get what they need, and the wide ones share the rest. */
function columnWidths(needs: number[], room: number): number[] {
	const spare = room - needs.reduce((sum, need) => sum + need, 0);
	if (spare >= 0) return needs.map((need) => need + spare / needs.length);
	const widths = [...needs];
	let left = room;
	[...needs.keys()]
		.sort((a, b) => needs[a] - needs[b])
		.forEach((column, done) => {
			widths[column] = Math.min(needs[column], left / (needs.length - done));
			left -= widths[column];
		});
	return widths;
}

function omissions(table: DataTable, t: Translator): string {
	const rows = { rows: Math.min(MOST_ROWS, table.rows.length), allRows: table.total_rows };
	const columns = { columns: MOST_COLUMNS, allColumns: table.columns.length };
	const hasMoreColumns = columns.allColumns > MOST_COLUMNS;
	if (rows.rows >= rows.allRows) return hasMoreColumns ? t('report.someColumns', columns) : '';
	return hasMoreColumns
		? t('report.someOfBoth', { ...rows, ...columns })
		: t('report.someRows', rows);
}

export function tableSection(sheet: Sheet, table: DataTable): Block[] {
	if (table.rows.length === 0) return [];
	const { theme, t } = sheet;
	const columns = table.columns.slice(0, MOST_COLUMNS);
	const labels = columns.map(({ label }) => label);
	const rows = table.rows
		.slice(0, MOST_ROWS)
		.map((row) => columns.map(({ format }, at) => t.value(row[at], format, 'exact')));
	const needs = labels.map((label, at) =>
		sheet.pen.widest([label, ...rows.map((row) => row[at].slice(0, 200))], { ...CELL, bold: true }),
	);
	const widths = columnWidths(needs, sheet.width - GUTTER * (columns.length - 1));
	const isFigure = columns.map(({ format }) => format.kind !== 'text' && format.kind !== 'date');

	const rowBlock = (cells: string[], isHead: boolean): Block => {
		const style = { ...CELL, bold: isHead, colour: isHead ? theme.muted : theme.text };
		const wrapped = cells.map((cell, at) => sheet.pen.wrap(cell, widths[at], 6, style));
		const height = Math.max(1, ...wrapped.map((lines) => lines.length)) * lineHeight(style) + 10;
		const draw = (pen: Pen): void => {
			let left = 0;
			wrapped.forEach((lines, at) => {
				const align = isFigure[at] ? 'right' : 'left';
				pen.writeFrom(lines, isFigure[at] ? left + widths[at] : left, 5, { ...style, align });
				left += widths[at] + GUTTER;
			});
			pen.box(0, height - 0.75, sheet.width, 0.75, isHead ? theme.axis : theme.grid);
		};
		return { height, gap: 0, keepWithNext: isHead, draw };
	};
	const head = rowBlock(labels, true);
	return section(sheet, table.title, [
		head,
		...rows.map((row) => ({ ...rowBlock(row, false), repeated: head })),
		...paragraph(sheet, omissions(table, t), { ...SMALL, colour: theme.muted }),
	]);
}
