import {
	choicesOf,
	choosing,
	isExclusive,
	mergeModeOf,
	neededInputs,
} from '../../behaviour/branches';
import { countInto, isSeveral } from '../../behaviour/counts';
import { isLoop, type Course } from '../../model/routes';
import type { NodeModel, WorkflowModel } from '../../model/types';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

export const starvedMerge: Rule = {
	id: 'starved-merge',
	category: 'connections',
	severity: 'warning',
	type: 'invalid_reference',
	docs: 'A Merge that needs items on two inputs (Choose Branch, or Combine without unpaired items) and gets them on one: the inputs are the sides of an If, Switch, classifier or error output that is not known to get several items, they belong to different triggers, or the Merge is in a loop and one input is outside it. Nothing after it runs, and the run succeeds.',
	example: '"mode": "append"',
	node(node, { workflow, report }) {
		const needed = neededInputs(node);
		if (needed.length === 0) return;
		const links = workflow.routes.linksInto(node);
		if (!needed.every((input) => links.some((link) => link.targetIndex === input))) return;
		const why = eitherOr(node, workflow) ?? fedOnce(node, workflow);
		if (!why) return;
		const does = mergeModeOf(node) === 'chooseBranch' ? 'waits for' : 'combines';
		report({
			property: 'parameters.mode',
			message: `${quote(node.name)} ${does} items on each input, but ${why}`,
		});
	},
};

function eitherOr(merge: NodeModel, workflow: WorkflowModel): string | undefined {
	const { routes, nodes, flow, json } = workflow;
	const links = routes.linksInto(merge);
	const starves = (course: Omit<Course, 'needs'>): boolean => {
		const live = routes.follow({ ...course, needs: () => [] });
		return (
			live.size > 0 &&
			!neededInputs(merge).every((input) =>
				links.some((link) => link.targetIndex === input && live.has(link)),
			)
		);
	};
	const outcome =
		'Nothing after it then runs. Set "mode" to append, or link the branches straight to the next node.';
	const fork = nodes.find((node) => {
		const choices = flow.leadsTo(node, merge) ? choicesOf(node) : [];
		if (choices.length === 0 || !isExclusive(node) || isSeveral(countInto(node, workflow)))
			return false;
		// In a loop, one round can take one side and the next round the other.
		if (flow.isInLoop(node) && !flow.leadsTo(merge, node)) return false;
		return choices.every((output) => starves({ isOpen: choosing(node, output) }));
	});
	if (fork)
		return `they come from different outputs of ${quote(fork.name)}, and an item takes only one. ${outcome}`;
	// In the old execution order, a Merge starts whatever feeds its other input.
	const isApart =
		json.settings?.executionOrder === 'v1' &&
		routes.triggers.length > 1 &&
		routes.triggers.every((start) => starves({ starts: [start], isOpen: () => true }));
	return isApart
		? `they come from different triggers, and a run has only one. ${outcome}`
		: undefined;
}

function fedOnce(merge: NodeModel, workflow: WorkflowModel): string | undefined {
	const { routes, flow, json } = workflow;
	// In the old execution order, Choose Branch goes on with what it has.
	if (json.settings?.executionOrder !== 'v1' && mergeModeOf(merge) === 'chooseBranch')
		return undefined;
	const links = routes.linksInto(merge);
	const once = neededInputs(merge).find((input) =>
		links.every(
			({ targetIndex, from }) =>
				targetIndex !== input ||
				(!flow.isInLoop(from) && !flow.loopOf(merge).some((each) => flow.leadsTo(each, from))),
		),
	);
	const loop = flow.loopOf(merge).find(isLoop);
	if (once === undefined || !loop || countInto(loop, workflow) === 1) return undefined;
	return `input ${once} is fed once, from outside the loop of ${quote(loop.name)}, so the loop stops in its second round. Read that data with $('Name').first() instead.`;
}
