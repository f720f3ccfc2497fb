import { ClearsightError } from '../../../common/errors';
import { memo } from '../../../common/memo';
import { nearest } from '../../../common/nearest';
import type { Condition, Grouping } from '../types';
import { isRunningTotal } from '../../profile/running-total';
import type { ColumnProfile, Profile } from '../../profile/types';
import type { Column, Table } from '../../table/types';
import { closingRows } from './closing';
import { applyCondition } from './conditions';
import { magnitudeOf, totalsScale, type Magnitude } from './decimals';
import { elapsedColumn, productColumn } from './derived';
import { directCoding, keyCountOf } from './encode';
import { dictionaryOf, groupsOf, type Dictionary, type Groups } from './groups';
import { groupingKey, inputKey, needsEachValue } from './quantity';
import { merge } from './reduce';
import { spreadOf, type Spread } from './spread';
import {
	Scratch,
	type ColumnInfo,
	type Frame,
	type Input,
	type Keys,
	type Quantity,
	type Source,
} from './types';

export interface RowInput extends Input {
	counts: Uint8Array;
}

/** A table's rows, or those that meet `where`, as a source of figures. No column is copied. */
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

	/** `dateColumn` is the date by which `latest` goes. */
	constructor(
		readonly table: Table,
		readonly profile: Profile,
		readonly dateColumn: string | null,
		where: Condition[] = [],
	) {
		this.selected = this.narrow(new Uint8Array(table.rowCount).fill(1), where);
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
		if (kind === 'date') info.hasTime = column.hasTime;
		if (kind === 'number' && column.outsidePeriods) info.isTimeless = true;
		if (kind === 'number' && true_values) info.yes = true_values.map(Number);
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

	frame(groupings: Grouping[], quantities: Quantity[]): Frame {
		const groups = groupings.map((grouping) => this.groups(grouping));
		const columns = new Set(groupings.map(({ column }) => column));
		const canMerge = (quantity: Quantity): boolean =>
			!needsEachValue(quantity) && quantity.aggregation !== 'latest';
		if (columns.size > 1 || !quantities.every(canMerge)) {
			return { groups, inputs: quantities.map((quantity) => this.input(quantity)) };
		}
		// One pass over the rows then serves every step, limit and order of that column.
		const inputs = quantities.map((quantity) => this.subtotal(quantity, groupings[0]?.column));
		const codes = directCoding(new Int32Array(0), inputs[0].counts.length - 1).keyOf;
		return { groups: groups.map(({ keyOf }) => ({ codes, keyOf })), inputs };
	}

	/** The quantity's input with one unit for each row. */
	input(quantity: Quantity): RowInput {
		const { aggregation, where = [], matching } = quantity;
		const column = this.valueColumn(quantity);
		const dateColumn = aggregation === 'latest' ? this.dateColumn : null;
		const present = [column, dateColumn].flatMap((name): Condition[] =>
			name === null ? [] : [{ column: name, op: 'present' }],
		);
		const counts = this.counting([...present, ...where], column, dateColumn);
		if (aggregation === 'share') {
			return { counts, values: this.mask(matching ?? this.yesCondition(column)), scale: 1 };
		}
		if (aggregation === 'count' || column === null) return { counts, values: null, scale: 1 };
		const cells = this.cells(column);
		if (aggregation === 'distinct' && cells.kind === 'text') {
			return { counts, values: cells.codes, scale: 1 };
		}
		const values = this.numbers(column);
		const scale = cells.kind === 'date' ? 0 : totalsScale(this.magnitude(column));
		return { counts, values, scale, ...(dateColumn ? { times: this.numbers(dateColumn) } : {}) };
	}

	/** The name under which a quantity's values are found. Those worked out are made on demand. */
	valueColumn({ column, since, times }: Quantity): string | null {
		const other = since ?? times;
		if (column === null || other === undefined) return column;
		const name = JSON.stringify([other, column]);
		const make = since === undefined ? productColumn : elapsedColumn;
		memo(this.computed, name, () => make(name, this.numbers(other), this.numbers(column)));
		return name;
	}

	private yesCondition(column: string | null): Condition[] {
		const value = column === null ? undefined : this.profileOf(column)?.true_values;
		if (column !== null && value) return [{ column, op: 'in', value }];
		throw new ClearsightError(
			`A share of ${column === null ? 'the rows' : `"${column}"`} does not say which rows count`,
			'Give it a "matching" condition, or choose a yes/no column.',
			'invalid_measure',
		);
	}

	/** One unit for each code of the column, blanks first. */
	private subtotal(quantity: Quantity, column: string | undefined): Input {
		return memo(this.subtotals, JSON.stringify([inputKey(quantity), column]), () => {
			const input = this.input(quantity);
			const slots = this.scratch.slots(this.table.rowCount);
			if (column === undefined) return merge(quantity, input, { of: slots.fill(0), size: 1 });
			const { codes, entries } = this.dictionary(column);
			for (let row = 0; row < slots.length; row++) slots[row] = codes[row] + 1;
			return merge(quantity, input, { of: slots, size: keyCountOf(entries) + 1 });
		});
	}

	/** The balances after each of a date's entries are not parts of a whole: only the last counts. */
	private counting(
		conditions: Condition[],
		column: string | null,
		date: string | null,
	): Uint8Array {
		const mask = this.mask(conditions);
		const known = column && this.profileOf(column)?.closing_row;
		if (!known || !date) return mask;
		const closing = known[date];
		const runs = isRunningTotal(column, this.profile.relations);
		// With no known order there is no figure, unless the rows may be separate accounts after all.
		if (!closing) return runs ? new Uint8Array(mask.length) : mask;
		return memo(this.masks, JSON.stringify([closing, conditions]), () =>
			closingRows(mask, this.numbers(date), closing),
		);
	}

	private mask(conditions: Condition[]): Uint8Array {
		if (conditions.length === 0) return this.selected;
		return memo(this.masks, JSON.stringify(conditions), () =>
			this.narrow(this.selected.slice(), conditions),
		);
	}

	private narrow(mask: Uint8Array, conditions: Condition[]): Uint8Array {
		for (const each of conditions) applyCondition(mask, this.cells(each.column), each);
		return mask;
	}
}
