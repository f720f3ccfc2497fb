import type { Dashboard } from '../../../dashboard/types';
import type { Insight, Recommendation } from '../../../findings/types';
import { html, type Markup } from './markup';
import { wholeTableMark } from './whole-table';

const KIND_NAMES = new Map([
	['change_point', 'Turning point'],
	['seasonality', 'Pattern'],
	['driver', 'Behind the change'],
]);

export function summary(text: string): Markup | false {
	return (
		text !== '' &&
		html`<section class="card summary" id="summary">
			<div class="card-head">
				<h2>Summary</h2>
				${wholeTableMark()}
			</div>
			<p>${text}</p>
		</section>`
	);
}

export function findings({ insights, recommendations }: Dashboard): Markup {
	return html`${list('findings', 'Findings', insights.map(finding))}
	${list('recommendations', 'Recommendations', recommendations.map(recommendation))}`;
}

function list(id: string, title: string, items: Markup[]): Markup | false {
	return (
		items.length > 0 &&
		html`<section class="card" id="${id}">
			<div class="card-head">
				<h2>${title}</h2>
				${wholeTableMark()}
			</div>
			<ol class="points ${id}">
				${items}
			</ol>
		</section>`
	);
}

function finding({ kind, tone, text }: Insight): Markup {
	return html`<li>
		<span class="kind ${tone}">${KIND_NAMES.get(kind) ?? kind.replaceAll('_', ' ')}</span>
		<p>${text}</p>
	</li>`;
}

function recommendation({ title, text }: Recommendation): Markup {
	return html`<li>
		<h3>${title}</h3>
		<p>${text}</p>
	</li>`;
}
