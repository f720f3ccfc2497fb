import type { Profile } from '../profile/types';
import type { Column, Table } from '../table/types';
import { orNull, total } from './engine/aggregate';
import { quantityOf } from './engine/quantity';
import { TableSource } from './engine/table-source';
import { withYearsAsDates } from './engine/derived';
import { checkCondition, checkFigure, checkRowValue } from './formula/check';
import { printFormula } from './formula/print';
import { todayOf } from './time/today';

export interface CalculatorOptions {
	/** The date by which `First` and `Latest` go. */
	dateColumn?: string | null;
	filter?: string;
	now?: Date | string;
}

/** Checks formulas and works them out on a table, with no plan. One keeps what it has worked out. */
export class Calculator {
	/** For `aggregate`, and all else that takes a source. */
	readonly source: TableSource;

	constructor(
		table: Table,
		profile: Profile,
		{ dateColumn = null, filter, now }: CalculatorOptions = {},
	) {
		const dated = withYearsAsDates(table, profile, [dateColumn]);
		const isDate = dated.columns.some(({ name, kind }) => name === dateColumn && kind === 'date');
		this.source = new TableSource(dated, profile, {
			dateColumn: isDate ? dateColumn : null,
			filter: filter && printFormula(checkCondition(filter, profile)),
			today: todayOf(now, table.reading.timeZone),
		});
	}

	/** A figure over all the rows that count. */
	total(formula: string): number | null {
		const { source } = this;
		return orNull(total(source, quantityOf(checkFigure(formula, source.profile))));
	}

	/** The rows that count and meet a condition, ascending. */
	rowsWhere(condition: string): number[] {
		const mask = this.source.mask([checkCondition(condition, this.source.profile)]);
		const rows: number[] = [];
		for (let row = 0; row < mask.length; row++) if (mask[row]) rows.push(row);
		return rows;
	}

	/** What a formula gives in every row of the table. A condition gives 1 or 0. */
	values(formula: string): Column {
		return this.source.values(checkRowValue(formula, this.source.profile));
	}
}
