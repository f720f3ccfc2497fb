import type { Flow } from '../../model/flow';
import type { Reference } from '../../model/references';
import type { NodeModel, WorkflowModel } from '../../model/types';
import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';
import { isPaired, readsData } from '../data-flow/reads';
import { forgivesExpressions } from '../forgiving';

export const nodeNotRun: Rule = {
	id: 'node-not-run',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_reference',
	docs: "An expression or Code that reads a node that cannot have run: one that only comes later, or that belongs to another trigger; or `$('Name').item` of a node on a side branch, to which no item can be traced. The node fails. Where the read is conditional, or the order is not certain, it is a warning; after a test of `isExecuted` it is fine.",
	example: "={{ $('Earlier node').first().json.id }}",
	needsWorkflow: true,
	reference(reference, { script, workflow, node, report }) {
		const { name, use } = reference;
		const other = workflow.byName.get(name);
		if (!other || use.guard === 'tested') return;
		if (!readsData(reference)) return;
		const fault = faultOf(reference, node, other, workflow);
		if (!fault || script.text.value.includes('isExecuted')) return;
		report({
			message: `${placeIn(script, use.start)} reads ${quote(name)}, ${fault.why}`,
			severity:
				fault.isCertain && use.guard === 'none' && !forgivesExpressions(node) ? 'error' : 'warning',
		});
	},
};

function faultOf(
	reference: Reference,
	node: NodeModel,
	other: NodeModel,
	{ flow, json }: WorkflowModel,
): { why: string; isCertain: boolean } | undefined {
	const hosts = flow.hostsOf(node);
	const isSubNode = flow.hostsOf(other)[0] !== other;
	if (isSubNode || hosts.length === 0 || hosts.some((host) => flow.leadsTo(other, host)))
		return undefined;
	// A sub-node may see what its host is given.
	if (other !== node && hosts.includes(other)) return undefined;

	const paired = isPaired(reference);
	const advice = 'Read a node that comes before this one.';
	if (other === node) return { why: `which is this node itself. ${advice}`, isCertain: true };
	if (hosts.every((host) => flow.leadsTo(host, other))) {
		const isCertain =
			paired || hosts.every((host) => waitsFor(other, host, flow) && !flow.isInLoop(host));
		return { why: `which runs after this node. ${advice}`, isCertain };
	}
	// A part that is cut off is reported as such, and may be meant to follow any node.
	if (!flow.isReachable(node)) return undefined;
	if (!hosts.some((host) => flow.shareAStart(host, other))) {
		// In the old execution order, a Merge starts whatever feeds its other input.
		const isCertain =
			paired ||
			other.isTrigger ||
			other.outgoing.length === 0 ||
			json.settings?.executionOrder === 'v1';
		return { why: `which never runs in the same execution as this node. ${advice}`, isCertain };
	}
	if (!paired) return undefined;
	return {
		why: `which is on another branch, so .${reference.steps[0].key} cannot trace an item to it. Merge the branches, or use .first().`,
		isCertain: true,
	};
}

/** Every way to `later` passes through `gate`, or every way to one of the inputs that it waits for. */
function waitsFor(later: NodeModel, gate: NodeModel, flow: Flow): boolean {
	const links = later.incoming.filter((link) => link.type === 'main');
	const bypassed = new Set(
		links.filter((link) => !flow.isOnlyAfter(link.from, gate)).map((link) => link.targetIndex),
	);
	return links.some((link) => !bypassed.has(link.targetIndex));
}
