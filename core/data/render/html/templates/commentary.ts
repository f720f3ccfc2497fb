import type { Meta } from '../../../dashboard/types';
import { commentaryOf } from '../../commentary';
import { spansHtml, type Passage } from '../../prose';
import { html, trusted, type Markup } from './markup';

export function commentary(meta: Meta): Markup | false {
	const passages = commentaryOf(meta).map(passage);
	return passages.length > 0 && html`<section class="card commentary">${passages}</section>`;
}

function passage({ kind, marker, spans }: Passage): Markup {
	const content = trusted(spansHtml(spans));
	if (kind === 'heading') return html`<h2>${content}</h2>`;
	return marker
		? html`<p class="item"><span>${marker}</span> <span>${content}</span></p>`
		: html`<p>${content}</p>`;
}
