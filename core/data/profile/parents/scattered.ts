import { evidenceFor, roundingOf, type Family } from './evidence';
import type { Item, Items } from './items';

const MOST_ITEMS = 60;
const MOST_STEPS = 300_000;
const STEPS_A_WEIGHING = 200;
const MOST_CELLS = 6;

/** The families whose members stand anywhere, as in an alphabetical list. The innermost first. */
export function scatteredFamilies(items: Item[], all: Items): Family[] {
	const cells = [...items[0].cells.keys()]
		.filter((cell) => items.every((item) => item.cells[cell] >= 0))
		.slice(0, MOST_CELLS);
	// In one cell, some of the many subsets always fit.
	if (cells.length < 2 || items.length > MOST_ITEMS) return [];
	const search = new SubsetSearch(cells, all);
	const families: Family[] = [];
	let unclaimed: Item[] = [];
	for (const parent of items.toSorted((a, b) => a.cells[cells[0]] - b.cells[cells[0]])) {
		const family = search.familyOf(parent, unclaimed);
		if (family) families.push(family);
		unclaimed = [parent, ...unclaimed.filter((item) => !family?.children.includes(item))];
	}
	return families;
}

/** Tries subsets, within one allowance of steps for all parents. */
class SubsetSearch {
	private steps = 0;

	constructor(
		private readonly cells: number[],
		private readonly all: Items,
	) {}

	/** `pool` has the largest first. */
	familyOf(parent: Item, pool: Item[]): Family | undefined {
		const { cells, all } = this;
		const left = cells.map((cell) => parent.cells[cell]);
		const slack = cells.map((cell, at) =>
			roundingOf(left[at], pool.length, all.units[Math.floor(cell / all.contexts)]),
		);
		const figures = pool.map((item) => cells.map((cell) => item.cells[cell]));
		// The most that the items from each one on can still add.
		const reach = [cells.map(() => 0)];
		for (const each of figures.toReversed())
			reach.unshift(reach[0].map((sum, at) => sum + each[at]));
		const children: Item[] = [];
		const move = (index: number, sign: number): void => {
			for (let at = 0; at < left.length; at++) left[at] -= sign * figures[index][at];
		};
		const extend = (from: number): Family | undefined => {
			if (children.length > 1 && left.every((rest, at) => rest <= slack[at])) {
				const evidence = evidenceFor(parent, children, all);
				this.steps += STEPS_A_WEIGHING;
				const cost = Math.log2(this.steps * pool.length);
				if (evidence && evidence.bits > cost)
					return { parent, children, ...evidence, net: evidence.bits - cost };
			}
			for (let index = from; index < pool.length && this.steps++ < MOST_STEPS; index++) {
				let fits = true;
				for (let at = 0; at < left.length; at++) {
					if (reach[index][at] < left[at] - slack[at]) return undefined;
					if (figures[index][at] > left[at] + slack[at]) fits = false;
				}
				if (!fits) continue;
				children.push(pool[index]);
				move(index, 1);
				const family = extend(index + 1);
				if (family) return family;
				move(index, -1);
				children.pop();
			}
			return undefined;
		};
		return extend(0);
	}
}
