import { ClearsightError } from '../../../common/errors';
import { memo } from '../../../common/memo';
import { nearest } from '../../../common/nearest';
import type { Grouping } from '../types';
import { isRunningTotal } from '../../profile/running-total';
import type { ClosingRow, ColumnProfile, Profile } from '../../profile/types';
import type { Column, Table } from '../../table/types';
import { kindOf } from '../formula/kinds';
import { parseFormula } from '../formula/parse';
import { printFormula } from '../formula/print';
import { formulaOfTerm, type Term } from '../formula/terms';
import { isAggregate, partsOf, referencesOf } from '../formula/tree';
import type { Formula } from '../formula/types';
import type { Span } from '../time/periods';
import { closingRows, placesInTime } from './closing';
import { magnitudeOf, totalsScale, type Magnitude } from './decimals';
import { asWritten } from './derived';
import { directCoding, encode, keyCountOf } from './encode';
import { evaluate } from './evaluate';
import { dictionaryOf, groupsOf, type Dictionary, type Groups } from './groups';
import { goesByDate, groupingKey, inputKey, needsEachValue } from './quantity';
import { merge } from './reduce';
import { spreadOf, type Spread } from './spread';
import { typingOf } from './typing';
import { Scratch, type ColumnInfo, type Frame, type Input, type Keys, type Source } from './types';
import { asFlags, columnOfVector, strideOf, vectorOfColumn, type Vector } from './vectors';
import { hasRepeats } from './keyed';
import { isPresent } from '../formula/simple';

export interface SourceOptions {
	/** The date by which `First` and `Latest` go. Without one they go by the order of rows. */
	dateColumn?: string | null;
	/** A condition: the rows that count. */
	filter?: string;
	/** What `Today()` gives: see `todayOf`. Without it, that is blank. */
	today?: number;
	/** Only rows whose date lies in one of these count. */
	during?: Span[];
}

export interface RowInput extends Input {
	counts: Uint8Array;
}

/** A table's rows, or those that meet a filter, as a source of figures. No column is copied. */
export class TableSource implements Source {
	readonly scratch = new Scratch();
	/** 1 for each row that counts. */
	readonly selected: Uint8Array;
	private readonly computed = new Map<string, Column>();
	private readonly dictionaries = new Map<string, Dictionary>();
	private readonly groupings = new Map<string, Groups>();
	private readonly magnitudes = new Map<string, Magnitude>();
	private readonly spreads = new Map<string, Spread>();
	private readonly masks = new Map<string, Uint8Array>();
	private readonly subtotals = new Map<string, Input>();
	private readonly blanks = new Map<string, boolean>();
	private readonly keyCodes = new Map<string, Int32Array>();
	private readonly inputs = new Map<string, RowInput>();
	private readonly conditions = new Set<string>();
	readonly dateColumn: string | null;
	readonly today: number;

	constructor(
		readonly table: Table,
		readonly profile: Profile,
		{ dateColumn = null, filter, today = NaN, during }: SourceOptions = {},
	) {
		this.dateColumn = dateColumn;
		this.today = today;
		this.selected = new Uint8Array(table.rowCount).fill(1);
		if (filter) narrow(this.selected, this.flags(parseFormula(filter)));
		if (during && dateColumn !== null)
			narrow(this.selected, within(this.numbers(dateColumn), during));
	}

	/** Gives each grouping that has a formula a column under its name. */
	define(groupings: Grouping[]): this {
		for (const { column: name, formula } of groupings) {
			if (formula === undefined) continue;
			const parsed = parseFormula(formula);
			const column = this.values(parsed);
			if (kindOf(parsed, this.check(parsed)) === 'condition') this.conditions.add(name);
			const isTaken = this.table.columns.some((each) => each.name === name);
			if (isTaken || memo(this.computed, name, () => column) !== column) {
				throw new ClearsightError(
					`"${name}" names both the groups of a formula and something else`,
					'Give the groups a name that no column has.',
					'invalid_formula',
				);
			}
		}
		return this;
	}

	/** What a formula with no aggregate gives in each row, selected or not. A condition gives 1 or 0. */
	values(formula: Formula): Column {
		return this.cells(this.nameOf(formula));
	}

	/** 1 for each selected row that meets all the conditions. Not to be changed. */
	mask(conditions: Formula[]): Uint8Array {
		if (conditions.length === 0) return this.selected;
		return memo(this.masks, JSON.stringify(conditions.map(printFormula)), () =>
			conditions.reduce<Uint8Array>(
				(mask, each) => narrow(mask, this.flags(each)),
				this.selected.slice(),
			),
		);
	}

