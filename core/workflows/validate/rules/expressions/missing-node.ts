import { updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { didYouMean, isSameName, placeIn, quote } from '../../wording';

export const missingNode: Rule = {
	id: 'missing-node',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_reference',
	docs: "An expression or Code that names a node that is not in the workflow, by `$('Name')`, `$node['Name']` or `$items('Name')`. The node fails. Inside `try` it is a warning.",
	fixDocs:
		'Corrects the name where only its case or spacing differs (high), or to a similar one (medium).',
	example: "={{ $('Fetch orders').item.json.id }}",
	needsWorkflow: true,
	reference({ name, use }, { script, workflow, node, report }) {
		if (workflow.byName.has(name)) return;
		const similar = workflow.similarName(name);
		const meant = similar === node.name ? undefined : similar;
		const { path, value } = script.text;
		const corrected = meant && !/['"`\\]/.test(meant) ? renamed(value, name, meant) : value;
		report({
			message: `${placeIn(script, use.start)} reads the node ${quote(name)}, which is not in the workflow.${didYouMean(meant) || ' Name a node that comes before this one.'}`,
			severity: use.guard === 'tested' ? 'warning' : 'error',
			fix:
				meant && corrected !== value
					? updateNode(
							node,
							{ [path]: corrected },
							isSameName(name, meant) ? 'high' : 'medium',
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
