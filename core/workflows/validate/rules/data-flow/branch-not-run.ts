import {
	choicesOf,
	choosing,
	chosenInput,
	describeChoice,
	isExclusive,
	isMerge,
	mergeModeOf,
	neededInputs,
	tests,
} from '../../behaviour/branches';
import { codeOutputOf } from '../../behaviour/code-items';
import { countInto } from '../../behaviour/counts';
import { gathers, roleOf } from '../../behaviour/kinds';
import { mainInputs, mainOutputs, type Course } from '../../model/routes';
import type { NodeModel, Script, Use, WholeLink, WorkflowModel } from '../../model/types';
import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';
import { returnsIn } from '../code-node';
import { isPaired, readOf, type Read } from './reads';

export const branchNotRun: Rule = {
	id: 'branch-not-run',
	category: 'data-flow',
	severity: 'warning',
	type: 'invalid_reference',
	docs: "A read of a node that some runs skip: it is on one side of an If, Switch, Filter, classifier or error output, it belongs to one of several triggers, or it is on a lower branch, which n8n runs later. Also `$('Name').item` where items come from a branch without that node. The node fails on those runs, even with `||` or `?.`, or for `.item` gets no value. It is an error where one item takes either branch and never both. A read behind a later test, a condition or `isExecuted` is left alone.",
	example: "={{ $('Discount').isExecuted ? $('Discount').item.json.rate : 0 }}",
	needsWorkflow: true,
	reference(reference, context) {
		const { script, workflow, report } = context;
		const { flow, routes } = workflow;
		const read = readOf(reference, context);
		if (!read || !isAlwaysMade(reference.use, script)) return;
		const { other, host } = read;
		const paired = isPaired(reference);
		// What can never work is for node-not-run to say.
		if (
			!flow.leadsTo(other, host) &&
			(paired || flow.leadsTo(host, other) || !flow.shareAStart(host, other))
		)
			return;
		if (routes.isBehind(host, other)) return;

		const fault =
			skipped(read, workflow) ?? (paired ? bypassed(read, workflow) : later(read, workflow));
		if (!fault) return;
		report({
			message: `${placeIn(script, reference.use.start)} reads ${quote(other.name)}, ${fault.why}`,
			severity: fault.isCertain && host === context.node ? 'error' : 'warning',
		});
	},
};

interface Fault {
	why: string;
	isCertain?: boolean;
}

function isAlwaysMade({ guard, start }: Use, { source, body, shift }: Script): boolean {
	if (guard !== 'none' || !body) return guard === 'none';
	const leavesEarly = returnsIn(body).some(
		(each) => !body.includes(each) && (each.start as number) - shift < start,
	);
	return !leavesEarly && !/\b(continue|isExecuted|return;)/.test(source.slice(0, start));
}

/** A test that comes after the node may be there to tell whether it ran. */
function asksAgain(
	node: NodeModel,
	{ other, host }: Read,
	{ flow, routes }: WorkflowModel,
): boolean {
	if (!tests(node) || !flow.leadsTo(other, node) || routes.isBehind(other, node)) return false;
	const goesOn = (output: number): boolean =>
		mainOutputs(node).some(
			({ sourceIndex, to }) => sourceIndex === output && (to === host || flow.leadsTo(to, host)),
		);
	return flow.isInLoop(node) || !choicesOf(node).every(goesOn);
}

function skipped({ other, host }: Read, workflow: WorkflowModel): Fault | undefined {
	const { routes, flow, nodes } = workflow;
	const skips = (course: Omit<Course, 'needs'>): boolean => {
		const isOpen = (link: WholeLink): boolean =>
			course.isOpen(link) && !asksAgain(link.from, { other, host }, workflow);
		return (
			routes.follow({ ...course, isOpen, needs: neededInputs }).has(host) &&
			!routes.follow({ ...course, needs: () => [] }).has(other)
		);
	};
	const advice = `This node then fails. Test $(${quote(other.name)}).isExecuted first, or carry the value in the items.`;

	const forks = nodes.filter((node) => node !== other && routes.isBehind(other, node));
	for (const fork of forks) {
		const starts = routes.triggers.filter(
			(each) => each === other || each === fork || flow.leadsTo(each, fork),
		);
		const output = choicesOf(fork).find((each) => skips({ starts, isOpen: choosing(fork, each) }));
		if (output === undefined) continue;
		const isCertain = !flow.leadsTo(other, host) && isEitherOr(fork, { other, host }, workflow);
		return { why: `which does not run when ${describeChoice(fork, output)}. ${advice}`, isCertain };
	}
	const start = routes.triggers.find(
		(each) => routes.triggers.length > 1 && skips({ starts: [each], isOpen: () => true }),
	);
	return (
		start && { why: `which does not run when ${quote(start.name)} starts the workflow. ${advice}` }
	);
}

