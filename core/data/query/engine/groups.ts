import type { Grouping } from '../types';
import type { Column } from '../../table/types';
import { DAY, HOUR, partOf, periodStart } from '../time/periods';
import { directCoding, encode } from './encode';
import type { Coding, Keys } from './types';

/** A column as codes. All its groupings share them, so each costs only a small lookup. */
export interface Dictionary {
	codes: Int32Array;
	entries: Keys;
}

export interface Groups extends Coding {
	keys: Keys;
}

export function dictionaryOf(column: Column): Dictionary {
	if (column.kind === 'text') return { codes: column.codes, entries: column.labels };
	const { codes, distinct } = encode(column.values, finestStep(column));
	return { codes, entries: distinct };
}

/** No grouping tells apart two times within an hour. */
function finestStep(column: Column): number {
	if (column.kind === 'date') return column.hasTime ? HOUR : DAY;
	return column.kind === 'number' && column.unit === 'time_of_day' ? 60 : 0;
}

export function groupsOf(column: Column, { codes, entries }: Dictionary, by: Grouping): Groups {
	if (!(entries instanceof Float64Array)) {
		return { ...directCoding(codes, entries.size), keys: entries };
	}
	const { codes: keyOfEntry, distinct } = encode(entries.map(keyFunction(column, by)));
	const keyOf = new Int32Array(entries.length + 1).fill(-1);
	keyOf.set(keyOfEntry, 1);
	return { codes, keyOf, keys: distinct };
}

function keyFunction(column: Column, { step, part }: Grouping): (value: number) => number {
	if (column.kind === 'date') {
		return (time) => (part ? partOf(time, part) : periodStart(time, step ?? 'day'));
	}
	return part === 'hour' ? (seconds) => partOf(seconds * 1000, part) : (value) => value + 0;
}
