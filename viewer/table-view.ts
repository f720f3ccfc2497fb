import type { Translator } from '../core/data/language';
import type { DataTable } from '../core/data/dashboard/types';
import { isNumeric, tablePage, type TableState } from '../core/data/render/html/templates/table';
import { downloadCsv } from './csv';
import { fill, find, onClick } from './dom';
import { sortedRows } from './sort';

/** Sorting, paging and download for the table in a card. */
export class TableView {
	private state: TableState = { page: 0 };
	private readonly holder: HTMLElement;

	constructor(
		card: HTMLElement,
		private table: DataTable,
		private readonly t: Translator,
		private readonly pageRows: number,
		/** Periods and stages have an order of their own, which their labels do not sort into. */
		private readonly orderedColumn?: number,
	) {
		this.holder = find('.rows', card);
		onClick(card, '[data-download]', () => downloadCsv(this.sorted(), t));
		onClick(card, '[data-sort]', ({ dataset }) => {
			this.sortBy(Number(dataset.sort));
			this.redrawKeeping(`[data-sort="${dataset.sort}"]`);
		});
		onClick(card, '[data-turn][aria-disabled="false"]', ({ dataset }) => {
			this.state.page += Number(dataset.turn);
			this.redrawKeeping(`[data-turn="${dataset.turn}"]`);
		});
	}

	show(table: DataTable): void {
		const sameColumns = table.columns.length === this.table.columns.length;
		this.state = { page: 0, sort: sameColumns ? this.state.sort : undefined };
		this.table = table;
		this.draw();
	}

	/** Figures go largest first and text from A; a second click reverses, and a third undoes. */
	private sortBy(column: number): void {
		const orders = ['ascending', 'descending'] as const;
		const [first, second] = isNumeric(this.table.columns[column]) ? [...orders].reverse() : orders;
		const { sort } = this.state;
		const order = sort?.column !== column ? first : sort.order === first && second;
		this.state = { page: 0, sort: order ? { column, order } : undefined };
	}

	private sorted(): DataTable {
		const { table } = this;
		const { sort } = this.state;
		if (sort && sort.column === this.orderedColumn) {
			return sort.order === 'ascending' ? table : { ...table, rows: [...table.rows].reverse() };
		}
		return { ...table, rows: sortedRows(table, sort, this.t.locale) };
	}

	private draw(): void {
		fill(this.holder, tablePage(this.sorted(), this.t, this.pageRows, this.state));
	}

	private redrawKeeping(focused: string): void {
		const { scrollLeft } = find('.scroller', this.holder);
		this.draw();
		find('.scroller', this.holder).scrollLeft = scrollLeft;
		find(focused, this.holder).focus({ preventScroll: true });
	}
}
