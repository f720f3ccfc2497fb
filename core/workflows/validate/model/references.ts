import { literalText } from './literal';
import type { Step, Use } from './types';

/** A use of another node's data: `$('Name')`, `$node['Name']` or `$items('Name')`. */
export interface Reference {
	name: string;
	/** What follows the name. */
	steps: Step[];
	use: Use;
}

export function referenceIn(use: Use): Reference | undefined {
	const { name: root, steps } = withoutItemIndex(use);
	let name: string | undefined;
	if (root === '$' || root === '$items') name = literalText(steps[0]?.args?.[0]);
	else if (root === '$node') name = steps[0]?.key;
	return name ? { name, steps: steps.slice(1), use } : undefined;
}

/** The old `$item(0).$node['Name']` is `$node['Name']` for one item. */
function withoutItemIndex(use: Use): Pick<Use, 'name' | 'steps'> {
	const isOld = use.name === '$item' && use.steps[1]?.key === '$node';
	return isOld ? { name: '$node', steps: use.steps.slice(2) } : use;
}
