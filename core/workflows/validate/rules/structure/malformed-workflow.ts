import type { Rule } from '../../rule';

export const malformedWorkflow: Rule = {
	id: 'malformed-workflow',
	category: 'structure',
	severity: 'error',
	type: 'type_mismatch',
	docs: 'JSON that does not have the shape of a workflow, a node or a link, which n8n refuses to save; or a workflow beyond the size limits.',
	fixDocs:
		'Writes the value in the right shape where it has only one meaning, such as a version given as text or a link with no index (high).',
	example:
		'{ "nodes": [{ "name": "Start", "type": "n8n-nodes-base.manualTrigger", "typeVersion": 1, "position": [0, 0], "parameters": {} }], "connections": {} }',
	fixReveals: true,
	workflow({ workflow, report }) {
		for (const { node, ...problem } of workflow.malformed) {
			report({ ...problem, node: node === null ? null : workflow.byName.get(node) });
		}
	},
};
