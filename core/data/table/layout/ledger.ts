import { Form } from '../cells/number';
import { Cells } from '../columns/cells';
import { groupedValue, scanNumbers } from '../columns/number-scan';
import { timeOf } from '../columns/times';
import type { Job } from '../job';
import type { Rows } from './rows';
import type { Shape } from './shape';

/** How a row's figures compare with what they should be if it is a total. */
export interface Agreement {
	matching: number;
	/** Its figures other than zero. */
	stated: number;
}

/** The figures of the number columns, by position among the rows, for checking sums. */
export class Ledger {
	private constructor(
		readonly columns: Float64Array[],
		/** The last decimal place of each column: a total of rounded figures may be off by some. */
		private readonly units: number[],
	) {}

	/** Only the columns in which one of the rows `wanted` has a number, and never `skipped`. */
	static async of(
		shape: Shape,
		rows: Rows,
		wanted: number[],
		job: Job,
		skipped = -1,
	): Promise<Ledger> {
		const columns: Float64Array[] = [];
		for (const [index, raw] of shape.grid.columns.entries()) {
			if (
				index === skipped ||
				shape.columns[index].kind !== 'number' ||
				!wanted.some((row) => shape.kindAt(row, index) === 'number')
			)
				continue;
			const cells = new Cells('', raw, rows, shape.grid);
			const { values, forms, counts } = await scanNumbers(cells, job);
			const dotGroups =
				counts[Form.Comma] > 0 || (counts[Form.Point] === 0 && counts[Form.Whole] > 0);
			forms.forEach((form, code) => {
				const grouped =
					form === Form.EitherDot
						? dotGroups
						: form === Form.EitherComma && counts[Form.Comma] === 0;
				values[code] = grouped ? groupedValue(values[code]) : values[code] || 0;
			});
			columns.push(cells.expand(values));
		}
		if (columns.length === 0) columns.push(...durationsIn(shape, rows, wanted));
		return new Ledger(
			columns,
			columns.map((values) => (values.every(Number.isInteger) ? 1 : 0.01)),
		);
	}

	zeros(): number[] {
		return this.columns.map(() => 0);
	}

	isZero(at: number): boolean {
		for (const values of this.columns) if (values[at] !== 0) return false;
		return true;
	}

	addRow(sums: number[], at: number): void {
		for (let column = 0; column < sums.length; column++) sums[column] += this.columns[column][at];
	}

	sumWhere(test: (at: number) => boolean): { sums: number[]; count: number } {
		const sums = this.zeros();
		let count = 0;
		for (let at = 0; at < this.columns[0].length; at++) {
			if (!test(at)) continue;
			this.addRow(sums, at);
			count++;
		}
		return { sums, count };
	}

	figuresAt(at: number): number[] {
		return this.columns.map((values) => values[at]);
	}

	/** `roundedRows` is how many figures went into each sum, each of which may have been rounded. */
	compare(stated: number[], sums: number[], roundedRows: number): Agreement {
		const agreement = { matching: 0, stated: 0 };
		stated.forEach((value, column) => {
			if (value === 0) return;
			const rounding = Math.min(
				this.units[column] * Math.sqrt(roundedRows),
				Math.abs(value) * 0.002,
			);
			agreement.stated++;
			if (Math.abs(value - sums[column]) <= rounding + Math.abs(value) * 1e-9) agreement.matching++;
		});
		return agreement;
	}
}

/** A timesheet's only figures are its hours, here in seconds. */
function durationsIn(shape: Shape, rows: Rows, wanted: number[]): Float64Array[] {
	return shape.grid.columns.flatMap((raw, index) => {
		if (shape.columns[index].kind !== 'date' || wanted.length === 0) return [];
		const cells = new Cells('', raw, rows, shape.grid);
		const secondsOf = (code: number): number => timeOf(cells, code, false)?.seconds ?? 0;
		if (!wanted.some((row) => secondsOf(raw.codeAt(row)))) return [];
		return cells.expand(Float64Array.from(cells.uses, (_, code) => secondsOf(code)));
	});
}

export const mostlyAgrees = ({ matching, stated }: Agreement): boolean =>
	matching > 0 && matching * 2 >= stated;
