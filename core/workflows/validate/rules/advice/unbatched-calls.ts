import { BASE_PACKAGE } from '../../../catalog';
import { valueAt } from '../../../edit/path';
import type { NodeModel } from '../../model/types';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { callsOutside } from '../outside-calls';

export const unbatchedCalls: Rule = {
	id: 'unbatched-calls',
	category: 'advice',
	severity: 'suggestion',
	type: 'performance',
	docs: "A call to an outside service in a loop that has no Wait node and no batches of more than one item. It runs as fast as it can, into the service's rate limit.",
	example: '"options": { "batching": { "batch": { "batchSize": 10, "batchInterval": 1000 } } }',
	needsWorkflow: true,
	node(node, { workflow: { flow }, report }) {
		if (!callsOutside(node) || !flow.isInLoop(node) || isPaced(flow.loopOf(node))) return;
		if (valueAt(node.parameters.values, ['options', 'batching'])) return;
		report({
			message: `${quote(node.name)} calls a service in a loop, one item at a time and with no pause. Use larger batches, or add a Wait node.`,
		});
	},
};

const paced = new WeakMap<readonly NodeModel[], boolean>();

function isPaced(loop: readonly NodeModel[]): boolean {
	const slows = ({ type, parameters }: NodeModel): boolean =>
		type === `${BASE_PACKAGE}.wait` ||
		(type === `${BASE_PACKAGE}.splitInBatches` && parameters.values.batchSize !== 1);
	if (!paced.has(loop)) paced.set(loop, loop.some(slows));
	return paced.get(loop) === true;
}
