import type { Family } from './evidence';
import type { Item } from './items';

export interface Verdict {
	/** Parents beyond doubt, whose rows can be left out. */
	sure: Item[];
	/** Parents that are worth a warning and no more. */
	doubtful: Item[];
	bits: number;
}

/** About one in a million. */
const PROOF = 20;
/** Enough for a warning, or for one more family where others are proved. */
const NOTABLE = 8;
/** An only child has no sum to show, so its figure at least must not be a common one. */
const TWIN = 4;

/** Weighs the families that one search found among `count` items, the innermost first. */
export function verdictOn(families: Family[], count: number): Verdict {
	const several = families.filter(({ children }) => children.length > 1);
	const together = several.reduce((bits, { net }) => bits + net, 0);
	const bits = Math.max(together, ...several.map(({ net }) => net));
	const parents = new Set(families.map(({ parent }) => parent));
	const members = new Set([...parents, ...families.flatMap(({ children }) => children)]);
	// Every item is in a family: the list is an outline from end to end.
	const isWhole = members.size === count && several.length > 1;
	const isProved = together >= PROOF && several.reduce((cells, each) => cells + each.cells, 0) > 1;
	// A small outline of round figures proves little, but is still an odd thing to come by chance.
	const isNotable =
		together >= NOTABLE ||
		(isWhole && several.flatMap(({ children }) => children).length + several.length >= count);

	const sure = new Set<Item>();
	const vouched = new Set<Item>();
	const doubtful: Item[] = [];
	for (const family of families.toReversed()) {
		const { parent, children, net } = family;
		const isInnermost = !children.some((child) => parents.has(child));
		const isBacked =
			vouched.has(parent) ||
			(children.length > 1
				? net >= NOTABLE || (isWhole && isInnermost)
				: isWhole && family.bits >= TWIN);
		const holds = (net >= PROOF && family.cells > 1) || (isProved && isBacked);
		// A sum that holds only with the grandchildren set aside proves their families too.
		if (holds) for (const child of children) vouched.add(child);
		if (holds && !family.hasGaps) sure.add(parent);
		else if (holds || isProved || net >= NOTABLE || (isNotable && children.length > 1))
			doubtful.push(parent);
	}
	return { sure: [...sure], doubtful, bits };
}
