// Excel 2003's XML format.
import { DAY_MS, serialMs } from '../cells/calendar';
import { Grid } from '../grid/grid';
import { checkCount } from '../limits';
import { NumberWriter, parseFormat, type NumberFormat } from './number-formats';
import { checkHeld, type Attributes, type TagSink } from './tags';

const GENERAL: NumberFormat = { type: 'number' };

/** Formats are written out, or have one of Excel's names. */
function formatOf(code = ''): NumberFormat {
	if (/^(?:General|Long|Medium|Short) Date$/.test(code)) return { type: 'date' };
	if (/^(?:Long|Medium|Short) Time$/.test(code)) return { type: 'clock' };
	if (code === 'Percent') return { type: 'percent' };
	if (code === 'Euro Currency') return { type: 'number', currency: 'EUR' };
	const isName = /^(?:General Number|Currency|Fixed|Scientific|\w+\/(?:No|False|Off))$/.test(code);
	return isName ? GENERAL : parseFormat(code);
}

export interface XmlSheet {
	name: string;
	hidden: boolean;
	grid: Grid;
	cells: number;
}

export class XmlWorkbook implements TagSink {
	readonly sheets: XmlSheet[] = [];
	isComplete = false;
	private readonly formats = new Map<string | undefined, NumberFormat>();
	private style?: string;
	private columnStyles: (string | undefined)[] = [];
	private rowStyle?: string;
	private from1904 = false;
	private row = -1;
	private column = -1;
	private cell: Attributes = {};
	private type?: string;
	private inComment = false;
	/** The text of the element being read, if it is wanted. */
	private content?: string;

	open(name: string, attributes: Attributes): void {
		const sheet = this.sheets.at(-1);
		const position = (last: number): number =>
			Math.max(Number(attributes.index) - 1 || 0, last + 1);
		if (name === 'cell') [this.cell, this.column] = [attributes, position(this.column)];
		else if (name === 'data' && !this.inComment) [this.type, this.content] = [attributes.type, ''];
		else if (name === 'row') {
			[this.row, this.column, this.rowStyle] = [position(this.row), -1, attributes.styleid];
			if (attributes.hidden === '1') sheet?.grid.hideRows(this.row, this.row);
		} else if (name === 'column') this.addColumns(position(this.column), attributes);
		else if (name === 'comment') this.inComment = true;
		else if (name === 'style') this.style = attributes.id;
		else if (name === 'numberformat') this.formats.set(this.style, formatOf(attributes.format));
		else if (name === 'date1904') this.from1904 = true;
		else if (name === 'visible') this.content = '';
		else if (name === 'worksheet') {
			[this.row, this.column, this.columnStyles] = [-1, -1, []];
			const next = { name: attributes.name ?? '', hidden: false, grid: new Grid(), cells: 0 };
			checkCount(this.sheets.push(next), 'tables');
		}
	}

	text(text: string): void {
		if (this.content !== undefined) checkHeld((this.content += text).length);
	}

	close(name: string): void {
		const { content } = this;
		const sheet = this.sheets.at(-1);
		if (name === 'cell') this.column += Math.max(0, Number(this.cell.mergeacross) || 0);
		else if (name === 'comment') this.inComment = false;
		else if (name === 'workbook') this.isComplete = true;
		else if (name === 'data' || name === 'visible') {
			this.content = undefined;
			if (!sheet || !content) return;
			if (name === 'visible') sheet.hidden = content.includes('Hidden');
			else if (this.row >= 0 && this.column >= 0) this.put(sheet, content);
		}
	}

	private addColumns(first: number, { span, hidden, styleid }: Attributes): void {
		this.column = first + (Number(span) || 0);
		checkCount(this.column + 1, 'columns');
		for (let at = first; at <= this.column; at++) this.columnStyles[at] = styleid;
		if (hidden === '1') this.sheets.at(-1)?.grid.hideColumns(first, this.column);
	}

	private put(sheet: XmlSheet, content: string): void {
		const { row, column, cell, type } = this;
		const { grid } = sheet;
		sheet.cells++;
		const bottom = row + (Number(cell.mergedown) || 0);
		const right = column + (Number(cell.mergeacross) || 0);
		if (bottom > row || right > column) grid.merge({ top: row, left: column, bottom, right });
		const format =
			this.formats.get(cell.styleid ?? this.rowStyle ?? this.columnStyles[column]) ?? GENERAL;
		const ms = type === 'DateTime' ? Date.parse(content.trim().replace(/Z?$/, 'Z')) : NaN;
		if (!Number.isNaN(ms)) {
			// Times and durations are written as moments after the last day of 1899.
			const serial = (ms - serialMs(0)) / DAY_MS + (ms < serialMs(61) ? 0 : 1);
			const isTime = format.type === 'clock' || format.type === 'duration';
			new NumberWriter(grid, false).put(row, column, serial, isTime ? format : { type: 'date' });
		} else if (type === 'Boolean') grid.put(row, column, String(content === '1'));
		else if (type === 'Number' && /^(?!\d{16,}$)\s*\S/.test(content) && !Number.isNaN(+content))
			new NumberWriter(grid, this.from1904).put(row, column, +content, format);
		else grid.put(row, column, content);
	}
}
