// Keeps an answer within its size, as whole JSON that says what it leaves out.
import { cloneJson } from '../common/json';
import { isRecord } from '../common/records';
import type { Answer } from './types';

/** How many records a call fetches from a list that is costly to read whole. */
export const PAGE_SIZE = 50;

/** The one list or text of an answer that the tool's `offset` argument moves through. */
export class Page {
	constructor(
		/** From the very start, and up to one more than `size` past the offset if there is more. */
		readonly all: readonly unknown[] | string,
		readonly offset = 0,
		readonly size = Infinity,
	) {}
}

/** Fetches enough of a list to fill a page and to tell whether another follows. */
export async function fetchPage(
	fetch: (limit: number) => Promise<unknown[]>,
	offset = 0,
	size = PAGE_SIZE,
): Promise<Page> {
	return new Page(await fetch(offset + size + 1), offset, size);
}

type Limits = [entries: number, characters: number, depth: number];

/** From least to most severe. Until the last two, a text keeps enough for a whole link. */
const LIMITS: Limits[] = [
	[100, 4000, 32],
	[40, 1500, 32],
	[20, 700, 32],
	[10, 700, 32],
	[6, 700, 8],
	[3, 700, 6],
	[1, 700, 4],
	[3, 150, 3],
	[1, 60, 2],
];

export function fit(answer: Answer, maxBytes: number, whenCut = 'Ask for less at once.'): Answer {
	const advice = `Parts marked … are left out. ${whenCut}`;
	const [key, page] = Object.entries(answer).find(([, value]) => value instanceof Page) ?? [];
	if (key === undefined || !(page instanceof Page)) return shrunk(answer, maxBytes, advice);

	const available = page.all.slice(page.offset);
	const withFirst = (count: number, others: Answer): Answer => {
		const next = `"${key}" goes on: call again with offset ${page.offset + count}.`;
		return {
			...others,
			[key]: available.slice(0, count),
			...(count < available.length && { next }),
		};
	};
	const most = Math.min(available.length, page.size);
	const whole = withFirst(most, answer);
	if (sizeOf(whole) <= maxBytes) return cloneJson(whole);

	const others = shrunk({ ...answer, [key]: undefined }, maxBytes / 2, advice);
	let [fitting, tooMany] = [1, most + 1];
	while (tooMany - fitting > 1) {
		const count = Math.floor((fitting + tooMany) / 2);
		if (sizeOf(withFirst(count, others)) <= maxBytes) fitting = count;
		else tooMany = count;
	}
	return shrunk(withFirst(fitting, others), maxBytes, advice);
}

function shrunk(answer: Answer, maxBytes: number, cut: string): Answer {
	const plain = cloneJson(answer);
	if (sizeOf(plain) <= maxBytes) return plain;
	for (const limits of LIMITS) {
		const fields = Object.entries(plain).map(([key, value]) => [key, within(value, limits)]);
		const smaller = { ...Object.fromEntries(fields), cut };
		if (sizeOf(smaller) <= maxBytes) return smaller;
	}
	return { cut, ...(typeof plain.next === 'string' && { next: plain.next }) };
}

function within(value: unknown, [entries, characters, depth]: Limits): unknown {
	if (typeof value === 'string') {
		return value.length > characters ? `${value.slice(0, characters)}…` : value;
	}
	if (!Array.isArray(value) && !isRecord(value)) return value;
	if (depth === 0) return '…';
	const inner = (each: unknown): unknown => within(each, [entries, characters, depth - 1]);
	// A record's fields say what it is, so more of them are kept than of a list's entries.
	const kept = Array.isArray(value) ? entries : Math.max(entries, 12);
	const all = Object.entries(value);
	const shown = all.slice(0, kept).map(([key, each]) => [key, inner(each)]);
	if (all.length > kept) shown.push(['…', `… ${all.length - kept} more`]);
	return Array.isArray(value) ? shown.map(([, each]) => each) : Object.fromEntries(shown);
}

function sizeOf(answer: Answer): number {
	return Buffer.byteLength(JSON.stringify(answer));
}
