import type { Catalog } from '../../../catalog/types';
import { updateNode } from '../../fixes';
import type { NodeModel } from '../../model/types';
import type { Rule } from '../../rule';
import type { Fix } from '../../types';
import { namesakesOf, readsAllParameters } from '../type-names';

export const unknownVersion: Rule = {
	id: 'unknown-version',
	category: 'structure',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A `typeVersion` that this n8n does not have for the type. A missing one is a warning, since n8n then guesses.',
	fixDocs:
		'Takes the nearest version that reads all the parameters (high where only one generation of the node does, otherwise medium; low where none does), or the type of the same name in the other package, if that has the version (high if it reads all the parameters, otherwise low).',
	example: '"typeVersion": 1',
	fixReveals: true,
	workflow({ workflow: { nodes, catalog }, report }) {
		for (const node of nodes) {
			const { typeVersion } = node.json;
			if (node.description && typeVersion !== undefined) continue;
			const versions = catalog.versions(node.type);
			if (versions.length === 0) continue;
			const isMissing = typeVersion === undefined;
			const fault = isMissing
				? 'The node has no typeVersion'
				: `This n8n has no version ${typeVersion} of ${node.type}`;
			const own = otherVersion(node, catalog);
			const other = otherType(node, catalog);
			const fix = other && (other.confidence === 'high' || own.confidence === 'low') ? other : own;
			report({
				node,
				property: 'typeVersion',
				message: `${fault}. Its versions are ${versions.join(', ')}. ${fix.description}.`,
				severity: isMissing ? 'warning' : 'error',
				allowed: versions,
				fix,
			});
		}
	},
};

function otherType(node: NodeModel, catalog: Catalog): Fix | undefined {
	const { typeVersion } = node.json;
	const type = namesakesOf(node.type, catalog).find((each) =>
		catalog.versions(each).includes(typeVersion),
	);
	if (!type) return undefined;
	const confidence = readsAllParameters(node.json, type, typeVersion, catalog) ? 'high' : 'low';
	return updateNode(
		node,
		{ type },
		confidence,
		`Change the type to ${type}, which has that version`,
	);
}

function otherVersion(node: NodeModel, catalog: Catalog): Fix {
	const { type, json } = node;
	const wanted = json.typeVersion ?? Infinity;
	const versions = catalog.versions(type);
	const fitting = versions.filter((version) => readsAllParameters(json, type, version, catalog));
	const candidates = fitting.length > 0 ? fitting : versions;
	const typeVersion = candidates.findLast((version) => version <= wanted) ?? candidates[0];

	const generations = new Set(fitting.map((version) => catalog.description(type, version)));
	const isCertain = generations.size === 1 || Math.trunc(typeVersion) === Math.trunc(wanted);
	const confidence = fitting.length === 0 ? 'low' : isCertain ? 'high' : 'medium';
	return updateNode(node, { typeVersion }, confidence, `Use version ${typeVersion}`);
}
