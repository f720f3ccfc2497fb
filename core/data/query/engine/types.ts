import type { Grouping, Measure } from '../types';
import type { Term } from '../formula/terms';
import type { ValueFormat } from '../../language/types';
import type { Column, Labels } from '../../table/types';

/** The arithmetic of a measure, without its presentation. */
export type Quantity = Pick<Measure, 'formula'>;

/** The distinct values of a grouping: texts, or ascending numbers (dates are period starts). */
export type Keys = Labels | Float64Array;

/** What figures need to know of a column. Plain JSON. */
export interface ColumnInfo {
	name: string;
	label: string;
	kind: Column['kind'];
	format: ValueFormat;
	hasTime?: boolean;
	/** What a formula finds in it, where that is not its kind: years as numbers, or nothing. */
	holds?: 'number' | 'blank';
	/** It stood beside unpivoted periods, and says nothing about any one of them. */
	isTimeless?: boolean;
	/** The numbers that mean yes, in a yes/no column of numbers. */
	yes?: number[];
}

/**
 * Where figures come from: a table's rows on the server, a cube's cells in the page. All that is
 * built on this interface is shared, which is why both give the same figures.
 */
export interface Source {
	column(name: string): ColumnInfo;
	keys(grouping: Grouping): Keys;
	frame(groupings: Grouping[], terms: Term[]): Frame;
	/** The start of the day that `Today()` gives. */
	readonly today: number;
	readonly scratch: Scratch;
}

/** Units, each a row or several rows that are alike in all that was asked for. */
export interface Frame {
	groups: Coding[];
	inputs: Input[];
}

/** A unit's key is `keyOf[codes[unit] + 1]`; -1 is missing, as a code and as a key. */
export interface Coding {
	codes: Int32Array;
	keyOf: Int32Array;
}

export interface Input {
	/** How many rows of each unit count toward the quantity. Units with 0 are skipped. */
	counts: Uint8Array | Float64Array;
	/** Their total, their extreme, or the value that they share. null for a count. */
	values: Float64Array | Int32Array | Uint8Array | null;
	/** The power of ten that makes every value whole, or 0. Totals are then exact decimals. */
	scale: number;
	/** For `first` and `latest`: the units of the greatest count. Without keys, it is their date. */
	times?: Float64Array;
	/** Where each key gives one value: the key that a unit's rows share, or -1 for one of its own. */
	keys?: Int32Array;
}

/** One direction of a chart or a result. Key `k` goes to `slotOf[k + 1]`; -1 leaves it out. */
export interface Axis {
	grouping: Grouping;
	slotOf: Int32Array;
	size: number;
	/** Its slots are spans of time. */
	isTime?: boolean;
}

/** Working memory as long as the table, lent again and again so that little garbage piles up. */
export class Scratch {
	private integers = new Int32Array(0);
	private doubles = new Float64Array(0);

	slots(length: number): Int32Array {
		if (this.integers.length < length) this.integers = new Int32Array(length);
		return this.integers.subarray(0, length);
	}

	numbers(length: number): Float64Array {
		if (this.doubles.length < length) this.doubles = new Float64Array(length);
		return this.doubles.subarray(0, length);
	}
}
