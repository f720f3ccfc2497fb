import { isDeepStrictEqual } from 'node:util';

import { resolveParameters } from '../../../catalog';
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
	docs: 'A `typeVersion` that this n8n does not have for the type. A missing one is a warning, since n8n then guesses. So is an unknown minor version of a node with one generation, which n8n runs all the same.',
	fixDocs:
		'Takes the nearest version that reads all the parameters, or the type of the same name in the other package, if that has the version (high). Low where several generations of the node would do or none does, and where the node runs as it is.',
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
			const runs = isMissing || runsAnyway(node, catalog);
			if (runs) fix.confidence = 'low';
			report({
				node,
				property: 'typeVersion',
				message: `${fault}. Its versions are ${versions.join(', ')}. ${fix.description}.`,
				severity: runs ? 'warning' : 'error',
				allowed: versions,
				fix,
			});
		}
	},
};

/** n8n looks a version up only where a type has several generations. Its parameters must still show. */
function runsAnyway({ type, json }: NodeModel, catalog: Catalog): boolean {
	const versions = catalog.versions(type);
	const near = versions.findLast((each) => each < json.typeVersion);
	if (near === undefined || Math.trunc(near) !== Math.trunc(json.typeVersion)) return false;
	const description = catalog.description(type, near);
	if (!description || versions.some((each) => catalog.description(type, each) !== description))
		return false;
	const valuesAt = (typeVersion: number): unknown =>
		resolveParameters({ ...json, typeVersion }, description).values;
	return (
		readsAllParameters(json, type, near, catalog) &&
		isDeepStrictEqual(valuesAt(near), valuesAt(json.typeVersion))
	);
}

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
	const confidence = fitting.length > 0 && isCertain ? 'high' : 'low';
	return updateNode(node, { typeVersion }, confidence, `Use version ${typeVersion}`);
}
