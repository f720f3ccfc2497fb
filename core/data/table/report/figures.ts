import { withoutNoise } from '../../../common/sum';
import { Form, parseNumber } from '../cells/number';
import { groupedValue } from '../columns/number-scan';
import type { Grid } from '../grid/grid';
import type { DecimalSign } from '../types';

export interface Figure {
	value: number;
	percent: boolean;
	currency?: string;
}

export type FigureReader = (row: number, column: number) => Figure | undefined;

/** Reads the cells of a small grid as numbers, with one decimal sign for all of it. */
export function figureReader(grid: Grid, chosen?: DecimalSign): FigureReader {
	const parsed = grid.columns.map((raw) =>
		Array.from({ length: raw.pool.size }, (_, code) =>
			raw.style(code).type === 'text' ? parseNumber(raw.text(code)) : undefined,
		),
	);
	const count = (form: Form): number => parsed.flat().filter((cell) => cell?.form === form).length;
	const shown = count(Form.Comma) - count(Form.Point);
	const isComma = chosen
		? chosen === ','
		: shown > 0 || (shown === 0 && count(Form.EitherDot) > 0 && count(Form.Whole) > 0);
	const grouped = isComma ? Form.EitherDot : Form.EitherComma;

	return (row, column) => {
		const raw = grid.columns[column];
		const code = raw.codeAt(row);
		const { type, currency } = raw.style(code);
		if (type === 'number' || type === 'percent')
			return { value: Number(raw.pool.text(code)), percent: type === 'percent', currency };
		const cell = parsed[column][code];
		if (!cell) return undefined;
		const value = cell.form === grouped ? groupedValue(cell.value) : cell.value;
		return { value, percent: cell.marks.percent, currency: cell.marks.currency };
	};
}

/** A line's amount in each field. Blanks, texts and percentages are 0. */
export type Amounts = number[];

export const plus = (one: Amounts, other: Amounts, sign = 1): Amounts =>
	one.map((value, field) => value + sign * other[field]);

export const isZero = (amounts: Amounts): boolean => amounts.every((value) => value === 0);

/** Allows for each of the `terms` having been rounded. */
export function isNear(stated: number, sum: number, terms: number): boolean {
	const unit = Number.isInteger(stated) ? 1 : Number.isInteger(stated * 10) ? 0.1 : 0.01;
	const rounding = Math.min(unit * Math.sqrt(terms), Math.abs(stated) * 0.002);
	return Math.abs(stated - sum) <= rounding + Math.abs(stated) * 1e-9;
}

/** In at least half of the fields that are stated, since some hold differences or averages. */
export function agrees(stated: Amounts, sums: Amounts, terms: number): boolean {
	const fields = [...stated.keys()].filter((field) => stated[field] !== 0);
	const matching = fields.filter((field) => isNear(stated[field], sums[field], terms)).length;
	return matching > 0 && matching * 2 >= fields.length;
}

/** Round figures add up by chance. */
export const isUnround = (value: number, digits = 4): boolean =>
	Math.abs(withoutNoise(value)).toExponential().indexOf('e') > digits;
