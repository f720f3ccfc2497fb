/** Lower case without accents, so that "Quantité" and "QUANTITE" are one word. */
export function fold(text: string): string {
	return text
		.normalize('NFKD')
		.replace(/[\u0300-\u036f]/g, '')
		.normalize('NFC')
		.toLowerCase()
		.replace(/ß/g, 'ss')
		.replace(/ı/g, 'i')
		.replace(/ł/g, 'l');
}

/** "unitPrice" and "HTTPStatus" with a space where their case changes. */
export function splitCamelCase(text: string): string {
	return text.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ');
}

export function wordsOf(text: string): string[] {
	return fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A text as the vocabulary writes it: "Closed Won" is `closed_won`. */
export function keyOf(text: string): string {
	return wordsOf(text).join('_') || text;
}

/** The folded entries of a vocabulary list. */
export function entriesOf(list: string): string[] {
	return fold(list).trim().split(/\s+/);
}

/** A vocabulary list of `from:to` pairs. */
export function pairsOf(list: string): Map<string, string> {
	return new Map(list.split(/\s+/).map((pair) => pair.split(':') as [string, string]));
}