	cells(name: string): Column {
		const column = this.table.columns.find((each) => each.name === name) ?? this.computed.get(name);
		if (column) return column;
		const names = this.table.columns.map((each) => each.name);
		const closest = nearest(name, names).map((each) => `"${each}"`);
		throw new ClearsightError(
			`The table has no column "${name}"`,
			`The nearest are ${closest.join(', ')}.`,
			'column_not_found',
		);
	}

	profileOf(name: string): ColumnProfile | undefined {
		return this.profile.column_profile.find((each) => each.name === name);
	}

	column(name: string): ColumnInfo {
		const column = this.cells(name);
		const { kind } = column;
		const { label = name, format = { kind }, true_values } = this.profileOf(name) ?? {};
		const info: ColumnInfo = { name, label, kind, format };
		const { kind: holds } = vectorOfColumn(asWritten(column));
		if (holds !== kind && (holds === 'number' || holds === 'blank')) info.holds = holds;
		if (kind === 'date') info.hasTime = column.hasTime;
		if (kind === 'number' && column.outsidePeriods) info.isTimeless = true;
		if (kind === 'number' && true_values) info.yes = true_values.map(Number);
		if (this.conditions.has(name)) info.yes = [1];
		return info;
	}

	numbers(name: string): Float64Array {
		const column = this.cells(name);
		if (column.kind !== 'text') return column.values;
		// A column with no cells, as in a table with no rows, is of every kind.
		if (column.labels.size === 0) return new Float64Array(this.table.rowCount).fill(NaN);
		throw new ClearsightError(
			`"${name}" holds text, so no figure can be computed from it`,
			'Choose a column of numbers, or count its values instead.',
			'column_not_numeric',
		);
	}

	magnitude(name: string): Magnitude {
		return memo(this.magnitudes, name, () => magnitudeOf(this.numbers(name)));
	}

	spread(name: string): Spread {
		const buffer = this.scratch.numbers(this.table.rowCount);
		return memo(this.spreads, name, () => spreadOf(this.numbers(name), this.selected, buffer));
	}

	dictionary(name: string): Dictionary {
		return memo(this.dictionaries, name, () => dictionaryOf(this.cells(name)));
	}

	groups(grouping: Grouping): Groups {
		return memo(this.groupings, groupingKey(grouping), () =>
			groupsOf(this.cells(grouping.column), this.dictionary(grouping.column), grouping),
		);
	}

	keys(grouping: Grouping): Keys {
		return this.groups(grouping).keys;
	}

	frame(groupings: Grouping[], terms: Term[]): Frame {
		const groups = groupings.map((grouping) => this.groups(grouping));
		const columns = new Set(groupings.map(({ column }) => column));
		const canMerge = (term: Term): boolean =>
			!needsEachValue(term) && !goesByDate(term) && !this.input(term).keys;
		if (columns.size > 1 || !terms.every(canMerge)) {
			return { groups, inputs: terms.map((term) => this.input(term)) };
		}
		// One pass over the rows then serves every step, limit and order of that column.
		const inputs = terms.map((term) => this.subtotal(term, groupings[0]?.column));
		const codes = directCoding(new Int32Array(0), inputs[0].counts.length - 1).keyOf;
		return { groups: groups.map(({ keyOf }) => ({ codes, keyOf })), inputs };
	}

	/** The term's input with one unit for each row. */
	input(term: Term): RowInput {
		return memo(this.inputs, inputKey(term), () => {
			this.check(formulaOfTerm(term));
			const { aggregation, value, where, key } = term;
			if (value === null) return { counts: this.mask(where), values: null, scale: 1 };
			if (aggregation === 'share') {
				return { counts: this.mask(where), values: this.mask([value]), scale: 1 };
			}
			const column = this.nameOf(value);
			const counts = this.present(where, column);
			if (aggregation === 'count') return { counts, values: null, scale: 1 };
			if (aggregation === 'distinct') {
				return { counts, values: null, scale: 1, keys: this.repeatedCodes(value) };
			}
			const values = this.numbers(column);
			const scale = this.cells(column).kind === 'date' ? 0 : totalsScale(this.magnitude(column));
			if (goesByDate(term)) return { values, scale, ...this.inTime(term, column) };
			return { counts, values, scale, keys: key && this.repeatedCodes(key) };
		});
	}

	/** The name under which a formula's values are found. Those worked out are made on demand. */
	nameOf(formula: Formula): string {
		if (formula.kind === 'reference') {
			const column = this.cells(formula.name);
			if (asWritten(column) === column) return formula.name;
		}
		// No header starts with a space.
		const name = ` ${printFormula(formula)}`;
		memo(this.computed, name, () =>
			columnOfVector(name, this.vector(formula), this.table.rowCount),
		);
		return name;
	}

