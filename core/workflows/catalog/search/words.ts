const FILLERS = new Set(
	'a an and as at be by can do for from how i in into is it me my node of on or our some that the then this to use using via want with'.split(
		' ',
	),
);

/** Everyday words, and the word that n8n has for the same thing. */
const SYNONYMS = new Map(
	Object.entries({
		schedule: 'daily hourly weekly monthly nightly morning every periodically timer',
		trigger: 'when whenever watch listen incoming',
		email: 'mail',
		openai: 'gpt chatgpt',
		anthropic: 'claude',
		postgres: 'postgresql',
		sheet: 'spreadsheet gsheet',
		http: 'rest fetch scrape',
		get: 'read fetch retrieve list',
		create: 'add new insert',
		send: 'post notify',
		delete: 'remove',
		model: 'llm',
		decompress: 'unzip unpack',
		loop: 'iterate each',
	}).flatMap(([term, everyday]) =>
		everyday.split(' ').map((word): [string, string] => [stem(word), stem(term)]),
	),
);

/** Enough to make "sending messages" meet "send a message". */
function stem(word: string): string {
	if (word.length <= 3) return word;
	return word
		.replace(/ies$/, 'y')
		.replace(/([^s])s$/, '$1')
		.replace(/(?<=.{4})(ing|ed)$/, '');
}

function split(text: string): string[] {
	return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The stems of a text's words; `googleSheets` is two. */
export function wordsOf(text: string): string[] {
	return typedWords(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
}

/** The stems of a text's words as they were typed; `HubSpot` is one. */
export function typedWords(text: string): string[] {
	const words = split(text);
	const telling = words.filter((word) => !FILLERS.has(word));
	return (telling.length > 0 ? telling : words).map(stem);
}

/** A name with its spaces taken out, as people often type it. */
export function joined(text: string): string {
	return stem(split(text).join(''));
}

export function synonymOf(word: string): string | undefined {
	return SYNONYMS.get(word);
}
