// Only plain_text and rich_text, in which Slack reads no markup and no mention.
import type { Dashboard } from '../../dashboard/types';
import { subjectLine } from '../email/text';
import { inlineSpans, type Span } from '../prose';
import { fitted, stanzasOf, type Message } from './message';

const MOST_BLOCKS = 50;
/** Slack refuses blocks that are too long in all, and does not say from what length. */
const MOST_CHARACTERS = 12_000;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function element({ text, href, ...style }: Span): object {
	const styled = Object.keys(style).length > 0 && { style };
	return { type: href ? 'link' : 'text', ...(href && { url: href }), text, ...styled };
}

function blocksOf(message: Message): object[] {
	const stanzas = stanzasOf(message).map((stanza) => {
		const spans = stanza.flatMap((each, at) => [
			...(at ? [{ text: '\n' }] : []),
			...inlineSpans(each),
		]);
		const section = { type: 'rich_text_section', elements: spans.map(element) };
		return { type: 'rich_text', elements: [section] };
	});
	const title = { type: 'plain_text', text: message.title, emoji: false };
	return [...(message.title ? [{ type: 'header', text: title }] : []), ...stanzas];
}

/** The body for a webhook. `text` is what a notification shows. */
export function slackMessage(dashboard: Dashboard): object {
	const message = fitted(dashboard, (each) => {
		const blocks = blocksOf(each);
		return blocks.length <= MOST_BLOCKS && JSON.stringify(blocks).length <= MOST_CHARACTERS;
	});
	const text = subjectLine(dashboard).replace(/[&<>]/g, (mark) => ENTITIES[mark]);
	return { text, mrkdwn: false, blocks: blocksOf(message) };
}
