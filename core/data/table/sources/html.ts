import { Grid } from '../grid/grid';
import { checkCount } from '../limits';
import { checkHeld, type Attributes, type TagSink } from './tags';

const LONGEST_TITLE = 200;
const UNSEEN = /^(?:script|style|title|select|textarea)$/;
const STARTS_LINE = /^(?:br|p|div|li|h[1-6])$/;
/** Stands for a line break until the source's own white space has been collapsed. */
const BREAK = '\0';

const spanOf = (written: string | undefined, most: number): number =>
	Math.min(Math.max(parseInt(written ?? '') || 1, 1), most);

/** As in a browser, a cell or row ends where the next begins, with or without its closing tag. */
export class HtmlTable {
	readonly grid = new Grid();
	cells = 0;
	hasFields = false;
	private row = -1;
	private inRow = false;
	private column = 0;
	/** For each column, the last row that a cell above reaches. */
	private readonly takenUntil: number[] = [];
	private cell?: { text: string; rows: number; columns: number };

	startRow(): void {
		this.endCell();
		[this.inRow, this.column] = [true, 0];
		this.row++;
	}

	endRow(): void {
		this.endCell();
		this.inRow = false;
	}

	startCell({ rowspan, colspan }: Attributes): void {
		this.endCell();
		if (!this.inRow) this.startRow();
		while (this.takenUntil[this.column] >= this.row) this.column++;
		this.cell = { text: '', rows: spanOf(rowspan, 65_534), columns: spanOf(colspan, 1000) };
	}

	add(text: string): void {
		if (this.cell) checkHeld((this.cell.text += text).length);
	}

	endCell(): void {
		const { cell, row, column, grid } = this;
		if (!cell) return;
		this.cell = undefined;
		this.column += cell.columns;
		const [bottom, right] = [row + cell.rows - 1, this.column - 1];
		if (bottom > row) {
			checkCount(right, 'columns');
			for (let at = column; at <= right; at++) this.takenUntil[at] = bottom;
		}
		const text = cell.text.replace(/[ \t\r\n]+/g, ' ').replace(/ ?\0[ \0]*/g, '\n');
		if (text.trim() === '') return;
		this.cells++;
		grid.put(row, column, text);
		if (bottom > row || right > column) grid.merge({ top: row, left: column, bottom, right });
	}
}

/** The tables of a page, in the order in which they end. */
export class HtmlPage implements TagSink {
	readonly tables: HtmlTable[] = [];
	title = '';
	asksPassword = false;
	private readonly nested: HtmlTable[] = [];
	private unseen?: string;

	open(name: string, attributes: Attributes): void {
		const table = this.nested.at(-1);
		if (name === 'td' || name === 'th') table?.startCell(attributes);
		else if (name === 'tr') table?.startRow();
		else if (name === 'table') {
			checkCount(this.nested.push(new HtmlTable()) + this.tables.length, 'tables');
		} else if (name === 'input') {
			this.asksPassword ||= attributes.type?.toLowerCase() === 'password';
			if (table) table.hasFields = true;
		} else if (STARTS_LINE.test(name)) table?.add(BREAK);
		else if (UNSEEN.test(name)) this.unseen = name;
	}

	close(name: string): void {
		if (name === this.unseen) this.unseen = undefined;
		else if (name === 'td' || name === 'th') this.nested.at(-1)?.endCell();
		else if (name === 'tr') this.nested.at(-1)?.endRow();
		else if (name === 'table') this.endTable();
	}

	text(text: string): void {
		if (!this.unseen) this.nested.at(-1)?.add(text);
		else if (this.unseen === 'title' && this.title.length < LONGEST_TITLE) this.title += text;
	}

	end(): void {
		while (this.nested.length > 0) this.endTable();
	}

	private endTable(): void {
		const table = this.nested.pop();
		table?.endRow();
		if (!table || table.cells === 0) return;
		const outer = this.nested.at(-1);
		// One row inside a cell only lays out that cell's text.
		if (outer && table.grid.rowCount === 1) outer.add(` ${table.grid.texts(0).join(' ')} `);
		else this.tables.push(table);
	}
}
