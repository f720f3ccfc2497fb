import { AMOUNT_WORDS } from './amounts';
import { KEY_WORDS } from './keys';
import { MEASUREMENT_WORDS } from './measurements';
import { SUBJECT_WORDS } from './subjects';
import { TIME_WORDS } from './time';

/**
 * Every header word that profiling and planning know, by concept. Entries are apart by spaces, in
 * any letter case, with or without accents. `sale+` also matches its plural, `сумм*` any ending,
 * `=los` only a header that says nothing else, and `unit_price` is a phrase, which hides the words
 * in it. A word may have several concepts.
 */
export const VOCABULARY = {
	...AMOUNT_WORDS,
	...MEASUREMENT_WORDS,
	...KEY_WORDS,
	...TIME_WORDS,
	...SUBJECT_WORDS,
};

export type Concept = keyof typeof VOCABULARY;
