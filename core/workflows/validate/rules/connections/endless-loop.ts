import { choicesOf, NO_OUTPUT, tests } from '../../behaviour/branches';
import { codeOutputOf } from '../../behaviour/code-items';
import { isOneForOne } from '../../behaviour/counts';
import { gathers, roleOf, setting, waitsForSomeone } from '../../behaviour/kinds';
import { isDone, isLoop, mainOutputs, type Routes } from '../../model/routes';
import type { NodeModel, WholeLink } from '../../model/types';
import type { Rule } from '../../rule';
import { listOf, quote } from '../../wording';
import { isAlwaysReset } from './loop-reset';

export const endlessLoop: Rule = {
	id: 'endless-loop',
	category: 'connections',
	severity: 'warning',
	type: 'invalid_reference',
	docs: 'Nodes that lead back to themselves with none that can drop or divert the items: a node linked to itself, a cycle with no If or with both its sides inside, a Loop Over Items that is always reset, or a way out that "Always Output Data" closes. The run goes on until it fails, times out or is stopped.',
	example: 'An If in the cycle, with one output that leaves it',
	workflow({ workflow: { nodes, flow, routes }, report }) {
		const trapped = new Set(nodes.filter((node) => flow.isInLoop(node) && routes.reaches(node)));
		const onward = (node: NodeModel): NodeModel | undefined => {
			const ways = waysOut(node, routes).map((links) => links.find(({ to }) => trapped.has(to)));
			return ways.includes(undefined) ? undefined : ways[0]?.to;
		};
		for (let size = -1; size !== trapped.size;) {
			size = trapped.size;
			for (const node of trapped) if (!onward(node)) trapped.delete(node);
		}

		const told = new Set<readonly NodeModel[]>();
		for (const first of trapped) {
			if (told.has(flow.loopOf(first))) continue;
			const path: NodeModel[] = [];
			let node = first;
			for (; !path.includes(node); node = onward(node) as NodeModel) path.push(node);
			const cycle = path.slice(path.indexOf(node));
			if (!told.has(flow.loopOf(node))) report(describe(cycle));
			told.add(flow.loopOf(first)).add(flow.loopOf(node));
		}
	},
};

/** For each thing that a node may do with its items, the links that they then take. Empty if it may give none. */
function waysOut(node: NodeModel, routes: Routes): WholeLink[][] {
	const links = mainOutputs(node);
	const on = (output: number): WholeLink[] => links.filter((link) => link.sourceIndex === output);
	if (isLoop(node)) {
		if (isAlwaysReset(node)) return [links.filter((link) => !isDone(link))];
		const finishes =
			!setting(node, 'options.reset') && node.incoming.some((link) => routes.returns(link));
		return finishes ? [links.filter(isDone)] : [];
	}
	if (node.enabled && node.json.alwaysOutputData && node.kind !== 'stopAndError' && !mayStop(node))
		return [on(0)];
	if (!tests(node) && !givesItems(node)) return [];
	const choices = choicesOf(node);
	return choices.includes(NO_OUTPUT) ? [] : (choices.length > 0 ? choices : [0]).map(on);
}

/** A person may stop answering, and code may throw on purpose. */
function mayStop(node: NodeModel): boolean {
	return waitsForSomeone(node) || /\bthrow\b/.test(codeOutputOf(node)?.source ?? '');
}

function givesItems(node: NodeModel): boolean {
	const code = codeOutputOf(node);
	if (mayStop(node)) return false;
	if (code)
		return code.returns.every(
			({ size }) => size === 'same' || (typeof size === 'number' && size > 0),
		);
	const role = roleOf(node);
	if (role === 'merge') return setting(node, 'mode') === 'append';
	return role === 'httpRequest' || gathers(node) || isOneForOne(node);
}

function describe(cycle: NodeModel[]): { node: NodeModel; message: string } {
	const reset = cycle.find(isAlwaysReset);
	if (reset) {
		return {
			node: reset,
			message: `${quote(reset.name)} is always reset, so it starts afresh with each batch that comes back, and the run never ends. Turn "Reset" off, make it an expression that is true only for new items, or leave the loop with an If.`,
		};
	}
	const forced = cycle.find(
		(node) => node.json.alwaysOutputData && (tests(node) || !givesItems(node)),
	);
	const what =
		cycle.length === 1
			? `${quote(cycle[0].name)} leads back to itself`
			: `${listOf(cycle.map(({ name }) => name))} lead back to each other`;
	const advice = forced
		? `Turn "Always Output Data" off in ${quote(forced.name)}.`
		: 'Add an If with an output that leaves the cycle, or remove the link back.';
	return {
		node: forced ?? cycle[0],
		message: `${what} with no way out, so the run never ends. ${advice}`,
	};
}
