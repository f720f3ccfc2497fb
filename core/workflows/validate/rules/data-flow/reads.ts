import type { Reference } from '../../model/references';
import type { NodeModel } from '../../model/types';
import type { ScriptContext } from '../../rule';

import { forgivesExpressions } from '../forgiving';

/** These follow the links back from the current item. */
const PAIRED = ['item', 'itemMatching', 'pairedItem'];
const READS_DATA = [...PAIRED, 'first', 'last', 'all', 'json', 'binary', 'data'];

export function isPaired({ use, steps }: Reference): boolean {
	return use.name === '$' && PAIRED.includes(steps[0]?.key ?? '');
}

export function readsData({ use, steps }: Reference): boolean {
	return use.name === '$items' || READS_DATA.includes(steps[0]?.key ?? '');
}

/** A node whose items are read, and the node at whose turn that happens: the reader, or the one that it serves. */
export interface Read {
	other: NodeModel;
	host: NodeModel;
}

/** Undefined unless a failure of this read would stop the node, and items can be followed to both. */
export function readOf(reference: Reference, { workflow, node }: ScriptContext): Read | undefined {
	const { byName, flow, routes } = workflow;
	const other = byName.get(reference.name);
	if (!other || !readsData(reference) || reference.use.guard === 'tested') return undefined;

	if (forgivesExpressions(node)) return undefined;
	const [host, second] = flow.hostsOf(node);
	if (!host || second || host === other) return undefined;
	return routes.reaches(host) && routes.reaches(other) ? { other, host } : undefined;
}
