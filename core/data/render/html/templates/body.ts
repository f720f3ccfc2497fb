import type { Dashboard } from '../../../dashboard/types';
import { emptyMessage } from '../../wording';
import { chartCards } from './charts';
import { filterBar } from './filters';
import { emptyState, header, notes } from './header';
import { kpiCards } from './kpis';
import { html, type Markup } from './markup';
import { findings, summary } from './prose';
import { reading } from './reading';
import { tableCard } from './table';
import { wholeTableMark } from './whole-table';

export function body(dashboard: Dashboard): Markup {
	const { meta } = dashboard;
	const content =
		meta.layout === 'empty'
			? emptyState('Nothing to report', emptyMessage(meta))
			: report(dashboard);
	return html`<div class="page">
		${header(dashboard)}
		<main>${content} ${reading(dashboard)}</main>
	</div>`;
}

function report(dashboard: Dashboard): Markup {
	const { meta, kpis, charts, tables, details, explore } = dashboard;
	return html`${explore && filterBar(explore)} ${notes(meta.notes)} ${explore && noMatch()}
	${
		kpis.length > 0 &&
		html`<section class="kpis" id="kpis" aria-label="Key figures">${kpiCards(kpis)}</section>`
	}
	${summary(dashboard.summary)} ${chartCards(charts, meta.locale)} ${findings(dashboard)}
	${tables.map((table, index) => tableCard(table, meta.locale, `table-${index}`, wholeTableMark()))}
	${details && tableCard(details, meta.locale, 'details')}`;
}

function noMatch(): Markup {
	const clear = html`<button class="control" data-remove="all">Clear the filters</button>`;
	return html`<div id="no-match" hidden>
		${emptyState('Nothing matches these filters', 'Widen the dates or remove a filter.', clear)}
	</div>`;
}
