import type { Translator } from '../../../language';
import type { Dashboard } from '../../../dashboard/types';
import type { DataQuality } from '../../../findings/types';
import { subtitle } from '../../captions';
import { icon } from './icons';
import { html, type Markup } from './markup';
import { wholeTableMark } from './whole-table';

const GRADE_TONES = { A: 'good', B: 'good', C: 'caution', D: 'bad', F: 'bad' };

export function header({ meta, data_quality }: Dashboard, t: Translator): Markup {
	// Any other address would be fetched, and would tell its host who opened the page.
	const logo = meta.brand.logo?.startsWith('data:image/') && meta.brand.logo;
	return html`<header class="masthead">
		${logo && html`<img class="logo" src="${logo}" alt="${t('page.logo')}" />`}
		<div class="heading">
			<h1>${meta.title}</h1>
			<p class="subtitle">${subtitle(meta)}</p>
		</div>
		<div class="tools">
			${qualityBadge(data_quality, meta.warnings.length, t)}
			<button
				class="control square scripted"
				data-action="theme"
				aria-label="${t('page.darkTheme')}"
				title="${t('page.darkTheme')}"
			>
				${icon('theme')}
			</button>
			<button
				class="control square scripted"
				data-action="print"
				aria-label="${t('page.print')}"
				title="${t('page.print')}"
			>
				${icon('print')}
			</button>
		</div>
	</header>`;
}

function qualityBadge({ grade }: DataQuality, warnings: number, t: Translator): Markup | false {
	return (
		grade !== null &&
		html`<a class="control badge" href="#reading" data-action="reading">
			<b class="grade ${GRADE_TONES[grade]}">${grade}</b> ${t('page.quality')}
			${warnings > 0 && html`<span class="muted">· ${t('page.warningCount', { count: warnings })}</span>`}
		</a>`
	);
}

export function notes(texts: string[], t: Translator): Markup | false {
	return (
		texts.length > 0 &&
		html`<ul class="notes">
			${texts.map((text) => html`<li>${icon('note')}<span>${text} ${wholeTableMark(t)}</span></li>`)}
		</ul>`
	);
}

export function emptyState(title: string, text: string, action?: Markup): Markup {
	return html`<div class="card empty">
		<svg viewBox="0 0 96 56" aria-hidden="true">
			<path d="M12 54V32h16v22M40 54V4h16v50M68 54V20h16v34" stroke-dasharray="3 4" />
			<path d="M2 54h92" />
		</svg>
		<h2>${title}</h2>
		<p>${text}</p>
		${action}
	</div>`;
}
