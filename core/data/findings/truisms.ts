import { sampleRows } from '../profile/row-sample';
import type { TableSource } from '../query/engine/table-source';
import { Correlation } from './statistics';

const SAMPLE = 300;
const FORMULAS = ['sum', 'product', 'multiple', 'running_total'];
const OPERATIONS: ((a: number, b: number) => number)[] = [(a, b) => a * b, (a, b) => a + b];

/** Whether two columns move together only because one is worked out from the other. */
export function isTruism(source: TableSource, a: string, b: string, others: string[]): boolean {
	const [ofA, ofB] = [a, b].map((name) => ingredients(source, name));
	if ([...ofA].some((name) => ofB.has(name)) || isOneAccount(source, a, b)) return true;
	const [x, y] = [a, b].map((name) => source.numbers(name));
	return others.some((other) => {
		const z = source.numbers(other);
		const rows = sampleRows([x, y, z], SAMPLE);
		return isMadeOf(x, y, z, rows) || isMadeOf(y, x, z, rows) || isMadeOf(z, x, y, rows, 0.001);
	});
}

/** The column, and all that it is known to be computed from. */
function ingredients(source: TableSource, name: string): Set<string> {
	const found = new Set([name]);
	for (const each of found) {
		const formulas = source.profile.relations.filter(
			({ kind, column }) => column === each && FORMULAS.includes(kind),
		);
		const parts = [
			...(source.profileOf(each)?.derived_from ?? []),
			...formulas.flatMap(({ of }) => of),
		];
		for (const part of parts) found.add(part);
	}
	return found;
}

/** Amounts in one chain of formulas, such as cost and discount, all grow with the size of the row. */
function isOneAccount(source: TableSource, a: string, b: string): boolean {
	if ([a, b].some((name) => source.profileOf(name)?.aggregation !== 'sum')) return false;
	const formulas = source.profile.relations
		.filter(({ kind }) => FORMULAS.includes(kind))
		.map(({ column, of }) => [column, ...of]);
	const linked = new Set([a]);
	for (const name of linked) {
		for (const other of formulas.filter((each) => each.includes(name)).flat()) linked.add(other);
	}
	return linked.has(b);
}

/** Catches formulas with a further small term, as revenue is price × quantity less a discount. */
function isMadeOf(
	result: Float64Array,
	a: Float64Array,
	b: Float64Array,
	rows: number[],
	slack = 0.05,
): boolean {
	const unexplained = (valueAt: (row: number) => number): number => {
		const correlation = new Correlation();
		for (const row of rows) {
			if (!Number.isNaN(result[row] + a[row] + b[row])) correlation.add(result[row], valueAt(row));
		}
		return 1 - correlation.r ** 2;
	};
	const alone = Math.min(...[a, b].map((part) => unexplained((row) => part[row])));
	return OPERATIONS.some((operation) => {
		const together = unexplained((row) => operation(a[row], b[row]));
		return together < slack && together < alone / 5;
	});
}
