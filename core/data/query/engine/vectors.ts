import type { Column, Labels } from '../../table/types';
import { numberIn, type Kind } from '../formula/kinds';
import type { Literal } from '../formula/types';
import { DAY, parseSpan } from '../time/periods';

/** A value for each row, or for each group. A vector of length 1 holds for them all. */
export type Vector = Numbers | Texts;

export interface Numbers {
	kind: Exclude<Kind, 'text'>;
	/** NaN is blank. Conditions are 1 and 0. */
	values: Float64Array | Uint8Array;
	/** Dates: the milliseconds that each stands for after its start, as a day does. */
	reach?: number;
}

export interface Texts {
	kind: 'text';
	codes: Int32Array;
	labels: Labels;
}

export const WHOLE_DAY = DAY - 1;
export const BLANKS: Numbers = { kind: 'blank', values: Float64Array.of(NaN) };

export function vectorOfColumn(column: Column): Vector {
	if (column.kind === 'text') return column.labels.size > 0 ? column : BLANKS;
	const reach = column.kind === 'date' && !column.hasTime ? WHOLE_DAY : 0;
	return { kind: column.kind, values: column.values, reach };
}

export function columnOfVector(name: string, vector: Vector, length: number): Column {
	const base = { name, invalidCount: 0 };
	if (vector.kind === 'text') return { ...vector, ...base, codes: spread(vector.codes, length) };
	const values = doublesOf(vector, length);
	if (vector.kind === 'date') return { ...base, kind: 'date', values, hasTime: !vector.reach };
	return { ...base, kind: 'number', values };
}

export function vectorOfLiteral(value: Literal['value']): Vector {
	if (typeof value === 'number') return { kind: 'number', values: Float64Array.of(value) };
	if (typeof value === 'boolean') return { kind: 'condition', values: Uint8Array.of(+value) };
	return { kind: 'text', codes: Int32Array.of(0), labels: labelsOf([value]) };
}

export function labelsOf(texts: string[]): Labels {
	return { size: texts.length, get: (code) => texts[code] };
}

/** Only a literal or a blank is ever of another kind than the one that it is read as. */
export function asTexts(vector: Vector): Texts {
	if (vector.kind === 'text') return vector;
	if (vector.kind === 'blank') {
		return { kind: 'text', codes: Int32Array.of(-1), labels: labelsOf([]) };
	}
	const [value] = vector.values;
	return vectorOfLiteral(String(vector.kind === 'condition' ? value === 1 : value)) as Texts;
}

export function asNumbers(vector: Vector, kind: Kind = 'number'): Numbers {
	if (vector.kind !== 'text' && (kind !== 'date' || vector.kind !== 'number')) return vector;
	const text = asTexts(vector).labels.get(0).trim();
	if (kind !== 'date') return { kind: 'number', values: Float64Array.of(numberIn(text)) };
	const [start, end] = parseSpan(text);
	return { kind, values: Float64Array.of(start), reach: end - start };
}

/** A blank column meets no condition. */
export function asFlags(vector: Vector): Uint8Array {
	const { values } = asNumbers(vector);
	return values instanceof Uint8Array
		? values
		: new Uint8Array(values.map((value) => +(value > 0)));
}

/** The length of what is made from these lists. */
export function lengthOf(...lists: ArrayLike<number>[]): number {
	return lists.find(({ length }) => length !== 1)?.length ?? 1;
}

/** `list[index & strideOf(list)]` reads a list of length 1 at every index. */
export function strideOf({ length }: ArrayLike<number>): number {
	return length === 1 ? 0 : -1;
}

export function pairwise<List extends Float64Array | Uint8Array>(
	Result: new (length: number) => List,
	a: ArrayLike<number>,
	b: ArrayLike<number>,
	combine: (a: number, b: number) => number,
): List {
	const result = new Result(lengthOf(a, b));
	const [strideA, strideB] = [strideOf(a), strideOf(b)];
	for (let index = 0; index < result.length; index++) {
		result[index] = combine(a[index & strideA], b[index & strideB]);
	}
	return result;
}

/** With an entry for each of `length`, and no copy where it has them already. */
export function spread<List extends Float64Array | Int32Array | Uint8Array>(
	list: List,
	length: number,
): List {
	if (list.length === length) return list;
	const Same = list.constructor as new (length: number) => List;
	return new Same(length).fill(list[0]) as List;
}

export function doublesOf(vector: Vector, length: number): Float64Array {
	const { values } = asNumbers(vector);
	return spread(values instanceof Float64Array ? values : new Float64Array(values), length);
}

export function presenceOf(vector: Vector): Uint8Array {
	const list = vector.kind === 'text' ? vector.codes : vector.values;
	const flags = new Uint8Array(list.length);
	if (vector.kind === 'text') {
		const { codes } = vector;
		for (let index = 0; index < flags.length; index++) flags[index] = codes[index] < 0 ? 0 : 1;
	} else {
		const { values } = vector;
		for (let index = 0; index < flags.length; index++) {
			flags[index] = Number.isNaN(values[index]) ? 0 : 1;
		}
	}
	return flags;
}
