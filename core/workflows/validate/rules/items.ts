import { referenceIn } from '../model/references';
import type { Step, Use } from '../model/types';

/** A use that reads fields of an item's JSON. */
export interface FieldRead {
	/** The node that is named; undefined for the input. */
	from?: string;
	/** What follows `.json`. */
	steps: Step[];
}

const GIVES_ITEM = ['first', 'last', 'itemMatching'];

/** What follows `$input` or `$('Name')`; undefined for any other use. */
export function accessorSteps({ name, steps }: Use): Step[] | undefined {
	if (name === '$input') return steps;
	return name === '$' && steps[0]?.args ? steps.slice(1) : undefined;
}

/** What follows one whole item, as in `.item`, `.first()` or `.all()[0]`. */
export function stepsAfterItem(steps: Step[]): Step[] | undefined {
	const first = steps.at(0);
	if (first?.key === 'item') return steps.slice(1);
	if (first?.key === 'all') return steps[1]?.args && isIndex(steps[2]) ? steps.slice(3) : undefined;
	const isCall = steps[1]?.args && GIVES_ITEM.includes(first?.key ?? '');
	return isCall ? steps.slice(2) : undefined;
}

export function isIndex(step: Step | undefined): boolean {
	return step !== undefined && step.key === undefined && !step.args;
}

export function fieldReadIn(use: Use): FieldRead | undefined {
	if (use.name === '$json') return { steps: use.steps };
	const reference = referenceIn(use);
	if (reference ? use.name === '$items' : use.name !== '$input') return undefined;
	const steps = reference?.steps ?? use.steps;
	const item = use.name === '$node' || use.name === '$item' ? steps : stepsAfterItem(steps);
	return item?.[0]?.key === 'json' ? { from: reference?.name, steps: item.slice(1) } : undefined;
}
