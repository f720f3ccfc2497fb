import { evidenceFor, roundingOf, type Family } from './evidence';
import type { Item, Items } from './items';

const MOST_CHILDREN = 300;
const MOST_LEVELS = 6;
/** A last child may be nothing in the cell that is tried first, so one fit is not the only one. */
const MOST_TRIES = 3;

/** The families in which a parent is followed by its children, the innermost first. */
export function outlineFamilies(ordered: Item[], all: Items): Family[] {
	const families: Family[] = [];
	let items = ordered;
	for (let level = 0; level < MOST_LEVELS; level++) {
		// The parents of one level, without their children, are the next level's list.
		const rest: Item[] = [];
		let passed = 0;
		for (let at = 0; at < items.length; at++) {
			const family = familyAt(items, at, all);
			rest.push(items[at]);
			if (!family) {
				passed++;
				continue;
			}
			// Straight after another family there was one place to try, and further on there were many.
			const cost = 1 + 2 * Math.log2(1 + passed);
			// Two equal figures are common for many reasons, so an only child proves nothing.
			families.push({ ...family, net: family.children.length > 1 ? family.bits - cost : 0 });
			at += family.children.length;
			passed = 0;
		}
		if (rest.length === items.length) break;
		items = rest;
	}
	return families;
}

function familyAt(
	items: Item[],
	at: number,
	all: Items,
	fewest = 1,
): Omit<Family, 'net'> | undefined {
	const parent = items[at];
	const end = Math.min(items.length, at + MOST_CHILDREN);
	for (const [measure, unit] of all.units.entries()) {
		const cell = measure * all.contexts;
		const whole = parent.cells[cell];
		let [sum, tries] = [0, 0];
		for (let last = at + 1; whole && last < end && tries < MOST_TRIES; last++) {
			sum += items[last].cells[cell] || 0;
			const count = last - at;
			if (count < fewest || Math.abs(whole - sum) > roundingOf(whole, count, unit)) continue;
			tries++;
			// An only child with children of its own is claimed after them, at the next level.
			if (count === 1 && familyAt(items, last, all, 2)) return undefined;
			const children = items.slice(at + 1, last + 1);
			const evidence = evidenceFor(parent, children, all);
			if (evidence) return { parent, children, ...evidence };
		}
	}
	return undefined;
}
