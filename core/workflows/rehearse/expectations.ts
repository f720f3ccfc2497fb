import { ClearsightError } from '../../common/errors';
import { own } from '../../common/json';
import { isRecord } from '../../common/records';
import { formatPath, type Path, valueAt } from '../edit/path';
import { shown } from '../instance/shown';
import type { Played } from './played';
import type { Difference, Expectation } from './types';

const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
const FIELDS: Record<string, [isValid: (value: unknown) => boolean, wanted: string]> = {
	node: [(value) => typeof value === 'string', "a node's name"],
	output: [isCount, 'a number from 0'],
	ran: [(value) => typeof value === 'boolean', 'true or false'],
	count: [isCount, 'a number from 0'],
	items: [Array.isArray, 'a list'],
	every: [isRecord, 'an object'],
	some: [isRecord, 'an object'],
	calls: [Array.isArray, 'a list'],
	unchanged: [(value) => value === true, 'true'],
};

/** An expectation that could never fail is refused, since a test would pass by it for ever. */
export function checkedExpectations(
	given: unknown,
	names: string[],
	isReplay: boolean,
): Expectation[] {
	return [given ?? []].flat().map((entry, index) => {
		const refuse = (
			why: string,
			advice = 'Write it like {"node": "Total", "items": [{"sum": 5}]}.',
		): never => {
			throw new ClearsightError(`Expectation ${index + 1} ${why}`, advice, 'invalid_expectation');
		};
		if (!isRecord(entry)) return refuse('is not an object');
		for (const [field, value] of Object.entries(entry)) {
			const [isValid, wanted] =
				own(FIELDS, field) ??
				refuse(`has a field "${field}"`, `Use: ${Object.keys(FIELDS).join(', ')}.`);
			if (!isValid(value)) refuse(`needs ${wanted} for "${field}"`);
		}
		const { node, output: _output, ...claims } = entry;
		if (Object.keys(claims).length === 0) refuse('states nothing');
		if (claims.unchanged && !isReplay) refuse('needs a record', 'Give an execution to replay.');
		const isOfAll = node === undefined && Object.keys(entry).join() === 'unchanged';
		if (!isOfAll && !names.includes(node as string)) {
			refuse(
				node ? `names no node of the workflow: "${node}"` : 'names no node',
				`Its nodes are: ${names.join(', ')}.`,
			);
		}
		return entry as Expectation;
	});
}

/** The first place at which a value is not as wanted. */
function mismatch(wanted: unknown, actual: unknown, path: Path = []): Path | undefined {
	if (typeof wanted !== 'object' || wanted === null) {
		return wanted === (actual ?? null) ? undefined : path;
	}
	const isList = Array.isArray(wanted);
	const fits = isList ? Array.isArray(actual) && actual.length === wanted.length : isRecord(actual);
	if (!fits) return path;
	for (const [key, value] of Object.entries(wanted)) {
		const found = mismatch(value, valueAt(actual, [key]), [...path, isList ? Number(key) : key]);
		if (found) return found;
	}
	return undefined;
}

function unlike(what: string, wanted: unknown[], actual: unknown[]): string | undefined {
	const path = mismatch(wanted, actual);
	if (path?.length === 0) return `the number of ${what} is ${actual.length}, not ${wanted.length}`;
	if (!path) return undefined;
	// Within its entry, so that a secret is known by the name beside it.
	const [is, should] = [actual, wanted].map((list) => {
		const entry = shown(list[path[0] as number], { maxListLength: Infinity, maxTextLength: 200 });
		const value = valueAt(entry, path.slice(1));
		return value === undefined ? 'missing' : JSON.stringify(shown(value));
	});
	return `${what}${formatPath(path)} is ${is}, not ${should}`;
}

function faultsOf(
	expected: Expectation,
	played: Played | undefined,
): (string | false | undefined)[] {
	const { ran, count, items, every, some, calls, output } = expected;
	const actual = (played?.items ?? [])
		.filter((item) => item.output === (output ?? item.output))
		.map(({ json }) => json);
	if (!played && (ran || count || items?.length || every || some || calls?.length)) {
		return ['it did not run'];
	}
	return [
		ran === false && !!played && 'it ran',
		count !== undefined &&
			count !== actual.length &&
			`the number of items is ${actual.length}, not ${count}`,
		items && unlike('items', items, actual),
		!!every &&
			(actual.length > 0
				? unlike(
						'items',
						actual.map(() => every),
						actual,
					)
				: 'it gave no items'),
		!!some &&
			actual.every((json) => mismatch(some, json)) &&
			`no item has ${JSON.stringify(shown(some))}`,
		calls &&
			(played && !played.standIn
				? 'it really ran, and so has no calls'
				: unlike('calls', calls, played?.calls ?? [])),
	];
}

/** A sentence for each expectation that is not met. */
export function unmet(
	expectations: Expectation[],
	played: Map<string, Played>,
	differences: Difference[],
): string[] {
	return expectations.flatMap((expected) => {
		const { node, output, unchanged } = expected;
		const differing = differences.filter(
			(each) =>
				unchanged &&
				each.node === (node ?? each.node) &&
				(each.output ?? output) === (output ?? each.output),
		);
		if (node === undefined) {
			const names = [...new Set(differing.map((each) => `"${each.node}"`))].join(', ');
			return names ? `The run differs from the record in ${names}.` : [];
		}
		const faults = [
			...faultsOf(expected, played.get(node)),
			differing.length > 0 && 'it differs from the record',
		].filter(Boolean);
		return faults.length > 0 ? `"${node}" is not as expected: ${faults.join('; ')}.` : [];
	});
}
