// Cuts a sheet into blocks, each a header and the labelled rows under it.
import { isYear } from '../cells/calendar';
import type { Grid } from '../grid/grid';
import { headingsOf } from '../layout/names';
import { Shape } from '../layout/shape';
import { periodOf } from '../reshape/periods';
import type { FigureReader } from './figures';

/** A row, or the part of one that lies in a pane. Its cells are known by their columns. */
export interface Entry {
	row: number;
	/** The cells before its first figure: a label, perhaps after a code or a group's name. */
	labels: number[];
	figures: number[];
	/** Texts and dates among or after the figures. */
	remarks: number[];
}

export interface Block {
	/** By column; '' where there is none. */
	headings: string[];
	headerRow?: number;
	entries: Entry[];
}

const ROWS_AHEAD = 6;

export function blocksOf(grid: Grid, figureAt: FigureReader): Block[] {
	const shape = new Shape(grid, []);
	const entriesIn = (columns: number[]): Entry[] =>
		Array.from({ length: grid.rowCount }, (_, row) => {
			const cells = columns.filter((column) => !grid.isBlank(row, column));
			const label = cells.find((column) => shape.kindAt(row, column) === 'text') ?? -1;
			const figures = cells.filter((column) => column > label && figureAt(row, column));
			const labels = cells.filter(
				(column) => !(column >= figures[0]) && shape.kindAt(row, column) !== 'missing',
			);
			const remarks = cells.filter((column) => column > figures[0] && !figures.includes(column));
			return { row, labels, figures, remarks };
		}).filter(({ labels, figures }) => labels.length + figures.length > 0);

	const panes = panesOf(grid, entriesIn);
	return panes.flatMap((columns) => split(grid, entriesIn(columns), columns));
}

/** Income on the left and spending on the right are read one after the other. */
function panesOf(grid: Grid, entriesIn: (columns: number[]) => Entry[]): number[][] {
	const panes: number[][] = [[]];
	const hasLines = (columns: number[]): boolean =>
		entriesIn(columns).filter(({ labels, figures }) => labels.length && figures.length).length > 2;
	const all = [...grid.columns.keys()];
	for (const column of all) {
		const pane = panes[panes.length - 1];
		const isGap = grid.columns[column].pool.size === 1 && !!grid.columns[column + 1];
		if (isGap && hasLines(pane) && hasLines(all.slice(column + 1, column + 4))) panes.push([]);
		else pane.push(column);
	}
	return panes;
}

function split(grid: Grid, entries: Entry[], columns: number[]): Block[] {
	const blocks: Block[] = [{ headings: [], entries: [] }];
	for (const [at, entry] of entries.entries()) {
		const block = blocks[blocks.length - 1];
		if (!isHeader(grid, entry, entries.slice(at + 1, at + 1 + ROWS_AHEAD))) {
			block.entries.push(entry);
			continue;
		}
		const { row } = entry;
		const isSecond = block.headerRow === row - 1 && block.entries.length === 0;
		const headings = headingsOf(grid, {
			row,
			above: isSecond ? [row - 1] : [],
			below: [],
			bodyStart: row + 1,
		}).map((text, column) => (columns.includes(column) ? text : ''));
		if (isSecond) blocks.pop();
		// A row of currency signs names nothing.
		const isUnits =
			isSecond && entry.labels.every((each) => isUnit(grid.columns[each].textAt(row)));
		blocks.push({ headings: isUnits ? block.headings : headings, headerRow: row, entries: [] });
	}
	return blocks;
}

const isUnit = (text: string): boolean => /^\(?(?:\p{Sc}|%|[A-Z]{3}\b)\S{0,6}$/u.test(text);

/** Words or periods over the figures of the next rows. */
function isHeader(grid: Grid, { row, labels, figures, remarks }: Entry, next: Entry[]): boolean {
	const textAt = (column: number): string => grid.columns[column].textAt(row);
	const numbers = figures.map((column) => Number(textAt(column)));
	const areYears =
		numbers.every((year, at) => isYear(year) && !(Math.abs(year - numbers[at - 1]) > 1)) &&
		(new Set(numbers).size > 1 || labels.length === 0);
	if (figures.length > 0 && !areYears) return false;
	const lines = next.filter((entry) => entry.labels.length > 0 && entry.figures.length > 0);
	const cells = [...labels, ...figures, ...remarks];
	const over = cells.filter((column) => lines.some((line) => line.figures.includes(column)));
	if (cells.length > 1) return over.length > 0;
	const [only] = over.map(textAt);
	return only !== undefined && (!!periodOf(only) || only.split(' ').length <= 2);
}
