import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { wiresOf, type Wire } from '../edit/connections';
import { nodesOf } from '../edit/nodes';

export function mainWires(workflow: Workflow, source?: string): Wire[] {
	return wiresOf(workflow, source).filter(({ type }) => type === 'main');
}

export function wiresInto(workflow: Workflow, name: string): Wire[] {
	return mainWires(workflow).filter(({ link }) => link.node === name);
}

export function feedersOf(workflow: Workflow, name: string): WorkflowNode[] {
	const sources = new Set(wiresInto(workflow, name).map(({ source }) => source));
	return nodesOf(workflow).filter((node) => sources.has(node.name));
}

export function childrenOf(workflow: Workflow, name: string): WorkflowNode[] {
	const targets = new Set(mainWires(workflow, name).map(({ link }) => link.node));
	return nodesOf(workflow).filter((node) => targets.has(node.name));
}

/** The nodes that items reach from a node, or from one of its outputs, with their sub-nodes. */
export function downstreamOf(workflow: Workflow, name: string, onlyOutput?: number): Set<string> {
	const first = mainWires(workflow, name).filter(({ output }) => output === (onlyOutput ?? output));
	const reached = new Set(first.map(({ link }) => link.node));
	const wires = wiresOf(workflow);
	for (const each of reached) {
		for (const { source, type, link } of wires) {
			if (type === 'main' && source === each) reached.add(link.node);
			if (type !== 'main' && link.node === each) reached.add(source);
		}
	}
	return reached;
}
