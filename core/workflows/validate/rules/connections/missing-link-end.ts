import { formatPath } from '../../../edit/path';
import { removeLink, replaceLink } from '../../fixes';
import { isWhole } from '../../model/build';
import type { LinkModel, WorkflowModel } from '../../model/types';
import type { Problem, Rule } from '../../rule';
import { didYouMean, isSameName, quote } from '../../wording';
import { linkLabel, linkPath } from '../ports';

export const missingLinkEnd: Rule = {
	id: 'missing-link-end',
	category: 'connections',
	severity: 'error',
	type: 'invalid_reference',
	docs: "A link from or to a node that is not in the workflow, or that gives a node's id in place of its name. n8n refuses to save the workflow.",
	fixDocs:
		'Puts the name in place of an id, or of a name that differs only in case or spacing (high); or of a similar name (medium). With no such node, removes the link (high).',
	example: '"Start": { "main": [[{ "node": "Next", "type": "main", "index": 0 }]] }',
	minimal: true,
	link(link, { workflow, report }) {
		if (!isWhole(link)) report({ property: linkPath(link), ...explain(link, workflow) });
	},
	workflow({ workflow: { json, byName, links }, report }) {
		const linked = new Set(links.map((link) => link.source));
		// Cleaning would also remove broken links that can still be mended.
		const canClean = links.every(isWhole);
		for (const source of Object.keys(json.connections)) {
			if (byName.has(source) || linked.has(source)) continue;
			const operations = [{ type: 'cleanStaleConnections' }];
			report({
				property: formatPath(['connections', source]),
				message: `The connections have an entry for ${quote(source)}, but there is no such node. Remove the entry.`,

				fix: canClean
					? { description: 'Remove stale entries', confidence: 'high', operations }
					: undefined,
			});
		}
	},
};

function explain(link: LinkModel, workflow: WorkflowModel): Problem {
	const ends = { source: mend(link.source, workflow), target: mend(link.target, workflow) };
	const [missing, { name, isId }] = link.from
		? [link.target, ends.target]
		: [link.source, ends.source];
	const message = isId
		? `${linkLabel(link)} gives a node's id. Links go by name: use ${quote(name)}.`
		: `${linkLabel(link)} is broken: there is no node ${quote(missing)}.${didYouMean(name) || ' Remove the link, or add the node.'}`;

	const [source, target] = [ends.source.name, ends.target.name];
	if (source === undefined || target === undefined || source === target) {
		return {
			message,
			fix: removeLink(
				link,
				'high',
				`Remove the link from ${quote(link.source)} to ${quote(link.target)}`,
			),
		};
	}
	const confidence = ends.source.isCertain && ends.target.isCertain ? 'high' : 'medium';
	const description = `Link ${quote(source)} to ${quote(target)}`;
	return { message, fix: replaceLink(link, { source, target }, confidence, description) };
}

const namesById = new WeakMap<WorkflowModel, Map<string | undefined, string>>();

function mend(
	given: string,
	workflow: WorkflowModel,
): { name?: string; isCertain: boolean; isId?: boolean } {
	if (workflow.byName.has(given)) return { name: given, isCertain: true };
	const ids =
		namesById.get(workflow) ?? new Map(workflow.nodes.map((node) => [node.json.id, node.name]));
	namesById.set(workflow, ids);
	if (ids.has(given)) return { name: ids.get(given), isCertain: true, isId: true };
	const name = workflow.similarName(given);
	return { name, isCertain: name !== undefined && isSameName(name, given) };
}
