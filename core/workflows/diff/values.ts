import { diffArrays, structuredPatch } from 'diff';
import { own } from '../../common/json';
import { isRecord } from '../../common/records';
import { redactValue } from '../../common/secrets';
import { formatPath } from '../edit/path';
import type { ValueChange } from './types';

type Path = (string | number)[];
/** A value is compared as it is, and shown without its secrets. */
type Side = { raw: unknown; shown: unknown };

const CONTEXT_LINES = 2;
/** Aligning takes time by the square of the edits. Beyond this, all of it counts as replaced. */
const MOST_EDITS = 2000;
const NOTHING: Side = { raw: undefined, shown: undefined };

/** The same text for the same data, whatever the order of its keys. */
export function fingerprint(value: unknown): string {
	return JSON.stringify(value ?? null, (_, each: unknown) =>
		isRecord(each)
			? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
			: each,
	);
}

/** Each place at which two JSON values differ, without secrets. */
export function valueChanges(before: unknown, after: unknown): ValueChange[] {
	if (fingerprint(before) === fingerprint(after)) return [];
	const side = (raw: unknown): Side => ({ raw, shown: redactValue(raw) });
	return compare(side(before), side(after), []);
}

function part({ raw, shown }: Side, key: string | number): Side {
	const read = (value: unknown): unknown =>
		typeof value === 'object' && value ? own(value as Record<string, unknown>, `${key}`) : value;
	return read(raw) === undefined ? NOTHING : { raw: read(raw), shown: read(shown) };
}

function compare(before: Side, after: Side, path: Path): ValueChange[] {
	const [a, b] = [before.raw, after.raw];
	if (a === b) return [];
	if (isRecord(a) && isRecord(b)) {
		return Object.keys({ ...a, ...b }).flatMap((key) =>
			compare(part(before, key), part(after, key), [...path, key]),
		);
	}
	if (Array.isArray(a) && Array.isArray(b)) {
		return aligned(a, b).flatMap(([from, to]) =>
			compare(part(before, from), part(after, to), [...path, to < 0 ? from : to]),
		);
	}
	return [{ path: formatPath(path), ...sidesOf(before.shown, after.shown) }];
}

/** The indexes of the entries that differ, so that an insertion is one change. -1 is no entry. */
function aligned(before: unknown[], after: unknown[]): [from: number, to: number][] {
	const runs = diffArrays(before.map(fingerprint), after.map(fingerprint), {
		maxEditLength: MOST_EDITS,
	}) ?? [
		{ added: false, removed: true, count: before.length },
		{ added: true, removed: false, count: after.length },
	];
	const pairs: [number, number][] = [];
	let [from, to] = [0, 0];
	for (let index = 0; index < runs.length; index++) {
		const { added, removed, count } = runs[index];
		const gone = removed ? count : 0;
		const come = added ? count : removed && runs[index + 1]?.added ? runs[++index].count : 0;
		for (let at = 0; at < Math.max(gone, come); at++) {
			pairs.push([at < gone ? from + at : -1, at < come ? to + at : -1]);
		}
		from += added || removed ? gone : count;
		to += added || removed ? come : count;
	}
	return pairs;
}

function sidesOf(before: unknown, after: unknown): Omit<ValueChange, 'path'> {
	const hasLines = (value: unknown): boolean => typeof value === 'string' && value.includes('\n');
	if (before === after)
		return hasLines(before) ? { secret: true } : { before, after, secret: true };
	const [a = '', b = ''] = [before, after];
	if (typeof a === 'string' && typeof b === 'string' && (hasLines(a) || hasLines(b))) {
		return { lines: lineDiff(a, b) };
	}
	return { ...(before !== undefined && { before }), ...(after !== undefined && { after }) };
}

function lineDiff(before: string, after: string): string[] {
	const [a, b] = [before, after].map((text) => text && `${text}\n`);
	const options = { context: CONTEXT_LINES, maxEditLength: MOST_EDITS };
	const marked = (text: string, mark: string): string[] =>
		text ? text.split('\n').map((line) => mark + line) : [];
	return (
		structuredPatch('', '', a, b, '', '', options)?.hunks.flatMap((hunk) => [
			`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
			...hunk.lines,
		]) ?? [...marked(before, '-'), ...marked(after, '+')]
	);
}
