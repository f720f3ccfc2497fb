import { memo } from '../../common/memo';
import * as english from './en';
import { createTranslator, type Catalogue, type Translator } from './translator';

export type { Translator };

/** Who reads. A dashboard's `meta` is one, and so are its settings. */
export interface Reader {
	locale?: string;
}

export const DEFAULT_LOCALE = 'en-US';

export const ENGLISH = catalogueOf('en', english);

const translators = new Map<string, Translator>();

export function translatorFor({ locale = DEFAULT_LOCALE }: Reader = {}): Translator {
	return memo(translators, locale, () => createTranslator(locale, [ENGLISH]));
}

function catalogueOf(language: string, topics: Record<string, Record<string, string>>): Catalogue {
	const entries = Object.entries(topics).flatMap(([topic, messages]) =>
		Object.entries(messages).map(([name, message]) => [`${topic}.${name}`, message]),
	);
	return { language, messages: Object.fromEntries(entries) };
}
