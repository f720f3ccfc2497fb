import { BASE_PACKAGE, shortName } from '../../../catalog';
import type { Catalog } from '../../../catalog/types';
import { updateNode } from '../../fixes';
import type { NodeModel } from '../../model/types';
import type { Rule } from '../../rule';
import type { Confidence } from '../../types';
import { didYouMean, quote, slipFor } from '../../wording';
import { isFromAbsentPackage, namesakesOf, readsAllParameters } from '../type-names';

/** Types that n8n has removed, and what took their place. */
const SUCCESSORS = new Map([[`${BASE_PACKAGE}.start`, `${BASE_PACKAGE}.manualTrigger`]]);

export const unknownType: Rule = {
	id: 'unknown-type',
	category: 'structure',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A node type that its package does not have, or one with a short or missing prefix such as `nodes-base.slack`. n8n cannot run a workflow that holds one, even if the node is disabled.',
	fixDocs:
		'Writes the full prefix (high). Corrects a misspelling (high where that type has the version and reads all the parameters, otherwise low). Puts a Manual Trigger in place of the removed Start node (medium).',
	example: '"type": "n8n-nodes-base.slack"',
	fixReveals: true,
	workflow({ workflow: { nodes, catalog }, report }) {
		for (const node of nodes) {
			if (node.description) continue;
			const { type } = node;
			if (!type || catalog.versions(type).length > 0 || isFromAbsentPackage(type, catalog))
				continue;
			const { meant, confidence } = guess(node, catalog);
			const advice = didYouMean(meant) || ' Search the node types for its name.';
			report({
				node,
				property: 'type',
				message: `This n8n has no node type ${quote(type)}.${advice}`,
				allowed: meant ? [meant] : undefined,
				fix: meant
					? updateNode(node, { type: meant }, confidence, `Change the type to ${meant}`)
					: undefined,
			});
		}
	},
};

function guess(
	{ type, json }: NodeModel,
	catalog: Catalog,
): { meant?: string; confidence: Confidence } {
	const fits = (each: string): boolean => readsAllParameters(json, each, json.typeVersion, catalog);
	const namesakes = namesakesOf(type, catalog);
	if (namesakes.length > 0)
		return { meant: namesakes.find(fits) ?? namesakes[0], confidence: 'high' };
	if (SUCCESSORS.has(type)) return { meant: SUCCESSORS.get(type), confidence: 'medium' };

	const name = slipFor(shortName(type), catalog.types().map(shortName));
	const similar = name ? namesakesOf(name, catalog) : [];
	const fitting = similar.find(fits);
	return { meant: fitting ?? similar[0], confidence: fitting ? 'high' : 'low' };
}
