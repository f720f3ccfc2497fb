// A report as a list of labelled lines whose figures are lined up by field, wherever they stood.
import type { Grid } from '../grid/grid';
import { Names } from '../layout/names';
import { Shape } from '../layout/shape';
import { periodOf } from '../reshape/periods';
import { ERROR_CELL } from '../words';
import { blocksOf, type Block, type Entry } from './blocks';
import type { Amounts, Figure, FigureReader } from './figures';
import { headsUnits, saysTotal } from './words';

export interface Line {
	row: number;
	label: string;
	/** The column of its label. */
	indent: number;
	/** For each field that it fills, the column of the cell. A heading fills none with a figure. */
	cells: Map<number, number>;
	figures: (Figure | undefined)[];
	amounts: Amounts;
	isHeading: boolean;
	/** A heading that stands in a header or beside its first line, and so ends the one before it. */
	isBlockName?: boolean;
}

export interface Report {
	/** The heading of the labels, if they have one. */
	labelName?: string;
	fields: string[];
	lines: Line[];
	headerRow?: number;
	titles: string[];
	/** Rows with figures that belong to no line. */
	strayRows: number[];
}

const CODE = 'Code';

/** Undefined for a list of records, whose rows have dates or several labels. */
export function reportIn(grid: Grid, figureAt: FigureReader): Report | undefined {
	const all = blocksOf(grid, figureAt);
	const placed = all.map((block) => ({ ...block, names: fieldNames(block) }));
	const blocks = likeBlocks(placed.filter((block) => linesOf(block).length > 0));
	if (blocks.length === 0 || isList(grid, blocks)) return undefined;
	if (
		blocks.some(
			(block) =>
				linesOf(block).some(({ figures }) => !block.names.has(figures[0])) &&
				block.headerRow === undefined,
		)
	)
		return undefined;

	const textAt = (row: number, column: number): string => grid.columns[column].textAt(row);
	const corners = blocks.map((block) => cornerOf(block));
	const areNames = new Set(corners).size > 1;
	const fields: string[] = [];
	const fieldOf = (name: string): number =>
		fields.includes(name) ? fields.indexOf(name) : fields.push(name) - 1;
	const lines: Line[] = [];
	const add = (row: number, label: string, indent: number, rest: Partial<Line> = {}): void => {
		const line = { cells: new Map(), figures: [], amounts: [], isHeading: true, ...rest };
		lines.push({
			row,
			label: line.isHeading ? label.replace(/\s*:$/, '') : label,
			indent,
			...line,
		});
	};
	const strayRows = placed
		.filter((block) => !blocks.includes(block))
		.flatMap((block) => linesOf(block).map(({ row }) => row));

	for (const [index, block] of blocks.entries()) {
		const { entries, names, headerRow, headings } = block;
		const start = Math.min(...names.keys());
		// The heading of a block may stand above its header, at the end of the block before.
		const before = placed[placed.indexOf(block) - 1];
		const over = before && !blocks.includes(before) && before.entries.at(-1);
		const isOver = over && over.figures.length === 0 && over.row + 1 === headerRow;
		if (areNames && corners[index]) add(headerRow ?? 0, corners[index], 0, { isBlockName: true });
		else if (isOver && blocks.length > 1) add(over.row, textAt(over.row, over.labels[0]), 0);
		for (const { row, labels: lead, figures, remarks } of entries) {
			const labels = lead.filter((column) => column < start);
			const words = labels.filter((column) => !isCode(textAt(row, column)));
			const indent = words.at(-1) ?? labels.at(-1) ?? start;
			const label = indent < start ? textAt(row, indent) : '';
			const isAside = labels.length === 0 && lead.length > 0;
			if (isAside || !figures.some((column) => names.has(column))) {
				if (figures.length > 0) strayRows.push(row);
				if (label) add(row, label, indent);
				continue;
			}
			if (words.length > 1) add(row, textAt(row, words[0]), words[0], { isBlockName: true });
			const cells = new Map<number, number>();
			const code = labels.find((column) => column !== indent && !words.includes(column));
			if (code !== undefined) cells.set(fieldOf((!areNames && headings[code]) || CODE), code);
			// Where an inner and an outer column are both filled, the outer is a running subtotal.
			for (const column of [...lead, ...figures, ...remarks].sort((a, b) => a - b)) {
				const name = names.get(column);
				if (name && !cells.has(fieldOf(name))) cells.set(fieldOf(name), column);
			}
			add(row, label, indent, { cells, isHeading: false });
		}
	}
	if (lines.every(({ isHeading }) => isHeading)) return undefined;
	for (const line of lines) {
		line.figures = fields.map((_, field) => {
			const column = line.cells.get(field) ?? -1;
			return column > line.indent || (column >= 0 && !line.label)
				? figureAt(line.row, column)
				: undefined;
		});
		line.amounts = line.figures.map((figure) => (figure && !figure.percent ? figure.value : 0));
	}
	const [{ headerRow }] = blocks;
	const firstRow = headerRow ?? linesOf(blocks[0])[0].row;
	const titles = Array.from({ length: firstRow }, (_, row) => grid.texts(row).filter(Boolean));
	const labelName = areNames ? undefined : corners[0];
	return { labelName, fields, lines, headerRow, titles: titles.flat(), strayRows };
}