/** Whether a node that runs once, on one item, leads to the one or to the other. */
function isEitherOr(fork: NodeModel, { other, host }: Read, workflow: WorkflowModel): boolean {
	const { routes, flow, nodes } = workflow;
	const runsOnce = nodes.every(
		(node) => !(node === fork || flow.leadsTo(node, fork)) || node.parents.length <= 1,
	);
	if (!runsOnce || !isExclusive(fork) || (!fork.isTrigger && countInto(fork, workflow) !== 1))
		return false;
	return choicesOf(fork).every((output) => {
		const live = routes.follow({ isOpen: choosing(fork, output), needs: () => [] });
		return live.size > 0 && !(live.has(other) && live.has(host));
	});
}

function bypassed({ other, host }: Read, workflow: WorkflowModel): Fault | undefined {
	const { routes, flow } = workflow;
	// These take the first item, or all as one, which may well be one that came through the node.
	const narrows = (node: NodeModel): boolean =>
		flow.leadsTo(other, node) &&
		!routes.isBehind(other, node) &&
		(gathers(node) ||
			!!node.json.executeOnce ||
			codeOutputOf(node)?.isPerItem === false ||
			['limit', 'removeDuplicates', 'compareDatasets'].includes(roleOf(node)));
	const isOpen = ({ from, to, targetIndex }: WholeLink): boolean =>
		from !== other &&
		!asksAgain(from, { other, host }, workflow) &&
		!(narrows(from) && !afterChoice(from)) &&
		targetIndex === (chosenInput(to) ?? targetIndex);
	const afterChoice = (node: NodeModel): boolean =>
		node.parents.every((parent) => chosenInput(parent) !== undefined);
	const needs = (node: NodeModel): number[] =>
		isMerge(node) && mergeModeOf(node) !== 'append' && chosenInput(node) === undefined
			? mainInputs(node).map((link) => link.targetIndex)
			: [];
	if (narrows(host) && !afterChoice(host)) return undefined;
	const starts = routes.triggers.filter((each) => each === other || flow.leadsTo(each, other));
	if (!routes.follow({ starts, isOpen, needs }).has(host)) return undefined;
	return {
		why: 'but items also come here by a way that does not pass it, and for those the read gives nothing, or fails. Use .first(), or combine the branches with a Merge.',
	};
}

/** In the execution order v1, the branches of one output run one after another, from the top. */
function later(
	{ other, host }: Read,
	{ flow, routes, nodes, json }: WorkflowModel,
): Fault | undefined {
	if (json.settings?.executionOrder !== 'v1' || flow.leadsTo(other, host)) return undefined;
	for (const fork of nodes) {
		if (fork.children.length < 2 || !routes.isBehind(host, fork) || flow.isInLoop(fork)) continue;
		const links = mainOutputs(fork);
		const ours = links.find(({ to }) => routes.isBehind(host, to) && to.parents.length === 1);
		const theirs = links.find(({ to }) => routes.isBehind(other, to) && to.parents.length === 1);
		if (!ours || !theirs || ours.to === theirs.to || ours.sourceIndex !== theirs.sourceIndex)
			continue;
		// A Merge may be put off until all else has run.
		if (
			nodes.some(
				(node) =>
					isMerge(node) && flow.leadsTo(fork, node) && (node === host || flow.leadsTo(node, host)),
			)
		)
			continue;
		const [[x, y], [otherX, otherY]] = [ours.to.json.position, theirs.to.json.position];
		if (y < otherY || (y === otherY && x < otherX)) {
			return {
				why: `whose branch runs after this one, as it lies ${y < otherY ? 'lower' : 'further right'} on the canvas. This node fails. Put the two nodes in one line, or join the branches with a Merge.`,
			};
		}
	}
	return undefined;
}
