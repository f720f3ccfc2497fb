import { ClearsightError } from '../../../common/errors';
import { escapeHtml } from '../../../common/html';

export interface Branding {
	title?: string;
	description?: string;
	buttonLabel?: string;
	/** A colour such as `#2563eb`. */
	accent?: string;
	logoUrl?: string;
}

const DEFAULT_ACCENT = '#2563eb';

/** Text that n8n will not take for an expression: a zero-width space parts its marks. */
export function literal(text: string): string {
	return text.replace(/^=/, '\u200b=').replace(/\{(?=\{)/g, '{\u200b');
}

export function introduction({ description = '', logoUrl }: Branding): string {
	if (logoUrl && !/^https?:\/\//i.test(logoUrl)) {
		throw new ClearsightError(
			"The logo's address is not a web address",
			"Give one that starts with https://: n8n's forms show no other.",
		);
	}
	const logo = logoUrl ? `<img src="${escapeHtml(logoUrl)}" alt="" height="48">` : '';
	return literal([logo, escapeHtml(description)].filter(Boolean).join('<br>'));
}

export function styleSheet({ accent }: Branding): string {
	const colour = accent?.trim() || DEFAULT_ACCENT;
	if (!/^#[\da-f]{6}$/i.test(colour)) {
		throw new ClearsightError(`"${colour}" is not a colour`, `Write it like ${DEFAULT_ACCENT}.`);
	}
	return [
		':root {',
		`	--color-submit-btn-bg: ${colour};`,
		// White on a dark colour, black on a light one.
		`	--color-submit-btn-text: oklch(from ${colour} clamp(0, (0.6 - l) * 1000, 1) 0 0);`,
		`	--color-focus-border: ${colour};`,
		'	--color-header: #111827;',
		'	--color-input-text: #111827;',
		'}',
		`.card { border-top: 4px solid ${colour}; overflow-x: auto; }`,
		'table { width: 100%; border-collapse: collapse; font-size: 14px; color: #111827; }',
		'th, td { padding: 8px; border-bottom: 1px solid #e5e7eb; text-align: left; vertical-align: top; }',
		'td { overflow-wrap: anywhere; white-space: pre-line; }',
	].join('\n');
}

const MOST_ROWS = 100;

/**
 * The expression that shows a node's items as a table, escaped. It must never hold two closing
 * braces in a row, which would end it. The empty span keeps n8n from reading `C:\new` as two lines.
 */
export function resultTable(nodeName: string): string {
	return String.raw`={{ (() => {
	const text = (value) => (typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? ''))
		.replace(/[&<>]/g, (mark) => '&#' + mark.charCodeAt(0) + ';')
		.replace(/\\(?=n)/g, (mark) => mark + '<span></span>');
	const row = (cells) => '<tr>' + cells.join('') + '</tr>';
	const head = (name) => '<th>' + text(name) + '</th>';
	const cell = (value) => '<td>' + text(value) + '</td>';
	const items = $('${nodeName}').all().map((item) => item.json);
	const shown = items.slice(0, ${MOST_ROWS});
	const names = shown.flatMap((item) => Object.keys(item)).filter((name, at, all) => all.indexOf(name) === at);
	if (names.length === 0) return 'Done.';
	const rows = items.length === 1
		? names.map((name) => row([head(name), cell(items[0][name])]))
		: [row(names.map(head))].concat(shown.map((item) => row(names.map((name) => cell(item[name])))));
	const rest = items.length - shown.length;
	return '<table>' + rows.join('') + '</table>' + (rest > 0 ? '<p>And ' + rest + ' more.</p>' : '');
})() }}`;
}
