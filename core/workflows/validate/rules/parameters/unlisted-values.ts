// What becomes of a value that a parameter's list of options does not have.
import { getHashes } from 'node:crypto';
import { METHODS } from 'node:http';

import { shortName, type Field } from '../../../catalog';
import type { KnownNode } from '../../model/types';
import { steers } from '../steering';

type Test = (value: string) => boolean;

const matching =
	(pattern: RegExp): Test =>
	(value) =>
		pattern.test(value);
const isMethod: Test = (value) => [...METHODS, 'QUERY'].includes(value.toUpperCase());
const plain = (name: string): string => name.toLowerCase().replace(/^sha-/, 'sha');
const isHash: Test = (value) => getHashes().some((name) => plain(name) === plain(value));
const isEncoding: Test = (value) => Buffer.isEncoding(value);
const isUnit = matching(/^(year|quarter|month|week|day|hour|minute|second|millisecond)s?$/i);
const isDatePart = matching(
	/^(quarter|millisecond|ordinal|week(day|Number|Year)|(weekday|month)(Long|Short)|daysIn(Month|Year))$/,
);
const isDateFormat: Test = (value) => /[^a-z]|^(.)\1*$/i.test(value);
const isStatus = matching(/^[1-5]\d\d$/);
const isDescending = matching(/^desc/i);
const isLast = matching(/^last/i);

/** By node and parameter: what its code, or the library behind it, takes beyond the list. */
const TAKEN: Record<string, Test | undefined> = {
	'httpRequest.method': isMethod,
	'httpRequest.requestMethod': isMethod,
	'toolHttpRequest.method': isMethod,
	'crypto.type': isHash,
	'crypto.algorithm': isHash,
	'crypto.encoding': isEncoding,
	'totp.algorithm': isHash,
	'dateTime.timeUnit': isUnit,
	'dateTime.toNearest': isUnit,
	'dateTime.to': isUnit,
	'dateTime.units': isUnit,
	'dateTime.part': isDatePart,
	'dateTime.format': isDateFormat,
	'dateTime.toFormat': isDateFormat,
	'extractFromFile.encoding': isEncoding,
	'spreadsheetFile.encoding': isEncoding,
	'convertToFile.encoding': isEncoding,
	'moveBinaryData.encoding': isEncoding,
	'webhook.responseCode': isStatus,
	'merge.numberInputs': matching(/^[1-9]\d+$/),
	'localFileTrigger.depth': matching(/^\d+$/),
	'sort.order': isDescending,
	'itemLists.order': isDescending,
	'limit.keep': isLast,
	'itemLists.keep': isLast,
};

/** A service or a browser knows more of these than n8n lists. */
const OPEN_LIST = /model|voice|region|locale|language|country|currency|timezone|fieldType/i;

/**
 * `taken`: it works. `open`: the list is a selection. `sent`: a service decides. `either`: the
 * node asks for one of two values, and takes all else as the other. `refused`: it cannot work.
 */
export type Fate = 'taken' | 'open' | 'sent' | 'either' | 'refused';

export function fateOf(value: string, { property }: Field, { type, description }: KnownNode): Fate {
	const name = shortName(type).replace(/Tool$/, '');
	if (TAKEN[`${name}.${property.name}`]?.(value)) return 'taken';
	if (OPEN_LIST.test(property.name) && name !== 'code' && name !== 'toolCode') return 'open';
	if (steers(property, description)) return 'refused';
	const isCore = description.codex?.categories?.includes('Core Nodes');
	if (description.credentials?.length && !isCore) return 'sent';
	return property.options?.length === 2 ? 'either' : 'refused';
}
