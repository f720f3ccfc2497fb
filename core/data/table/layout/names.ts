import { isYear } from '../cells/calendar';
import { periodWithinYear } from '../cells/months';
import type { Grid } from '../grid/grid';
import { saysCode } from '../words';
import type { Header } from './header';

/** Hands out names that no other column has: "Amount", then "Amount (2)". */
export class Names {
	private readonly taken: Set<string>;
	private readonly copies = new Map<string, number>();

	constructor(taken: Iterable<string> = []) {
		this.taken = new Set(taken);
	}

	claim(wanted: string): string {
		let name = wanted;
		let copy = this.copies.get(wanted) ?? 1;
		while (this.taken.has(name)) name = `${wanted} (${++copy})`;
		this.copies.set(wanted, copy);
		this.taken.add(name);
		return name;
	}
}

/** Each column's heading, or '' for none. A second header row counts only where one is not enough. */
export function headingsOf(grid: Grid, { row, below, above }: Header): string[] {
	if (row === undefined) return grid.columns.map(() => '');
	const main = grid.texts(row);
	if (lacksRowNames(grid, row)) return ['', ...main.slice(0, -1)];
	const over = above.at(-1) === row - 1 ? grid.texts(row - 1) : [];
	const isGroupRow =
		over.filter(Boolean).length > 1 || over.findIndex(Boolean) > main.findIndex(Boolean);
	const headings =
		below.length > 0
			? withSubheadings(main, grid.texts(below[0]))
			: isGroupRow
				? withGroups(main, over)
				: main;
	return spreadMerged(grid, row, headings);
}

/** R numbers the rows in a first column, and starts the header with the second. */
function lacksRowNames(grid: Grid, header: number): boolean {
	const width = grid.fieldCount(header);
	if (width === 0 || saysCode(grid.columns[0].textAt(header))) return false;
	return [1, 2, 3].every(
		(number) =>
			grid.fieldCount(header + number) === width + 1 &&
			!grid.isBlank(header + number, width) &&
			grid.columns[0].textAt(header + number) === String(number),
	);
}

function repeatedIn(texts: string[]): (text: string) => boolean {
	const counts = new Map<string, number>();
	for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
	return (text) => (counts.get(text) ?? 0) > 1;
}

function filledRight(texts: string[]): string[] {
	let last = '';
	return texts.map((text) => (last = text || last));
}

const joined = (upper: string, lower: string): string =>
	upper === lower ? upper : `${upper} ${lower}`.trim();

function withGroups(main: string[], over: string[]): string[] {
	const groups = filledRight(over);
	const isRepeated = repeatedIn(main);
	return main.map((name, column) => {
		if (!name) return over[column];
		const isSpeltOut = [-1, 0].every((step) => over[column + step]) && over[column + 1] !== '';
		if (isSpeltOut && /^[A-Z]{1,3}$/.test(name) && /^\p{L}{4}/u.test(over[column]))
			return over[column];
		const needsGroup =
			isRepeated(name) || (isYear(Number(groups[column])) && periodWithinYear(name));
		return needsGroup ? joined(groups[column], name) : name;
	});
}

function withSubheadings(main: string[], under: string[]): string[] {
	const groups = filledRight(main);
	const isShared = repeatedIn(groups.filter((_, column) => under[column]));
	return main.map((name, column) =>
		under[column] && (!name || isShared(name)) ? joined(groups[column], under[column]) : name,
	);
}

function spreadMerged(grid: Grid, row: number, headings: string[]): string[] {
	for (const { top, left, bottom, right } of grid.merges) {
		if (top > row || bottom < row) continue;
		for (let column = left + 1; column <= Math.min(right, headings.length - 1); column++) {
			if (grid.columns[column].pool.size > 1) headings[column] ||= headings[left];
		}
	}
	return headings;
}
