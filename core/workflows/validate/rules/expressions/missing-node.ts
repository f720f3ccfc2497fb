import { confidenceOfSlip, patchText } from '../../fixes';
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
		const canRename = meant && !/['"`\\]/.test(meant) && referenceTo(name).test(value);
		const mustFail = use.guard === 'none' && !forgivesExpressions(node);
		report({
			message: `${placeIn(script, use.start)} reads the node ${quote(name)}, which is not in the workflow.${didYouMean(meant) || ' Name a node that comes before this one.'}`,
			severity: mustFail ? 'error' : 'warning',
			fix: canRename
				? patchText(
						node,
						path,
						[referenceTo(name, meant), `$1$2${meant.replaceAll('$', '$$$$')}$2`],
						mustFail ? confidenceOfSlip(name, meant) : 'low',
						`Read ${quote(meant)}`,
					)
				: undefined,
		});
	},
};

/** With the new name among them, a fix that was applied for an earlier reference still finds its text. */
function referenceTo(...names: string[]): RegExp {
	const any = names.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|');
	return new RegExp(String.raw`(\$\(\s*|\$items\(\s*|\$node\[\s*)(['"\x60])(?:${any})\2`);
}
