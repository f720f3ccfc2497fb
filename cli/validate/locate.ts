import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';

import { positionsIn, type Position } from '../../core/common/json-text';
import { isRecord } from '../../core/common/records';
import type { HeldWorkflow } from '../../core/common/workflows-in';
import type { Finding } from '../../core/workflows/validate/types';

type Path = (string | number)[];

/** Finds a finding's place in the file: its property, or the nearest thing to it that is written. */
export function locator(text: string): (held: HeldWorkflow, finding: Finding) => Position {
	let parsed: { tree: Node | undefined; positionAt: (offset: number) => Position } | undefined;
	return (held, finding) => {
		parsed ??= { tree: treeOf(text), positionAt: positionsIn(text) };
		let at = parsed.tree;
		for (const step of [...held.path, ...pathOf(held.workflow, finding)]) {
			const next = at && findNodeAtLocation(at, [step]);
			if (!next) break;
			at = next;
		}
		return parsed.positionAt((at?.parent?.type === 'property' ? at.parent : at)?.offset ?? 0);
	};
}

function treeOf(text: string): Node | undefined {
	try {
		return parseTree(text);
	} catch {
		// Nested too deeply, which the report says.
		return undefined;
	}
}

function pathOf(workflow: unknown, { node, property = '' }: Finding): Path {
	const steps = Array.from(property.matchAll(/\[(\d+)\]|[^.[\]]+/g), ([key, index]) =>
		index ? Number(index) : key,
	);
	if (node === null) return steps;
	if (steps[0] === 'connections' || steps[0] === 'pinData')
		return [steps[0], node, ...steps.slice(1)];
	const nodes = isRecord(workflow) && Array.isArray(workflow.nodes) ? workflow.nodes : [];
	const index = nodes.findIndex((each) => isRecord(each) && each.name === node);
	return index < 0 ? ['connections', node] : ['nodes', index, ...steps];
}
