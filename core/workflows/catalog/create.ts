import type { INodeTypeDescription } from 'n8n-workflow';

import { toolVariantsOf } from './tool-variants';
import type { Catalog } from './types';

type Versions = Map<number, INodeTypeDescription>;

/**
 * A catalog of descriptions whose names are full types. The `…Tool` and `…HitlTool` variants that
 * n8n generates at start are added, unless the list already has them.
 */
export function createCatalog(
	descriptions: readonly INodeTypeDescription[],
	n8nVersion: string | null = null,
): Catalog {
	const given = new Set(descriptions.map(({ name }) => name));
	const variants = descriptions.flatMap(toolVariantsOf).filter(({ name }) => !given.has(name));

	const byType = new Map<string, Versions>();
	for (const description of [...descriptions, ...variants]) {
		const versions: Versions = byType.get(description.name) ?? new Map();
		byType.set(description.name, versions);
		for (const version of [description.version].flat()) {
			if (!versions.has(version)) versions.set(version, description);
		}
	}

	const types = [...byType.keys()];
	const ascending = new Map(
		[...byType].map(([type, versions]) => [type, [...versions.keys()].sort((a, b) => a - b)]),
	);
	return {
		n8nVersion,
		types: () => types,
		versions: (type) => ascending.get(type) ?? [],
		description(type, version) {
			const versions = byType.get(type);
			return versions?.get(version ?? startingVersion(versions));
		},
	};
}

/** The version that n8n gives a new node of a type; undefined for an unknown type. */
export function defaultVersion(catalog: Catalog, type: string): number | undefined {
	const description = catalog.description(type);
	if (!description) return undefined;
	const own = [description.version].flat();
	return own.find((version) => version === description.defaultVersion) ?? Math.max(...own);
}

function startingVersion(versions: Versions): number {
	const newest = Math.max(...versions.keys());
	const preferred = versions.get(newest)?.defaultVersion;
	return preferred !== undefined && versions.has(preferred) ? preferred : newest;
}
