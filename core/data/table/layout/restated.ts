// "Of which" rows, which show a part of a figure above them, or divide it in another way.
import type { Job } from '../job';
import { IS_TOTAL, OF_WHICH, SPLIT_BY } from '../words';
import { Ledger } from './ledger';
import { loneColumn, type Rows } from './rows';
import type { Shape } from './shape';

const MOST_ROWS = 5000;

export async function restatedRows(shape: Shape, rows: Rows, job: Job): Promise<number[]> {
	const { grid } = shape;
	if (rows.length > MOST_ROWS) return [];
	const labels = Array.from(
		rows,
		(row) => grid.columns.find((raw) => raw.codeAt(row))?.textAt(row) ?? '',
	);
	const isHeading = (at: number): boolean => loneColumn(grid, rows[at]) >= 0;
	const opens = (label: string, at: number): boolean =>
		OF_WHICH.test(label) || (SPLIT_BY.test(label) && isHeading(at));
	if (!labels.some(opens)) return [];
	const ledger = await Ledger.of(shape, rows, [...rows], job);
	const isWithin = (part: number[], whole: number[]): boolean =>
		part.every((value, column) => Math.abs(value) <= Math.abs(whole[column]) * 1.002);

	/** The last position of the block under a heading, if the block is part of the row `whole`. */
	const blockEnd = (heading: number, whole: number): number | undefined => {
		const isUnderTotal = IS_TOTAL.test(labels[whole]);
		const saysPart = OF_WHICH.test(labels[heading]);
		if (!isUnderTotal && !saysPart) return undefined;
		const [stated, sums] = [ledger.figuresAt(whole), ledger.zeros()];
		let at = heading + 1;
		for (; rows[at] === rows[at - 1] + 1 && !isHeading(at) && !IS_TOTAL.test(labels[at]); at++) {
			ledger.addRow(sums, at);
			const { matching, stated: count } = ledger.compare(stated, sums, at - heading);
			if (matching === 0 || matching < count) continue;
			const isRepeated = ledger.compare(stated, ledger.figuresAt(at + 1), 1).matching === count;
			return isRepeated && IS_TOTAL.test(labels[at + 1]) ? at + 1 : at;
		}
		// Under a record, only the sum shows where a block ends. Under a total, parts may be missing.
		return saysPart && isUnderTotal && isWithin(sums, stated) ? at - 1 : undefined;
	};

	const restated: number[] = [];
	let whole = -1;
	for (let at = 0; at < rows.length && ledger.columns.length > 0; at++) {
		let end: number | undefined;
		if (whole >= 0 && opens(labels[at], at)) {
			if (isHeading(at)) end = blockEnd(at, whole);
			else if (isWithin(ledger.figuresAt(at), ledger.figuresAt(whole))) end = at;
		}
		if (end !== undefined) {
			restated.push(...rows.subarray(at, end + 1));
			at = end;
		} else if (!ledger.isZero(at)) whole = at;
	}
	return restated;
}
