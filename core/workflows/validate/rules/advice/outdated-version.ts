import { isDeepStrictEqual } from 'node:util';

import { defaultVersion, portsOf, resolveParameters } from '../../../catalog';
import type { Catalog } from '../../../catalog/types';
import { updateNode } from '../../fixes';
import type { KnownNode } from '../../model/types';
import type { Rule } from '../../rule';

export const outdatedVersion: Rule = {
	id: 'outdated-version',
	category: 'advice',
	severity: 'suggestion',
	type: 'deprecated',
	docs: 'A node of an older version than n8n gives a new one. It keeps working.',
	fixDocs:
		"Moves to the newest version of the same generation in which the node has the same parameters, defaults, inputs and outputs (low, since a version can also change what the node's code does). Its description says what to check.",
	example: '"typeVersion": 4.2',
	node(node, { workflow: { catalog }, report }) {
		const { typeVersion } = node.json;
		const newest = defaultVersion(catalog, node.type) ?? typeVersion;
		if (!(typeVersion < newest)) return;
		const target = catalog
			.versions(node.type)
			.findLast(
				(version) =>
					version > typeVersion && version <= newest && meansTheSame(node, version, catalog),
			);
		const check =
			'Then run the node, and check that its output has the same fields, types and number of items';
		report({
			property: 'typeVersion',
			message: `The node has version ${typeVersion}, and the newest is ${newest}. ${target === newest ? 'Its parameters carry over.' : 'Its parameters differ there, so add it anew to upgrade.'}`,
			fix:
				target === undefined
					? undefined
					: updateNode(
							node,
							{ typeVersion: target },
							'low',
							`Upgrade to version ${target}. ${check}`,
						),
		});
	},
};

function meansTheSame(node: KnownNode, typeVersion: number, catalog: Catalog): boolean {
	const { description, json } = node;
	const isSameGeneration = Math.trunc(typeVersion) === Math.trunc(json.typeVersion);
	if (!isSameGeneration || catalog.description(node.type, typeVersion) !== description)
		return false;
	const upgraded = { ...json, typeVersion };
	const { values } = resolveParameters(upgraded, description);
	return (
		isDeepStrictEqual(values, node.parameters.values) &&
		isDeepStrictEqual(portsOf(upgraded, description, values), node.ports)
	);
}
