import { Grid } from '../grid/grid';
import { BLANK } from '../grid/raw-column';
import { NumberWriter, type NumberFormat } from './number-formats';
import { piecesEndingIn, richText, tagsOf, unescaped } from './xml';
import { damagedWorkbook } from './zip';

export interface WorkbookParts {
	strings: string[];
	/** By a cell's style number. */
	formats: NumberFormat[];
	from1904: boolean;
	/** A script may have written it, with 0 in place of each formula's result. */
	mayBeUncalculated: boolean;
}

const GENERAL: NumberFormat = { type: 'number' };
const ROW_OR_CELL = /<(?:\w+:)?(row|c)(\s[^<>]*)?>/g;
const FORMULA = /<(?:\w+:)?f[\s>/]/;
const HIDDEN = /\shidden=["'](?:1|true)/;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;

function attribute(attributes: string, pattern: RegExp): string | undefined {
	return pattern.exec(attributes)?.[1];
}

/** The column, from 0, of a reference such as "AB12". */
function columnOf(reference: string): number {
	let column = 0;
	for (let at = 0; reference.charCodeAt(at) >= 65; at++)
		column = column * 26 + reference.charCodeAt(at) - 64;
	return column - 1;
}

const rowOf = (reference: string): number => Number(reference.replace(/\D/g, '')) - 1;

/** Streams a sheet's XML into a grid. */
export async function readSheet(
	chunks: AsyncIterable<Buffer>,
	{ strings, formats, from1904, mayBeUncalculated }: WorkbookParts,
): Promise<Grid> {
	const grid = new Grid();
	const numbers = new NumberWriter(grid, from1904);
	/** The rows and columns of formulas, for as long as every one of them has given 0. */
	let zeros: number[] | undefined = mayBeUncalculated ? [] : undefined;
	let [row, column] = [-1, -1];

	const putCell = (attributes: string, content: string): void => {
		const type = attribute(attributes, /\st=["'](\w+)/) ?? 'n';
		if (type === 'inlineStr') return grid.put(row, column, richText(content));
		const value = VALUE.exec(content)?.[1];
		if (zeros && value && FORMULA.test(content)) {
			if (value === '0') zeros.push(row, column);
			else zeros = undefined;
		}
		if (!value) {
			if (type === 'n' && FORMULA.test(content)) grid.markUncalculated(row);
		} else if (type === 's') grid.put(row, column, strings[+value] ?? '');
		else if (type === 'b') grid.put(row, column, String(value === '1' || value === 'true'));
		else if (type !== 'n' || /^\d{16,}$/.test(value) || Number.isNaN(+value))
			grid.put(row, column, unescaped(value));
		else
			numbers.put(
				row,
				column,
				+value,
				formats[+(attribute(attributes, /\ss=["'](\d+)/) ?? 0)] ?? GENERAL,
			);
	};

	let ended = false;
	for await (const xml of piecesEndingIn('row', chunks)) {
		if (row < 0) hideColumns(grid, xml);
		const tags = new RegExp(ROW_OR_CELL);
		for (let tag = tags.exec(xml); tag;) {
			const [, name, attributes = ''] = tag;
			const contentStart = tags.lastIndex;
			const reference = attribute(attributes, /\sr=["']([A-Z]*[1-9]\d*)/);
			tag = tags.exec(xml);
			if (name === 'row') {
				[row, column] = [reference ? rowOf(reference) : row + 1, -1];
				if (HIDDEN.test(attributes)) grid.hideRows(row, row);
			} else if (row >= 0) {
				column = reference ? columnOf(reference) : column + 1;
				if (!attributes.endsWith('/')) putCell(attributes, xml.slice(contentStart, tag?.index));
			}
		}
		ended ||= /<\/(?:\w+:)?worksheet>\s*$/.test(xml.slice(-200));
		if (!xml.includes('mergeCell')) continue;
		for (const merge of tagsOf(xml, 'mergeCell')) {
			const [first, last = first] = (merge.get('ref') ?? '').split(':');
			grid.merge({
				top: rowOf(first),
				left: columnOf(first),
				bottom: rowOf(last),
				right: columnOf(last),
			});
		}
	}
	if (!ended && grid.rowCount > 0) throw damagedWorkbook();
	for (let at = 0; zeros && at < zeros.length; at += 2) {
		grid.putCode(zeros[at], zeros[at + 1], BLANK);
		grid.markUncalculated(zeros[at]);
	}
	return grid;
}

function hideColumns(grid: Grid, xml: string): void {
	for (const range of tagsOf(xml, 'col')) {
		if (/^(?:1|true)$/.test(range.get('hidden') ?? '') || range.get('width') === '0')
			grid.hideColumns(Number(range.get('min')) - 1, Number(range.get('max')) - 1);
	}
}
