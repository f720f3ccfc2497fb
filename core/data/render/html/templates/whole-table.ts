import type { Translator } from '../../../language';
import { html, type Markup } from './markup';

/** Marks what does not follow the filters. The styles show it only while one is set. */
export function wholeTableMark(t: Translator): Markup {
	return html`<span class="whole-table">${t('page.wholeTable')}</span>`;
}
