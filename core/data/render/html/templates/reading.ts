import type { Translator } from '../../../language';
import type { Dashboard, Meta } from '../../../dashboard/types';
import type { DataQuality } from '../../../findings/types';
import { readingTitle } from '../../captions';
import { icon } from './icons';
import { html, SLOT, withMarkup, type Markup } from './markup';

export function reading(
	{ meta, data_quality, skipped_charts }: Dashboard,
	t: Translator,
): Markup | false {
	const warnings = [
		...meta.warnings,
		...skipped_charts.map(({ title, reason }) => t('page.chartLeftOut', { title, reason })),
	];
	const cards = [howRead(meta, warnings, t), quality(data_quality, t)];
	return (
		cards.some(Boolean) && html`<div class="columns" id="reading" tabindex="-1">${cards}</div>`
	);
}

function howRead(meta: Meta, warnings: string[], t: Translator): Markup | false {
	const facts = meta.reading;
	const fact = ({ label, value }: Meta['reading'][number]): Markup =>
		html`<div>
			<dt>${label}</dt>
			<dd>${value}</dd>
		</div>`;
	const warning = (text: string): Markup => html`<li>${icon('warning')}<span>${text}</span></li>`;
	return (
		facts.length + warnings.length > 0 &&
		html`<section class="card small-print">
			<div class="card-head"><h2>${readingTitle(meta)}</h2></div>
			${
				warnings.length > 0 &&
				html`<ul class="notes warnings" aria-label="${t('page.warnings')}">
					${warnings.map(warning)}
				</ul>`
			}
			${facts.length > 0 && html`<dl class="how-read">${facts.map(fact)}</dl>`}
		</section>`
	);
}

function quality({ score, grade, checks, reasons }: DataQuality, t: Translator): Markup | false {
	const unsaid = reasons.filter((reason) => !checks.some(({ detail }) => detail === reason));
	return (
		score !== null &&
		html`<section class="card small-print">
			<div class="card-head">
				<h2>${t('page.quality')}</h2>
				<p class="muted">
					${withMarkup(t('page.grade', { grade: SLOT, score }), html`<b>${grade}</b>`)}
				</p>
			</div>
			<ul class="checks">
				${checks.map(check)}
			</ul>
			${unsaid.map((reason) => html`<p class="muted">${reason}</p>`)}
		</section>`
	);
}

function check({ label, score, detail }: DataQuality['checks'][number]): Markup {
	return html`<li>
		<b>${label}</b>
		<span class="meter" aria-hidden="true"><i style="width:${score}%"></i></span>
		<span class="number">${Math.floor(score)}</span>
		<p class="muted">${detail}</p>
	</li>`;
}
