import { formatValue } from '../../../dashboard/format';
import type { Meta } from '../../../dashboard/types';
import { html, type Markup } from './markup';

export function count(value: number, locale: string): string {
	return formatValue(value, { kind: 'number' }, locale, 'exact');
}

/** "1,000 orders" */
export function rowsInAll({ row_count, row_noun, locale }: Meta): string {
	return `${count(row_count, locale)} ${row_count === 1 ? row_noun.one : row_noun.many}`;
}

/** Marks what does not follow the filters. The styles show it only while one is set. */
export function wholeTableMark(): Markup {
	return html`<span class="whole-table">About the whole table</span>`;
}
