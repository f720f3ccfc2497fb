// A copy has its own name and ID, and runs later than the record. Scripts are given the original's.
import {
	callOf,
	type Edit,
	isTarget,
	keyOf,
	memberAfter,
	type Node,
	replacing,
	type Tree,
} from './tree';

export interface Facts {
	/** Milliseconds. Without it, the clock runs as usual. */
	now?: number;
	$workflow?: Record<string, unknown>;
	$execution?: Record<string, unknown>;
}

/** With no brace, which would end an expression. */
const literal = (value: unknown): string =>
	JSON.stringify(value).replace(/[{}]/g, (brace) => `\\u00${brace.charCodeAt(0).toString(16)}`);

export function factEdits(tree: Tree, facts: Facts): Edit[] {
	return tree.free.flatMap((use) => {
		const [node, text] = identity(tree, use, facts) ?? clock(tree, use, facts.now) ?? [];
		return node && text && !isTarget(tree, node) ? replacing(tree, node, text) : [];
	});
}

type Use = Tree['free'][number];

function identity(tree: Tree, use: Use, facts: Facts): [Node, string] | undefined {
	if (use.name !== '$workflow' && use.name !== '$execution') return undefined;
	const member = memberAfter(tree, use);
	const value = Object.entries(facts[use.name] ?? {}).find(([key]) => key === keyOf(member))?.[1];
	return member && value !== undefined ? [member, literal(value)] : undefined;
}

function clock(tree: Tree, use: Use, now?: number): [Node, string] | undefined {
	if (now === undefined || tree.own.has('DateTime') || mayWait(tree, use)) return undefined;
	const moment = `DateTime.fromMillis(${now})`;
	if (use.name === '$now') return [use, moment];
	if (use.name === '$today') return [use, `${moment}.startOf('day')`];
	const member = memberAfter(tree, use);
	const call = callOf(tree, member ?? use);
	if (call?.arguments.length !== 0) return undefined;
	const text = new Map([
		['new Date', `new Date(${now})`],
		['Date.now', `${moment}.toMillis()`],
		['DateTime.now', moment],
		['DateTime.local', moment],
		['DateTime.utc', `${moment}.toUTC()`],
	]).get(
		member
			? `${use.name}.${keyOf(member)}`
			: `${call.type === 'NewExpression' && 'new'} ${use.name}`,
	);
	return text ? [call, text] : undefined;
}

/** A loop that waits for time to pass would never end on a clock that stands still. */
function mayWait({ parents }: Tree, use: Node): boolean {
	for (let node: Node | undefined = use; node; node = parents.get(node)) {
		if (node.type === 'WhileStatement' || node.type === 'DoWhileStatement') return true;
	}
	return false;
}
