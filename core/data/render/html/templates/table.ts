import type { Translator } from '../../../language';
import type { DataTable } from '../../../dashboard/types';
import { icon } from './icons';
import { html, type Markup } from './markup';

export interface TableState {
	page: number;
	sort?: { column: number; order: 'ascending' | 'descending' };
}

export const PAGE_ROWS = { details: 15, chart: 60 };
/** What fits across a sheet of paper; `print.css` hides the rest. */
const PRINTED_COLUMNS = 9;
const PROSE_FROM = 40;

export function isNumeric({ format }: DataTable['columns'][number]): boolean {
	return format.kind !== 'text' && format.kind !== 'date';
}

/** One page of a table whose rows are already in order. */
export function tablePage(
	table: DataTable,
	t: Translator,
	pageRows: number,
	{ page, sort }: TableState = { page: 0 },
): Markup {
	const { columns, rows, title } = table;
	const numeric = columns.map(isNumeric);
	const start = page * pageRows;
	const end = Math.min(start + pageRows, rows.length);

	const head = columns.map(
		({ label }, column) =>
			html`<th
				scope="col"
				class="${numeric[column] && 'number'}"
				${sort?.column === column && html`aria-sort="${sort.order}"`}
			>
				<button data-sort="${column}"><span>${label}</span>${icon('down')}</button>
			</th>`,
	);
	const cell = (value: string | number | null, column: number): Markup => {
		const text = t.value(value, columns[column].format, 'exact');
		const kind = numeric[column] ? 'number' : text.length > PROSE_FROM && 'prose';
		return kind ? html`<td class="${kind}">${text}</td>` : html`<td>${text}</td>`;
	};
	const body = rows.slice(start, end).map(
		(row) =>
			html`<tr>
				${row.map(cell)}
			</tr>`,
	);

	return html`<div class="scroller" tabindex="0" role="group" aria-label="${title}">
			<table>
				<thead>
					<tr>
						${head}
					</tr>
				</thead>
				<tbody>
					${body}
				</tbody>
			</table>
			${rows.length === 0 && html`<p class="nothing">${t('page.noRows')}</p>`}
		</div>
		${footer(table, t, start, end)}`;
}

function footer(table: DataTable, t: Translator, start: number, end: number): Markup | false {
	const held = table.rows.length;
	const paged = end - start < held;
	const capped = held < table.total_rows;
	const cutInPrint = table.columns.length > PRINTED_COLUMNS;
	const printed = { count: PRINTED_COLUMNS, all: table.columns.length };
	const shown = { first: start + 1, last: end, all: held };
	const turn = (step: number, name: 'previous' | 'next', possible: boolean): Markup =>
		html`<button
			class="control square scripted"
			data-turn="${step}"
			aria-label="${t(step < 0 ? 'page.previousRows' : 'page.nextRows')}"
			aria-disabled="${String(!possible)}"
		>
			${icon(name)}
		</button>`;
	return (
		(paged || capped || cutInPrint) &&
		html`<div class="pager">
			<p>
				${capped && t('page.rowsIncluded', { count: held, all: table.total_rows })}
				${cutInPrint && html`<span class="printed">${t('page.columnsPrinted', printed)}</span>`}
			</p>
			${paged && html`<span aria-live="polite">${t('page.rowsShown', shown)}</span>${turn(-1, 'previous', start > 0)}${turn(1, 'next', end < held)}`}
		</div>`
	);
}

export function downloadButton(title: string, t: Translator): Markup {
	return html`<button
		class="quiet scripted"
		data-download
		aria-label="${t('page.downloadOf', { title })}"
		title="${t('page.download')}"
	>
		${icon('download')}<span>CSV</span>
	</button>`;
}

export function tableCard(table: DataTable, t: Translator, id: string, mark?: Markup): Markup {
	return html`<section class="card" id="${id}">
		<div class="card-head">
			<h2>${table.title}</h2>
			${mark} ${downloadButton(table.title, t)}
		</div>
		<div class="rows">${tablePage(table, t, PAGE_ROWS.details)}</div>
	</section>`;
}
