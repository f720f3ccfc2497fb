import { html, type Markup } from './markup';

const PATHS = {
	up: 'M8 13V3M4 7l4-4 4 4',
	down: 'M8 3v10M4 9l4 4 4-4',
	flat: 'M3 8h10',
	table: 'M2.5 3h11v10h-11zM2.5 6.5h11M6.5 6.5V13',
	download: 'M8 2.5v7.5M5 7l3 3 3-3M3 13.5h10',
	open: 'M4.5 6.5L8 10l3.5-3.5',
	previous: 'M10 3.5L5.5 8l4.5 4.5',
	next: 'M6 3.5L10.5 8 6 12.5',
	remove: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
	theme: 'M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7z',
	print: 'M4.5 6V2.5h7V6M4.5 11.5H2V6h12v5.5h-2.5M4.5 9.5h7v4h-7z',
	note: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5zM8 7.5V11M8 5v.1',
	warning: 'M8 2L1.5 13.5h13zM8 6.5v3M8 11.5v.1',
};

export function icon(name: keyof typeof PATHS): Markup {
	return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
		<path d="${PATHS[name]}" />
	</svg>`;
}
