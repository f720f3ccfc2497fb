import type { Chart } from '../../../dashboard/types';
import { chartTable } from '../../charts/table';
import { chartGrid, type Cell } from '../grid';
import { icon } from './icons';
import { html, type Markup } from './markup';
import { downloadButton, PAGE_ROWS, tablePage } from './table';
import { wholeTableMark } from './whole-table';

export function chartCards(charts: Chart[], locale: string): Markup | false {
	const cards = chartGrid(charts).map((cell) => chartCard(charts[cell.index], cell, locale));
	return cards.length > 0 && html`<div class="charts" id="charts">${cards}</div>`;
}

/** With scripts off, the numbers stand in for the picture. */
function chartCard(chart: Chart, { index, width }: Cell, locale: string): Markup {
	return html`<section class="card chart ${width}" id="chart-${index}" data-chart="${chart.id}">
		<div class="card-head">
			<div>
				<h2>${chart.title}</h2>
				<div class="scope" hidden>${wholeTableMark()}</div>
			</div>
			<button
				class="quiet scripted"
				data-numbers
				aria-pressed="false"
				aria-label="Table: ${chart.title}"
				title="Show the numbers"
			>
				${icon('table')}<span>Table</span>
			</button>
			${downloadButton(chart.title)}
		</div>
		<div class="plot">
			<canvas
				role="img"
				aria-label="Chart: ${chart.title}. Its numbers are under the Table button."
			></canvas>
			<div class="rows">${tablePage(chartTable(chart), locale, PAGE_ROWS.chart)}</div>
		</div>
		<p class="chart-note">${chart.note}</p>
	</section>`;
}
