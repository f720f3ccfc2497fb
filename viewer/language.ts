// Takes the place of core/data/language/index.ts in the bundle, which thus holds no words.
import type { Reader } from '../core/data/language';
import { createTranslator, type Translator } from '../core/data/language/translator';
import { find } from './dom';

const { locale, catalogues } = JSON.parse(find('#messages').textContent ?? '');
const translator = createTranslator(locale, catalogues);

/** A page has one reader. */
export function translatorFor(_reader?: Reader): Translator {
	return translator;
}
