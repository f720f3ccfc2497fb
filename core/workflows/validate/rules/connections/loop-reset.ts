import { isConditional } from '../../behaviour/branches';
import { countInto } from '../../behaviour/counts';
import { setting } from '../../behaviour/kinds';
import { isDone, isLoop, mainOutputs } from '../../model/routes';
import type { NodeModel, WholeLink, WorkflowModel } from '../../model/types';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

const RESET = 'parameters.options.reset';

export const loopReset: Rule = {
	id: 'loop-reset',
	category: 'connections',
	severity: 'warning',
	type: 'invalid_value',
	docs: 'A Loop Over Items that is given new items in each round of a loop around it, and is not reset: from the second round on they skip its body, and the run succeeds. Also one that is always reset while its `done` output is linked, which then never fires.',
	example: `"options": { "reset": "={{ $prevNode.name === 'Members' }}" }`,
	node(node, { workflow, report }) {
		if (!isLoop(node)) return;
		const { routes } = workflow;
		const links = routes.linksInto(node);
		if (!links.some((link) => routes.returns(link))) return;
		const again = links.find((link) => !routes.returns(link) && isRepeated(link, workflow));
		if (
			again &&
			/^(undefined|false|=\{\{\s*false\s*\}\})$/.test(String(setting(node, 'options.reset')))
		) {
			report({
				property: RESET,
				message: `${quote(node.name)} gets new items from ${quote(again.source)} in each round of an outer loop, but is never reset, so from the second round on they skip its body. Set "Reset" to {{ $prevNode.name === ${quote(again.source)} }}.`,
			});
		} else if (
			isAlwaysReset(node) &&
			mainOutputs(node).some(isDone) &&
			[...routes.bodyOf(node)].some((each) => mainOutputs(each).some(isConditional))
		) {
			report({
				property: RESET,
				message: `${quote(node.name)} is always reset, so it never gets past its first batch, and nothing on its "done" output runs. Turn "Reset" off, or make it an expression that is true only for new items.`,
			});
		}
	},
};

export function isAlwaysReset(node: NodeModel): boolean {
	return (
		isLoop(node) && /^(true|=\{\{\s*true\s*\}\})$/.test(String(setting(node, 'options.reset')))
	);
}

function hasOneRound(loop: NodeModel, workflow: WorkflowModel): boolean {
	const fits = Number(countInto(loop, workflow)) <= Number(setting(loop, 'batchSize'));
	return fits && !setting(loop, 'options.reset');
}

/** Whether items come along a link in one round after another. */
function isRepeated(entry: WholeLink, workflow: WorkflowModel): boolean {
	const { flow, routes, nodes } = workflow;
	const outer = nodes.filter(
		(node) =>
			isLoop(node) && (node === entry.from ? !isDone(entry) : routes.bodyOf(node).has(entry.from)),
	);
	if (outer.length > 0 && outer.every((node) => hasOneRound(node, workflow))) return false;
	if (flow.leadsTo(entry.to, entry.from)) return true;
	// A branch off a loop runs in each round, unless it is the way out.
	let link = entry;
	for (let steps = 0; steps < 100 && !isDone(link) && !isConditional(link); steps++) {
		if (flow.isInLoop(link.from)) return true;
		const [only, second] = routes.linksInto(link.from);
		if (!only || second) break;
		link = only;
	}
	return false;
}
