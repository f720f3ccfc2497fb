import { NAMES_RESULT } from '../words';
import type { Evidence } from './total-blocks';

const MOST_ROWS = 5000;
const TERMS_IN_REACH = 6;

/**
 * "Gross profit" and "Net income" under the totals of a statement's sections. Each is one earlier
 * total or result, plus or less another. Gives their positions among the rows.
 */
export function resultRows({ shape, rows, ledger }: Evidence, totals: Set<number>): number[] {
	if (totals.size < 2 || rows.length > MOST_ROWS) return [];
	const results: number[] = [];
	const terms: number[][] = [];
	const follows = (figures: number[]): boolean => {
		const equals = (a: number[], b: number[], sign: number): boolean => {
			const expected = a.map((value, column) => value + sign * b[column]);
			const { matching, stated } = ledger.compare(figures, expected, 4);
			return matching * 2 > stated;
		};
		const near = terms.slice(-TERMS_IN_REACH);
		return near.some((a) =>
			[ledger.zeros(), ...near].some((b) => equals(a, b, -1) || equals(a, b, 1)),
		);
	};
	for (let at = 0; at < rows.length; at++) {
		const figures = ledger.figuresAt(at);
		if (!totals.has(at)) {
			const label = shape.grid.texts(rows[at]).find(Boolean) ?? '';
			if (!NAMES_RESULT.test(label) || !follows(figures)) continue;
			results.push(at);
		}
		terms.push(figures);
	}
	return results;
}
