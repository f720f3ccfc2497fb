import type { Grouping } from '../../query/types';
import { groupingKey, inputKey, ROW_TERM } from '../../query/engine/quantity';
import type { Estimator } from './estimate';
import { union, type Demand, type Need } from './needs';

/** Something that the page could offer to select by. */
export interface Control {
	grouping: Grouping;
	/** What its list of choices takes. */
	bytes: number;
	/** What it is worth to a reader; a filter is 1. */
	worth: number;
}

export interface Layout<Range extends Control, Filter extends Control> {
	range: Range | null;
	filters: Filter[];
	blocks: Need[];
	bytes: number;
}

/** With fewer of the figures following, a control misleads more than it helps. */
const LEAST_FOLLOWED = 0.5;

/**
 * The most useful controls that fit the budget. `ranges` are alternatives; `filters` are given up
 * from the end. Figures that follow count for more than controls.
 */
export function chooseLayout<Range extends Control, Filter extends Control>(
	estimator: Estimator,
	options: { demands: Demand[]; ranges: Range[]; filters: Filter[]; budget: number },
): Layout<Range, Filter> | null {
	const { demands, ranges, budget } = options;
	const allWeight = demands.reduce((sum, { weight }) => sum + weight, 0);
	let chosen: Layout<Range, Filter> | null = null;
	let bestScore = 0;
	for (let count = options.filters.length; count >= 0; count--) {
		const filters = options.filters.slice(0, count);
		for (const range of [...ranges, null]) {
			const controls = range ? [range, ...filters] : filters;
			const worth = controls.reduce((sum, control) => sum + control.worth, 0);
			if (worth <= bestScore) continue;
			const { blocks, bytes, weight } = fill(estimator, controls, demands, budget);
			const followed = weight / allWeight;
			if (followed < LEAST_FOLLOWED || worth * followed ** 4 <= bestScore) continue;
			bestScore = worth * followed ** 4;
			chosen = { range, filters, blocks, bytes };
		}
	}
	return chosen;
}

/** Takes in figures for as long as they fit, those that give most for their bytes first. */
function fill(
	estimator: Estimator,
	controls: Control[],
	demands: Demand[],
	budget: number,
): { blocks: Need[]; bytes: number; weight: number } {
	const base: Need = { groupings: controls.map(({ grouping }) => grouping), terms: [ROW_TERM] };
	const bytesOf = (blocks: Need[]): number => {
		const groupings = new Map(
			blocks.flatMap((block) => block.groupings.map((each) => [groupingKey(each), each] as const)),
		);
		return [
			...controls.map(({ bytes }) => bytes),
			...blocks.map((block) => estimator.blockBytes(block)),
			...[...groupings.values()].map((grouping) => estimator.keyBytes(grouping)),
		].reduce((sum, bytes) => sum + bytes, 0);
	};
	const withDemand = (blocks: Need[], { needs }: Demand): Need[] =>
		needs.reduce((each, need) => place(estimator, each, union(base, need)), blocks);

	const byValue = demands
		.map((demand) => ({ demand, value: demand.weight / bytesOf(withDemand([base], demand)) }))
		.sort((a, b) => b.value - a.value);
	let blocks = [base];
	let weight = 0;
	for (const { demand } of byValue) {
		const grown = withDemand(blocks, demand);
		if (bytesOf(grown) > budget) continue;
		blocks = grown;
		weight += demand.weight;
	}
	return { blocks, bytes: bytesOf(blocks), weight };
}

/** Widens the block that grows least by it, or starts another if that is cheaper. */
function place(estimator: Estimator, blocks: Need[], need: Need): Need[] {
	if (blocks.some((block) => holds(block, need))) return blocks;
	const growths = blocks.map(
		(block) => estimator.blockBytes(union(block, need)) - estimator.blockBytes(block),
	);
	const least = Math.min(...growths);
	if (least > estimator.blockBytes(need)) return [...blocks, need];
	const index = growths.indexOf(least);
	return blocks.with(index, union(blocks[index], need));
}

function holds(block: Need, { groupings, terms }: Need): boolean {
	const keys = block.groupings.map(groupingKey);
	return (
		groupings.every((grouping) => keys.includes(groupingKey(grouping))) &&
		terms.every((term) => block.terms.some((held) => inputKey(held) === inputKey(term)))
	);
}
