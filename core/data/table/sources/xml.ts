// Just enough XML for the machine-written parts of a workbook, where a general parser is too slow.
import { StringDecoder } from 'node:string_decoder';
import { LIMITS } from '../limits';
import { damagedWorkbook } from './zip';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const ESCAPE = /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));|_x([\da-f]{4})_|<!\[CDATA\[([^]*?)\]\]>/gi;

export function unescaped(text: string): string {
	if (!/[&_<]/.test(text)) return text;
	return text.replace(
		ESCAPE,
		(whole, decimal?: string, hex?: string, name?: string, unit?: string, literal?: string) => {
			if (name) return ENTITIES.get(name) ?? whole;
			return literal ?? String.fromCodePoint(decimal ? +decimal : parseInt(hex ?? unit ?? '', 16));
		},
	);
}

/** Each opening tag of a name, as its attributes. */
export function tagsOf(xml: string, name: string): Map<string, string>[] {
	const tags = xml.matchAll(
		new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>`, 'g'),
	);
	return [...tags].map(([, attributes]) => attributesOf(attributes));
}

/** By name, without namespace prefixes. */
export function attributesOf(xml: string): Map<string, string> {
	const pairs = [...xml.matchAll(/[\s:]([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
	return new Map(pairs.map(([, key, double, single]) => [key, unescaped(double ?? single)]));
}

/** What stands inside the first element of a name. */
export function contentOf(xml: string, name: string): string {
	const [, inside = ''] = xml.split(new RegExp(`</?(?:\\w+:)?${name}(?:\\s[^<>]*)?(?<!/)>`), 2);
	return inside;
}

/** The text of a string item, without the pronunciation guides of Japanese workbooks. */
export function richText(xml: string): string {
	let text = '';
	let inGuide = false;
	for (const [, closing, guide, run] of xml.matchAll(
		/<(\/?)(?:\w+:)?(?:(rPh)\b|t(?:\s[^<>]*)?>(<!\[CDATA\[[^]*?\]\]>|[^<]*))/g,
	)) {
		if (guide) inGuide = !closing;
		else if (!closing && !inGuide) text += run;
	}
	return unescaped(text);
}

/** The text in pieces that each end with a closing tag of the name, and then the rest. */
export async function* piecesEndingIn(
	name: string,
	chunks: AsyncIterable<Buffer>,
): AsyncGenerator<string> {
	const decoder = new StringDecoder('utf8');
	const closing = new RegExp(`^</(?:\\w+:)?${name}>$`);
	let rest = '';
	for await (const chunk of chunks) {
		const text = decoder.write(chunk);
		let at = text.lastIndexOf(`${name}>`);
		while (at > 0 && !closing.test(text.slice(text.lastIndexOf('<', at), at + name.length + 1))) {
			at = text.lastIndexOf(`${name}>`, at - 1);
		}
		// Rows with no cells have no closing tag, and a sheet can end with a million of them.
		const end =
			at > 0
				? at + name.length + 1
				: rest.length > LIMITS.cellBytes
					? text.lastIndexOf('/>') + 2
					: 0;
		if (end > 1) {
			yield rest + text.slice(0, end);
			rest = text.slice(end);
		} else rest += text;
		if (rest.length > LIMITS.cellBytes * 2) throw damagedWorkbook();
	}
	yield rest + decoder.end();
}
