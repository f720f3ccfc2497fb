import { BASE_PACKAGE } from '../../../catalog';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

const LOOP = `${BASE_PACKAGE}.splitInBatches`;

export const openLoop: Rule = {
	id: 'open-loop',
	category: 'connections',
	severity: 'warning',
	type: 'invalid_reference',
	docs: 'A Loop Over Items node whose `loop` output does not lead back to it, often because `loop` and `done` are swapped. Only the first batch is processed.',
	example:
		'"Loop": { "main": [[{ "node": "After", "type": "main", "index": 0 }], [{ "node": "Each", "type": "main", "index": 0 }]] }, and a link from "Each" back to "Loop"',
	node(node, { workflow: { flow }, report }) {
		if (node.type !== LOOP || node.outgoing.length === 0) return;
		const loop = Math.max(0, node.description.outputNames?.indexOf('loop') ?? 0);
		const returning = node.outgoing.filter((link) => flow.leadsTo(link.to, node));
		if (returning.some((link) => link.sourceIndex === loop)) return;
		const advice =
			returning.length > 0
				? `The branch that returns is on "done": move it to output ${loop}.`
				: 'Link the last node of that branch back to it.';
		report({
			message: `The "loop" output of ${quote(node.name)} does not lead back to it, so only the first batch is processed. ${advice}`,
		});
	},
};
