// How unlikely it is that an item equals the sum of some others by chance, in bits: 10 is 1 in 1,024.
import type { Item, Items } from './items';

export interface Evidence {
	bits: number;
	/** The cells that agree, other than those that only repeat another. */
	cells: number;
	/** The parent has figures that its children lack, which would be lost with it. */
	hasGaps: boolean;
}

/** A parent, and the items that add up to it. */
export interface Family extends Evidence {
	parent: Item;
	children: Item[];
	/** Its bits, less those that the search spent on trying others. */
	net: number;
}

const MOST_WEIGHED = 24;

/** How far a whole may be from the sum of its parts, each of which was rounded. */
export function roundingOf(whole: number, parts: number, unit: number): number {
	const size = Math.abs(whole);
	return Math.min(unit * Math.sqrt(parts + 1), size * 0.005) + size * 1e-12;
}

/** Undefined unless at least half of the measures add up, each in every context. */
export function evidenceFor(parent: Item, children: Item[], all: Items): Evidence | undefined {
	const { contexts, units } = all;
	const weighed: number[] = [];
	const evidence = { bits: 0, cells: 0, hasGaps: false };
	let failures = 0;
	for (const [measure, unit] of units.entries()) {
		const found = agreeing(parent, children, measure * contexts, contexts, unit);
		if (!found) failures++;
		if (failures * 2 > units.length) return undefined;
		if (found && found.gaps * 4 > found.cells.length) evidence.hasGaps = true;
		for (const cell of found?.cells.slice(0, MOST_WEIGHED - weighed.length) ?? []) {
			const bits = bitsOf(parent, children, cell, weighed, unit);
			weighed.push(cell);
			evidence.bits += bits;
			if (bits >= 1) evidence.cells++;
		}
	}
	return weighed.length > 0 ? { ...evidence, bits: evidence.bits - failures * 2 } : undefined;
}

function agreeing(
	parent: Item,
	children: Item[],
	from: number,
	count: number,
	unit: number,
): { cells: number[]; gaps: number } | undefined {
	const found = { cells: [] as number[], gaps: 0 };
	for (let cell = from; cell < from + count; cell++) {
		const whole = parent.cells[cell];
		if (Number.isNaN(whole)) continue;
		let [sum, missing] = [0, 0];
		for (const { cells } of children) {
			if (Number.isNaN(cells[cell])) missing++;
			else sum += cells[cell];
		}
		if (Math.abs(whole - sum) <= roundingOf(whole, children.length, unit)) found.cells.push(cell);
		else if (missing === 0 || whole < sum) return undefined;
		// One withheld figure is a small loss, and a period with no breakdown at all is not.
		else found.gaps += missing === children.length ? Infinity : 1;
	}
	return found;
}

/** The room that the sum had to miss in, over the room that it had to hit in. */
function bitsOf(
	parent: Item,
	children: Item[],
	cell: number,
	earlier: number[],
	unit: number,
): number {
	const figuresAt = (at: number): number[] => children.map(({ cells }) => cells[at] || 0);
	const [whole, figures] = [parent.cells[cell], figuresAt(cell)];
	const units = [whole, ...figures].map((each) => Math.round(Math.abs(each) / unit));
	// An only child is judged once, by its digits before any zeros at the end.
	if (children.length === 1) {
		const digits = Number(String(units[0]).replace(/0+$/, ''));
		return earlier.length === 0 && units[0] === units[1] ? Math.log2(Math.max(1, digits)) : 0;
	}
	// Round figures meet far more often than their size suggests.
	const window = unit * units.reduce(gcd) + 2 * Math.abs(whole - sum(figures));
	// A giant plus some dwarfs is always near the giant, so the largest part does not count.
	const others = figures
		.map(Math.abs)
		.sort((a, b) => b - a)
		.slice(1);
	// The first cell chose how many children there are, and the rest had no such choice.
	let room = sum(others) / (earlier.length === 0 ? others.length : Math.sqrt(others.length));
	// Figures that were copied or scaled from an earlier cell prove only as much as they moved.
	for (const other of earlier) {
		const ratio = whole / parent.cells[other];
		const rounding = (unit * Math.max(1, Math.abs(ratio))) / 2;
		const moves = figuresAt(other).map(
			(each, at) => Math.abs(figures[at] - each * ratio) - rounding,
		);
		const moved = (2 * sum(moves)) / Math.sqrt(moves.length);
		if (moved < room) room = moved;
	}
	return room > window && window > 0 ? Math.log2(room / window) : 0;
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
