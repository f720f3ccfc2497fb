import { compile, type Catalogue, type Translator } from './translator';

/** A key in quotes, or the start of one that a template goes on to compute. */
const KEY = /["'`]([a-z]\w*\.[\w.]*)(\$\{)?/g;

/** Tells whether a script, be it source or a bundle, can ask for a message. */
export function askedForIn(script: string): (key: string) => boolean {
	const found = [...script.matchAll(KEY)];
	const whole = new Set(found.map(([, key]) => key));
	const starts = found.filter(([, , isComputed]) => isComputed).map(([, start]) => start);
	return (key) => whole.has(key) || starts.some((start) => key.startsWith(start));
}

/** The messages that a script can ask for, parsed, and each in one language only. */
export function cataloguesFor(script: string, t: Translator): Catalogue[] {
	const isAskedFor = askedForIn(script);
	return t.catalogues.map(({ language, messages }, place) => {
		const preferred = t.catalogues.slice(0, place);
		const parsed = Object.entries(messages)
			.filter(([key]) => isAskedFor(key) && !preferred.some((each) => key in each.messages))
			.map(([key, message]) => [key, compile(message, language).getAst()]);
		return { language, messages: Object.fromEntries(parsed) };
	});
}
