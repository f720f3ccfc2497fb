import { findSubject } from '../../workflows/catalog/describe/subject';
import type { Catalog } from '../../workflows/catalog/types';
import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';

/** The node with a short type (`slack`, `agent`) written in full. Whatever else is wrong stays, to be reported. */
export function withFullType<Node>(node: Node, catalog: Catalog): Node {
	if (!isRecord(node) || typeof node.type !== 'string') return node;
	try {
		return { ...node, type: findSubject(catalog, node.type).description.name };
	} catch (error) {
		if (error instanceof ClearsightError) return node;
		throw error;
	}
}
