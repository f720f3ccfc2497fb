import { memo } from '../../../common/memo';
import type { RawColumn } from '../grid/raw-column';
import type { Task } from './draft';

/** More than this are names or comments, which no chart groups by. */
const MOST_CATEGORIES = 200;
/** Short codes differ by case on purpose, and the profile reads yes and no in any case. */
const HARMLESS = /^(.{0,3}|true|false)$/s;

const folded = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

/** For each code of a column of categories, the first code that is spelt like it. */
export function firstSpellings(raw: RawColumn): number[] | undefined {
	if (raw.pool.size > MOST_CATEGORIES) return undefined;
	const firsts = new Map<string, number>();
	return Array.from({ length: raw.pool.size }, (_, code) => {
		const key = folded(raw.text(code)).replace(/\.$/, '');
		return HARMLESS.test(key) ? code : memo(firsts, key, () => code);
	});
}

/** "Online" and "online" stay as they were typed, but the reader must know that they split a figure. */
export function remarkOnSpellings({ cells, remarks }: Task): void {
	const { raw, uses, rows } = cells;
	if (uses.length > MOST_CATEGORIES) return;
	const codes = [...uses.keys()].filter((code) => uses[code] > 0);
	if (codes.length * 2 > rows.length) return;

	const seen = new Map<string, string>();
	const rarer = codes
		.sort((a, b) => uses[b] - uses[a] || (raw.text(a) < raw.text(b) ? -1 : 1))
		.filter((code) => {
			const text = raw.text(code);
			const key = folded(text);
			return memo(seen, key, () => text) !== text && !HARMLESS.test(key);
		});
	remarks.add(
		'spellings',
		cells,
		rarer,
		(where, _columns, examples) =>
			`Text that differs from another value only in letter case or spacing (${examples}) is counted apart from it in ${where}.`,
	);
}
