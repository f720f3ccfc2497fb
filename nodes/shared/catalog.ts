import type { FunctionsBase, INodeTypeDescription, INodeTypes } from 'n8n-workflow';

import type { Catalog } from '../../core/workflows/catalog/types';

type CatalogContext = Pick<FunctionsBase, 'getKnownNodeTypes'>;
type KnownTypes = Record<string, { sourcePath: string }>;

// n8n replaces its list of known types whenever a package is installed, updated or removed.
const catalogs = new WeakMap<KnownTypes, Promise<Catalog>>();

/** The node types of the n8n process that runs this node, its community nodes included. */
export function hostCatalog(context: CatalogContext): Promise<Catalog> {
	const known = context.getKnownNodeTypes() as KnownTypes;
	let catalog = catalogs.get(known);
	if (!catalog) {
		catalog = build(context, known);
		catalogs.set(known, catalog);
		catalog.catch(() => catalogs.delete(known));
	}
	return catalog;
}

async function build(context: CatalogContext, known: KnownTypes): Promise<Catalog> {
	const { BASE_PACKAGE, createCatalog, exportCatalog, loadCatalog, packageOf } =
		await import('../../core/workflows/catalog');
	const types = Object.keys(known).filter((type) => !isGenerated(type, known));

	// Asking n8n for a built-in type would load its code, so those are read from its prebuilt lists.
	const anyBuiltIn = types.find((type) => packageOf(type) === BASE_PACKAGE);
	const installed = anyBuiltIn
		? await loadCatalog(packageFolder(known[anyBuiltIn].sourcePath))
		: createCatalog([]);
	const builtIn = exportCatalog(installed).nodes.filter(({ name }) => Object.hasOwn(known, name));
	const others = types
		.filter((type) => !installed.description(type))
		.flatMap((type) => loadedDescriptions(context, type));
	return createCatalog([...builtIn, ...others], installed.n8nVersion);
}

/** A generated `…Tool` variant is listed with the source file of the node that it was made from. */
function isGenerated(type: string, known: KnownTypes): boolean {
	const original = type.replace(/(Hitl)?Tool$/, '');
	return original !== type && known[original]?.sourcePath === known[type].sourcePath;
}

function packageFolder(sourcePath: string): string {
	return sourcePath.replace(/^(.*)[\\/]dist[\\/]nodes[\\/].*$/, '$1');
}

/**
 * `workflow.nodeTypes` is not public API, but nothing else has a community node as n8n completed it.
 * A type that cannot be had is left out, and so is reported as unchecked.
 */
function loadedDescriptions(context: CatalogContext, name: string): INodeTypeDescription[] {
	try {
		const { workflow } = context as unknown as { workflow: { nodeTypes: INodeTypes } };
		const node = workflow.nodeTypes.getByName(name);
		const versions = 'nodeVersions' in node ? Object.values(node.nodeVersions) : [node];
		return versions.map(({ description }) => ({ ...description, name }));
	} catch {
		return [];
	}
}