type Placed = Block & { names: Map<number, string> };

const isCode = (text: string): boolean =>
	/^(?:[\d\s.\-/]+|[A-Z]{1,3}[-.\d]+|[IVX]+\.?|[a-z]\))$/.test(text);

const linesOf = ({ entries }: Block): Entry[] =>
	entries.filter(({ labels, figures }) => labels.length > 0 && figures.length > 0);

/** The first heading to the left of the figures, unless it heads their codes. */
function cornerOf(block: Placed): string | undefined {
	const lines = linesOf(block);
	const start = Math.min(...block.names.keys());
	const isFilled = (column: number): boolean =>
		lines.filter(
			({ labels }) =>
				labels.includes(column) && labels.some((other) => other > column && other < start),
		).length *
			2 >
		lines.length;
	return block.headings.slice(0, start).find((text, column) => text && !isFilled(column));
}

/** By column. One with no heading belongs to its neighbour, if the two take turns as indented amounts do. */
function fieldNames(block: Block): Map<number, string> {
	const lines = linesOf(block);
	const uses = (...columns: number[]): number =>
		lines.filter(({ figures }) => columns.every((column) => figures.includes(column))).length;
	const used = [...new Set(lines.flatMap(({ figures }) => figures))].sort((a, b) => a - b);
	const names = new Map<number, string>();
	const taken = new Names();
	block.headings.forEach((text, column) => {
		if (text && (column >= used[0] || headsUnits(text))) names.set(column, taken.claim(text));
	});
	if (names.size === 0 && used.length > 0) names.set(used[0], 'Amount');
	for (const column of [...used, ...used.toReversed()]) {
		const beside = [column - 1, column + 1, column - 2].find(
			(other) => names.has(other) && uses(column, other) <= lines.length * 0.25,
		);
		const name = beside === undefined ? undefined : names.get(beside);
		if (name && !names.has(column)) names.set(column, name);
	}
	const isLost = used.some((column) => !names.has(column) && uses(column) * 2 > lines.length);
	return isLost && block.headerRow === undefined ? new Map() : names;
}

/** The longest block, and those with the same fields. */
function likeBlocks(blocks: Placed[]): Placed[] {
	const [longest] = blocks.toSorted((a, b) => linesOf(b).length - linesOf(a).length);
	if (!longest?.names.size) return [];
	const own = new Set(longest.names.values());
	return blocks.filter(({ names, headerRow }) => {
		const theirs = new Set(names.values());
		const isBelow = [...names.keys()].some((column) => longest.names.has(column));
		if (headerRow === undefined) return names === longest.names;
		if (own.size === 1 && theirs.size === 1 && !periodOf([...theirs][0]) && isBelow) {
			for (const column of names.keys()) names.set(column, [...own][0]);
			return true;
		}
		const shared = [...theirs].filter((name) => own.has(name)).length;
		return shared * 2 > Math.min(own.size, theirs.size);
	});
}

function isList(grid: Grid, blocks: Placed[]): boolean {
	const shape = new Shape(grid, []);
	const lines = blocks.flatMap(linesOf);
	const mostly = (test: (entry: Entry) => boolean): boolean =>
		lines.filter(test).length * 2 > lines.length;
	const textsOf = (row: number, columns: number[]): string[] =>
		columns.map((column) => grid.columns[column].textAt(row));
	const isWord = (text: string): boolean => !isCode(text) && !ERROR_CELL.test(text);
	const hasLevels = blocks.some((block) => {
		const words = linesOf(block).flatMap(({ row, labels }) =>
			labels.filter(
				(column) => isWord(textsOf(row, [column])[0]) && !saysTotal(textsOf(row, [column])[0]),
			),
		);
		return (
			[...new Set(words)].filter((column) => block.headings[column] && !block.names.has(column))
				.length > 1
		);
	});
	const hasUnits = blocks.some(({ headings }) => headings.some(headsUnits));
	const datedHeadings = blocks
		.flatMap(({ entries }) => entries)
		.filter(({ row, labels }) => labels.length > 1 && shape.kindAt(row, labels[0]) === 'date');
	return (
		hasLevels ||
		datedHeadings.length > 2 ||
		mostly(({ row, labels }) => labels.some((column) => shape.kindAt(row, column) === 'date')) ||
		mostly(({ row, labels }) =>
			textsOf(row, labels).some((text) => periodOf(text)?.measure === ''),
		) ||
		mostly(({ row, labels }) => textsOf(row, labels).filter(isWord).length > (hasUnits ? 2 : 1)) ||
		mostly(({ row, remarks }) => textsOf(row, remarks).filter(isWord).length > 1)
	);
}
