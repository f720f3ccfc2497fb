import { isYear } from '../cells/calendar';
import { parseDate } from '../cells/date';
import { parseTime } from '../cells/duration';
import { Form, parseNumber } from '../cells/number';
import type { Grid } from '../grid/grid';
import { BLANK, type RawColumn } from '../grid/raw-column';
import { ERROR_CELL, MISSING_FIGURE_WORDS, MISSING_WORDS } from '../words';

export type Kind = 'blank' | 'missing' | 'text' | 'number' | 'date';

export interface ColumnShape {
	kind: 'text' | 'number' | 'date';
	/** The share of ordinary rows that have something in it. */
	filled: number;
}

/** How a row compares with the ordinary rows. */
export interface RowShape {
	filled: number;
	/** The share of the usually filled columns that it fills. */
	coverage: number;
	/** Numbers and dates in the columns that hold such. */
	figures: number;
	/** Words, or a run of periods, in the columns that hold numbers and dates. */
	labels: number;
}

const MISSING = new Set([...MISSING_WORDS, ...MISSING_FIGURE_WORDS]);

/** The layout is looked at again after each kind of row is left out, and entries do not change. */
const knownKinds = new WeakMap<RawColumn, Map<number, Kind>>();

function kindOf(column: RawColumn, code: number): Kind {
	if (code === BLANK) return 'blank';
	const { type } = column.style(code);
	if (type !== 'text') return type === 'number' || type === 'percent' ? 'number' : 'date';
	const text = column.text(code);
	if (MISSING.has(text.toLowerCase()) || ERROR_CELL.test(text)) return 'missing';
	const number = parseNumber(text);
	if (number) return number.form === Form.Dash ? 'missing' : 'number';
	return /\d/.test(text) && (parseDate(text) ?? parseTime(text)) ? 'date' : 'text';
}

/** What the ordinary rows of a grid look like, learnt from a sample that may hold others too. */
export class Shape {
	readonly columns: ColumnShape[];
	readonly usual: number[];
	readonly hasFigures: boolean;

	constructor(
		readonly grid: Grid,
		readonly sample: readonly number[],
	) {
		this.columns = grid.columns.map((_, column) => {
			const kinds = sample.map((row) => this.kindAt(row, column));
			const count = (kind: Kind): number => kinds.filter((each) => each === kind).length;
			const [numbers, dates] = [count('number'), count('date')];
			const kind =
				numbers + dates < Math.max(1, count('text'))
					? 'text'
					: numbers >= dates
						? 'number'
						: 'date';
			return { kind, filled: 1 - count('blank') / Math.max(1, sample.length) };
		});
		this.usual = this.columns.flatMap(({ filled }, column) => (filled >= 0.5 ? [column] : []));
		this.hasFigures = this.columns.some(({ kind }) => kind !== 'text');
	}

	kindAt(row: number, column: number): Kind {
		const raw = this.grid.columns[column];
		const code = raw.codeAt(row);
		let known = knownKinds.get(raw);
		if (!known) knownKinds.set(raw, (known = new Map()));
		if (!known.has(code)) known.set(code, kindOf(raw, code));
		return known.get(code) as Kind;
	}

	of(row: number): RowShape {
		const shape = { filled: 0, coverage: 0, figures: 0, labels: 0 };
		this.columns.forEach(({ kind: expected }, column) => {
			const kind = this.kindAt(row, column);
			if (kind !== 'blank') shape.filled++;
			if (expected === 'text' || kind === 'blank' || kind === 'missing') return;
			const isLabel =
				kind === 'text' ||
				(kind === 'date' && expected === 'number') ||
				this.isInYearRun(row, column);
			shape[isLabel ? 'labels' : 'figures']++;
		});
		const covered = this.usual.filter((column) => !this.grid.isBlank(row, column)).length;
		shape.coverage = covered / Math.max(1, this.usual.length);
		return shape;
	}

	isOrdinary(row: number): boolean {
		const { coverage, figures, labels } = this.of(row);
		return coverage >= 0.6 && (this.hasFigures ? figures > 0 && figures >= labels : true);
	}

	/** A year beside a nearby year, over columns that do not hold years. */
	private isInYearRun(row: number, column: number): boolean {
		const at = (inRow: number, inColumn: number): number =>
			Number(this.grid.columns[inColumn]?.textAt(inRow));
		const year = at(row, column);
		if (!isYear(year)) return false;
		const steps = [column - 1, column + 1].map((beside) => Math.abs(at(row, beside) - year));
		if (!steps.some((step) => [1, 5, 10].includes(step))) return false;
		if (steps[0] === steps[1]) return true;
		const others = this.sample.filter((other) => other !== row);
		return others.filter((other) => isYear(at(other, column))).length < others.length / 2;
	}
}

export function filledCount(grid: Grid, row: number): number {
	return grid.columns.reduce((count, column) => count + (column.codeAt(row) === BLANK ? 0 : 1), 0);
}

/** Up to `count` of the rows, evenly spread, and fewer in a very wide grid. */
export function spread(grid: Grid, rows: ArrayLike<number>, count = 200): number[] {
	const length = Math.min(rows.length, count, Math.ceil(100_000 / grid.columns.length));
	return Array.from({ length }, (_, index) => rows[Math.floor((index * rows.length) / length)]);
}
