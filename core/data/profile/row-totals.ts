import type { NumberFacts } from './number-facts';
import type { Relation } from './types';

const MOST_PARTS = 60;
const FEWEST_ROWS = 3;

/** A total that adds up three or more of the columns just before it, as a cross table's does. */
export function findRowTotals(numbers: NumberFacts[]): Relation[] {
	return numbers.flatMap((total, at): Relation[] => {
		if (!total.header.has('total', 'overall') || total.stats.distinct < FEWEST_ROWS) return [];
		let sum = 0;
		for (let from = at - 1; from >= Math.max(0, at - MOST_PARTS); from--) {
			sum += numbers[from].stats.sum;
			const parts = numbers.slice(from, at);
			if (parts.length < 3 || !isNear(sum, total.stats.sum) || !addsUp(total, parts)) continue;
			return [
				{ kind: 'sum', column: total.column.name, of: parts.map(({ column }) => column.name) },
			];
		}
		return [];
	});
}

const isNear = (sum: number, stated: number): boolean =>
	Math.abs(sum - stated) <= Math.abs(stated) * 0.005 + 0.021;

function addsUp({ column: { values } }: NumberFacts, parts: NumberFacts[]): boolean {
	let misses = 0;
	for (let row = 0; row < values.length; row++) {
		let sum = 0;
		for (const { column } of parts) sum += column.values[row] || 0;
		if (!isNear(sum, values[row] || 0)) misses++;
	}
	return misses <= values.length * 0.05;
}
