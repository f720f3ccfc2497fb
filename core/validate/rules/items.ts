import type { Step, Use } from '../model/types';
import { referenceIn } from './references';

/** A use that reads fields of an item's JSON. */
export interface FieldRead {
	/** The node that is named; undefined for the input. */
	from?: string;
	/** What follows `.json`. */
	steps: Step[];
}

/** What follows `$input` or `$('Name')`; undefined for any other use. */
export function accessorSteps({ name, steps }: Use): Step[] | undefined {
	if (name === '$input') return steps;
	return name === '$' && steps[0]?.args ? steps.slice(1) : undefined;
}

/** What follows one whole item, as in `.item` or `.first()`. */
export function stepsAfterItem(steps: Step[]): Step[] | undefined {
	const [first, second] = steps;
	if (first?.key === 'item') return steps.slice(1);
	const isCall = ['first', 'last', 'itemMatching'].includes(first?.key ?? '') && second?.args;
	return isCall ? steps.slice(2) : undefined;
}

export function fieldReadIn(use: Use): FieldRead | undefined {
	if (use.name === '$json') return { steps: use.steps };
	const reference = referenceIn(use);
	if (!reference && use.name !== '$input') return undefined;
	const item = use.name === '$node' ? reference?.steps : stepsAfterItem(accessorSteps(use) ?? []);
	return item?.[0]?.key === 'json' ? { from: reference?.name, steps: item.slice(1) } : undefined;
}
