import { ClearsightError } from '../../common/errors';
import { own } from '../../common/json';
import { isRecord } from '../../common/records';

export type Path = (string | number)[];
type Container = Record<string, unknown> | unknown[];

const SEGMENT = /(?:^|\.)([^.[\]]+)|\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]/y;

function badPath(path: string, why: string, advice: string): ClearsightError {
	return new ClearsightError(`The path "${path}" ${why}`, advice, 'invalid_path');
}

/** Reads `a.b[0].c`. A key that holds a dot or a bracket is written `a["b.c"]`. */
export function parsePath(text: string): Path {
	const unreadable = (): ClearsightError =>
		badPath(text, 'cannot be read', 'Write it like parameters.rules.values[0].outputKey.');
	const path: Path = [];
	SEGMENT.lastIndex = 0;
	do {
		const [, key, index, quoted] = SEGMENT.exec(text) ?? [];
		try {
			path.push(key ?? (index === undefined ? JSON.parse(quoted) : Number(index)));
		} catch {
			throw unreadable();
		}
	} while (SEGMENT.lastIndex < text.length);
	if (path.includes('__proto__')) {
		throw badPath(text, 'is refused, because it names __proto__', 'Use another name.');
	}
	return path;
}

export function formatPath(path: Readonly<Path>): string {
	return path
		.map((segment, position) => {
			if (typeof segment === 'number') return `[${segment}]`;
			if (!/^[^.[\]]+$/.test(segment)) return `[${JSON.stringify(segment)}]`;
			return position === 0 ? segment : `.${segment}`;
		})
		.join('');
}

export function isIndex(segment: string | number | undefined): boolean {
	return /^\d+$/.test(String(segment));
}

function child(container: unknown, segment: string | number): unknown {
	if (Array.isArray(container)) return isIndex(segment) ? container[Number(segment)] : undefined;
	return isRecord(container) ? own(container, String(segment)) : undefined;
}

export function valueAt(root: unknown, path: Readonly<Path>): unknown {
	return path.reduce(child, root);
}

/** Makes the objects and lists on the way, but never overwrites a value to do so. */
export function setAt(root: Container, path: Readonly<Path>, value: unknown): void {
	let container: unknown = root;
	for (const [depth, segment] of path.entries()) {
		const problem = whyNotWritable(container, segment);
		if (problem) {
			throw badPath(
				formatPath(path),
				`cannot be written: ${formatPath(path.slice(0, depth))} ${problem}`,
				'Correct the path, or set the whole of that value.',
			);
		}
		const next =
			depth === path.length - 1
				? value
				: (child(container, segment) ?? (isIndex(path[depth + 1]) ? [] : {}));
		(container as Record<string, unknown>)[segment] = next;
		container = next;
	}
}

function whyNotWritable(container: unknown, segment: string | number): string | undefined {
	if (Array.isArray(container)) {
		if (!isIndex(segment)) return 'is a list, so an index such as [0] must follow it';
		const { length } = container;
		return Number(segment) > length
			? `has ${length} entries, so the next is [${length}]`
			: undefined;
	}
	if (!isRecord(container)) return `is a ${typeof container}, which has no fields`;
	return typeof segment === 'number' ? 'is an object, not a list' : undefined;
}

export function removeAt(root: Container, path: Readonly<Path>): void {
	const container = valueAt(root, path.slice(0, -1));
	const last = path[path.length - 1];
	if (Array.isArray(container) && isIndex(last)) container.splice(Number(last), 1);
	else if (isRecord(container)) delete container[last];
}
