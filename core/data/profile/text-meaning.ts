import { Header } from './header';
import { keyMeaning, type Meaning, meaning } from './meaning';
import { areBands, areCalendarNames } from './order';
import type { TextStats } from './text-stats';
import { NO, YES } from './vocabulary/subjects';
import { entriesOf, fold, wordsOf } from './words';

const yes = new Set(entriesOf(YES));
const no = new Set(entriesOf(NO));

const ID_SHAPE = /^#?(?=.*\d)[A-Za-z\d][A-Za-z\d_./:-]*$/;
/** A list of records inside a record, such as an order's lines, is held as its JSON. */
const NESTED_LIST = /^\[\{"/;
const ADDRESS_SHAPE = /^(https?:\/\/|www\.)\S+$|^[^\s@]+@[^\s@]+$/;

/** The values of a flag that say yes: of "Failure" and "No Failure", the first. */
export function yesAmong(values: string[]): string[] {
	const affirmed = affirmedOf(values);
	return affirmed === undefined ? values.filter(isYes).sort() : [affirmed];
}

function affirmedOf(values: string[]): string | undefined {
	if (values.length !== 2) return undefined;
	const [short, long] = values.toSorted((a, b) => a.length - b.length);
	const [negation, ...rest] = wordsOf(long);
	const denies = negation === 'no' && rest.length > 0 && rest.join() === wordsOf(short).join();
	return denies && new Header(short).has('bad') ? short : undefined;
}

function isYes(value: string): boolean {
	return yes.has(fold(value));
}

function isYesOrNo(values: string[]): boolean {
	if (values.length > 8 || !values.every((value) => isYes(value) || no.has(fold(value)))) {
		return false;
	}
	const letters = new Set(values.filter((value) => /^[a-z]$/i.test(value)).map(fold));
	// Alone, "F" is as likely female and "S" small; and N, S with T are compass points or grades.
	const hasBoth = values.some(isYes) && !values.every(isYes);
	return letters.size === 0 || (letters.size <= 2 && (hasBoth || letters.has('y')));
}

export function textMeaning(header: Header, stats: TextStats): Meaning {
	const values = stats.values.map(({ value }) => value);
	const { count, distinct } = stats;
	const mostly = (shape: RegExp): boolean =>
		values.filter((value) => shape.test(value.slice(0, 200))).length >= values.length * 0.9;
	const length = values.reduce((total, value) => total + value.length, 0) / values.length;
	const repeats = distinct <= count / 2;
	const isFew = distinct <= 30 && repeats;

	if (mostly(NESTED_LIST)) return meaning('text');
	if ((isYesOrNo(values) || affirmedOf(values)) && !header.isOnly('place')) return meaning('flag');
	if (areCalendarNames(values)) return meaning('date_part', { type: 'categorical' });
	if (mostly(ADDRESS_SHAPE) && !isFew) return meaning(header.has('id') ? 'identifier' : 'text');

	if (!header.isQuestion && length <= 70) {
		if (header.endsWith('id') || header.startsWith('id')) return keyMeaning(stats, true);
		const saysKey =
			header.has('postal', 'reference') ||
			header.endsWith('code', 'number') ||
			header.startsWith('code', 'number');
		if (saysKey && header.has('place', 'currency', 'group') && !mostly(/\d/)) {
			return meaning('code');
		}
		if (saysKey && !header.has('name', 'group', 'status'))
			return keyMeaning(stats, header.has('trade'));
	}
	if (areBands(values) && (repeats || !mostly(ID_SHAPE) || length <= 6)) return meaning('category');
	if (mostly(ID_SHAPE) && length >= 3 && !isFew && !header.has('name', 'group', 'date')) {
		if (distinct > 100 || (distinct === count && (count >= 10 || length >= 5))) {
			return meaning('identifier');
		}
	}

	const saysGroup = header.has('group', 'place', 'trait', 'status');
	if (header.has('contact') && !isFew && !header.endsWith('place', 'group')) return meaning('text');
	if (header.has('prose') && !saysGroup && !header.isQuestion && (!isFew || length > 40)) {
		// A description that repeats is the name of a product or an account.
		return meaning(repeats && length <= 40 ? 'name' : 'text');
	}
	if (length > 60 && !isFew) return meaning('text');
	if (header.has('status') && distinct <= 12 && !header.isOnly('place')) return meaning('status');
	if (saysGroup && (repeats || distinct <= 300)) return meaning('category');
	if (distinct === count && count >= 20 && mostly(/^[A-Z\d]{2,6}$/)) return meaning('identifier');
	if (header.has('name') && (distinct > 100 || !repeats)) return meaning('name');
	if (repeats && (distinct <= 1000 || distinct <= count / 10)) return meaning('category');
	return meaning(distinct <= 30 && length <= 30 ? 'category' : 'name');
}
