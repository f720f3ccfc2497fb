import { html, type Markup } from './markup';

/** Marks what does not follow the filters. The styles show it only while one is set. */
export function wholeTableMark(): Markup {
	return html`<span class="whole-table">About the whole table</span>`;
}
