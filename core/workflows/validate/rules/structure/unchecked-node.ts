import { packageOf } from '../../../catalog';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { isFromAbsentPackage } from '../type-names';

export const uncheckedNode: Rule = {
	id: 'unchecked-node',
	category: 'structure',
	severity: 'warning',
	type: 'invalid_reference',
	docs: 'A node from a community package that the catalog does not have. Its parameters, inputs and outputs are not checked.',
	example: 'Settings > Community nodes > Install',
	workflow({ workflow: { nodes, catalog }, report }) {
		for (const node of nodes) {
			if (
				node.description ||
				catalog.versions(node.type).length > 0 ||
				!isFromAbsentPackage(node.type, catalog)
			)
				continue;
			report({
				node,
				property: 'type',
				message: `This node is unchecked, because the package ${quote(packageOf(node.type))} is not installed here. It must be installed wherever the workflow runs.`,
			});
		}
	},
};
