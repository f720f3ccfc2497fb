import { confidenceOfSlip, updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { didYouMean, placeIn, quote } from '../../wording';
import { forgivesExpressions } from '../forgiving';

export const missingNode: Rule = {
	id: 'missing-node',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_reference',
	docs: "An expression or Code that names a node that is not in the workflow, by `$('Name')`, `$node['Name']` or `$items('Name')`. The node fails. Where the read is conditional or its failure is allowed for, it is a warning.",
	fixDocs:
		'Corrects the name where only its case or spacing differs (high), or one letter (medium). Low for any other similar name, and where it is a warning.',
	example: "={{ $('Fetch orders').item.json.id }}",
	needsWorkflow: true,
	reference({ name, use }, { script, workflow, node, report }) {
		if (workflow.byName.has(name)) return;
		const similar = workflow.similarName(name);
		const meant = similar === node.name ? undefined : similar;
		const { path, value } = script.text;
		const corrected = meant && !/['"`\\]/.test(meant) ? renamed(value, name, meant) : value;
		const mustFail = use.guard === 'none' && !forgivesExpressions(node);
		report({
			message: `${placeIn(script, use.start)} reads the node ${quote(name)}, which is not in the workflow.${didYouMean(meant) || ' Name a node that comes before this one.'}`,
			severity: mustFail ? 'error' : 'warning',
			fix:
				meant && corrected !== value
					? updateNode(
							node,
							{ [path]: corrected },
							mustFail ? confidenceOfSlip(name, meant) : 'low',
							`Read ${quote(meant)}`,
						)
					: undefined,
		});
	},
};

function renamed(text: string, from: string, to: string): string {
	const reference = /(\$\(\s*|\$items\(\s*|\$node\[\s*)(['"`])(.{1,300}?)\2/g;
	return text.replace(reference, (whole, start, mark, name) =>
		name === from ? start + mark + to + mark : whole,
	);
}
