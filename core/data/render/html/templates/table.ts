import { formatValue } from '../../../language/format';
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
	locale: string,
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
		const text = formatValue(value, columns[column].format, locale, 'exact');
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
			${rows.length === 0 && html`<p class="nothing">None of the included rows match.</p>`}
		</div>
		${footer(table, locale, start, end)}`;
}

function footer(table: DataTable, locale: string, start: number, end: number): Markup | false {
	const held = table.rows.length;
	const paged = end - start < held;
	const capped = held < table.total_rows;
	const cutInPrint = table.columns.length > PRINTED_COLUMNS;
	const [first, last, all, total] = [start + 1, end, held, table.total_rows].map((value) =>
		formatValue(value, { kind: 'number' }, locale, 'exact'),
	);
	const turn = (step: number, name: 'previous' | 'next', possible: boolean): Markup =>
		html`<button
			class="control square scripted"
			data-turn="${step}"
			aria-label="${step < 0 ? 'Previous' : 'Next'} rows"
			aria-disabled="${String(!possible)}"
		>
			${icon(name)}
		</button>`;
	return (
		(paged || capped || cutInPrint) &&
		html`<div class="pager">
			<p>
				${capped && `${all} of the ${total} rows are included.`}
				${cutInPrint && html`<span class="printed">The first ${PRINTED_COLUMNS} of ${table.columns.length} columns are printed.</span>`}
			</p>
			${paged && html`<span aria-live="polite">${first}–${last} of ${all}</span>${turn(-1, 'previous', start > 0)}${turn(1, 'next', end < held)}`}
		</div>`
	);
}

export function downloadButton(title: string): Markup {
	return html`<button
		class="quiet scripted"
		data-download
		aria-label="Download CSV: ${title}"
		title="Download CSV"
	>
		${icon('download')}<span>CSV</span>
	</button>`;
}

export function tableCard(table: DataTable, locale: string, id: string, mark?: Markup): Markup {
	return html`<section class="card" id="${id}">
		<div class="card-head">
			<h2>${table.title}</h2>
			${mark} ${downloadButton(table.title)}
		</div>
		<div class="rows">${tablePage(table, locale, PAGE_ROWS.details)}</div>
	</section>`;
}
