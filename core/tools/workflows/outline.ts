import type { Workflow } from '../../workflows/catalog/workflow';
import { memo } from '../../common/memo';
import { outlineOf } from '../../workflows/instance';
import type { Answer } from '../types';

/** Each node with the links that leave it, so that any stretch of the list can be read alone. */
export function linkedNodes(workflow: Workflow): Answer[] {
	const { nodes, links } = outlineOf(workflow);
	const leaving = new Map<string, unknown[]>();
	for (const { source, ...link } of links) {
		memo(leaving, source, () => []).push(Object.keys(link).length === 1 ? link.target : link);
	}
	return nodes.map((node) => ({ ...node, to: leaving.get(node.name) }));
}