	/** The running balance that a term reads, if any. */
	balanceIn({ value }: Term): string | undefined {
		return (value ? referencesOf(value) : []).find((name) => this.profileOf(name)?.closing_row);
	}

	/** One unit for each code of the column, blanks first. */
	private subtotal(term: Term, column: string | undefined): Input {
		return memo(this.subtotals, JSON.stringify([inputKey(term), column]), () => {
			const input = this.input(term);
			const slots = this.scratch.slots(this.table.rowCount);
			if (column === undefined) return merge(term, input, { of: slots.fill(0), size: 1 });
			const { codes, entries } = this.dictionary(column);
			for (let row = 0; row < slots.length; row++) slots[row] = codes[row] + 1;
			return merge(term, input, { of: slots, size: keyCountOf(entries) + 1 });
		});
	}

	private inTime(term: Term, column: string): Pick<RowInput, 'counts' | 'times' | 'keys'> {
		const { dateColumn: date, table } = this;
		const sign = term.aggregation === 'first' ? -1 : 1;
		const counts = this.present(term.where, column, ...(date === null ? [] : [date]));
		const dates = date === null ? null : this.numbers(date);
		const balance = this.balanceIn(term);
		const closing = balance && date ? this.profileOf(balance)?.closing_row?.[date] : undefined;
		if (term.key || !dates) {
			// Rows with no key are one more key.
			const keys = term.key
				? this.codes(term.key).map((code) => code + 1)
				: new Int32Array(table.rowCount);
			return {
				counts,
				keys,
				times: placesInTime(dates, table.rowCount, closing).map((place) => sign * place),
			};
		}
		const times = sign > 0 ? dates : dates.map((time) => 0 - time);
		// The balances after each of a date's entries are not parts of a whole: only one counts.
		if (closing) {
			const opening: ClosingRow = closing === 'first' ? 'last' : 'first';
			return { times, counts: closingRows(counts, dates, sign > 0 ? closing : opening) };
		}
		// With no known order there is no figure, unless the rows may be separate accounts after all.
		const runs = balance && isRunningTotal(balance, this.profile.relations);
		return { times, counts: runs ? new Uint8Array(counts.length) : counts };
	}

	/** The rows that meet the conditions and have a value in each of the columns. */
	private present(conditions: Formula[], ...columns: string[]): Uint8Array {
		const patchy = columns.filter((name) =>
			memo(this.blanks, name, () => hasBlanks(this.cells(name))),
		);
		return this.mask([...conditions, ...patchy.map(isPresent)]);
	}

	/** Equal for equal values, and -1 for blanks. */
	private codes(formula: Formula): Int32Array {
		const column = this.values(formula);
		if (column.kind === 'text') return column.codes;
		return memo(this.keyCodes, column.name, () => encode(column.values).codes);
	}

	/** Where no key repeats, to count each once is to count every row, which is far quicker. */
	private repeatedCodes(formula: Formula): Int32Array | undefined {
		const codes = this.codes(formula);
		return hasRepeats(codes) ? codes : undefined;
	}

	private flags(condition: Formula): Uint8Array {
		this.check({ kind: 'call', name: 'not', args: [condition] }, printFormula(condition));
		return asFlags(this.vector(condition));
	}

	private vector(formula: Formula): Vector {
		const typing = this.check(formula);
		const stray = partsOf(formula).find(isAggregate);
		if (stray)
			typing.fail(
				stray,
				`${stray.name} cannot be worked out for one row`,
				'Use the column itself.',
			);
		return evaluate(formula, { vectorOf: (name) => this.vectorOf(name), today: () => this.today });
	}

	private vectorOf(name: string): Vector {
		return vectorOfColumn(asWritten(this.cells(name)));
	}

	private check(formula: Formula, text = printFormula(formula)): ReturnType<typeof typingOf> {
		const typing = typingOf(text, (name) => this.vectorOf(name).kind);
		kindOf(formula, typing);
		return typing;
	}
}

function within(times: Float64Array, spans: Span[]): Uint8Array {
	const flags = new Uint8Array(times.length);
	for (const { start, end } of spans)
		for (let row = 0; row < times.length; row++)
			if (times[row] >= start && times[row] < end) flags[row] = 1;
	return flags;
}

function hasBlanks(column: Column): boolean {
	return column.kind === 'text' ? column.codes.includes(-1) : column.values.includes(NaN);
}

/** Sets `mask` to 0 wherever `flags` is. */
function narrow(mask: Uint8Array, flags: Uint8Array): Uint8Array {
	const stride = strideOf(flags);
	for (let row = 0; row < mask.length; row++) mask[row] &= flags[row & stride];
	return mask;
}
