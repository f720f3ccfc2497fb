import { replaceLink } from '../../fixes';
import type { Rule } from '../../rule';
import { isWellTyped, linkLabel, linkPath } from '../ports';

export const duplicateLink: Rule = {
	id: 'duplicate-link',
	category: 'connections',
	severity: 'warning',
	type: 'invalid_value',
	docs: 'The same link written twice, which makes the next node run twice. Two different outputs into one node are fine.',
	fixDocs: 'Keeps one (low, since the next node then runs once).',
	example: '"Start": { "main": [[{ "node": "Next", "type": "main", "index": 0 }]] }',
	workflow({ workflow, report }) {
		for (const { outgoing } of workflow.nodes) {
			if (outgoing.length < 2) continue;
			const seen = new Set<string>();
			for (const link of outgoing) {
				const key = `${link.type} ${link.sourceIndex} ${link.targetIndex} ${link.target}`;
				if (seen.has(key) && isWellTyped(link)) {
					report({
						node: link.from,
						property: linkPath(link),
						message: `${linkLabel(link)} is there more than once. Keep one.`,
						fix: replaceLink(link, {}, 'low', 'Keep one of the equal links'),
					});
				}
				seen.add(key);
			}
		}
	},
};
