import type { INodeParameters, INodeTypeDescription } from 'n8n-workflow';

import { ClearsightError } from '../../../common/errors';
import { defaultVersion } from '../create';
import { shortName } from '../names';
import { resolveParameters } from '../parameters';
import { searchNodes } from '../search';
import type { Catalog } from '../types';
import { actionsOf, type Action } from './actions';
import type { DescribeOptions } from './types';

/** The one version of one node type that is being described. */
export interface Subject {
	description: INodeTypeDescription;
	typeVersion: number;
}

const comparable = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Takes a full type, a short one (`slack`, `nodes-base.slack`) or the name that the editor shows. */
export function findSubject(catalog: Catalog, wanted: string, version?: number): Subject {
	const type = findType(catalog, wanted.trim());
	const typeVersion = version ?? (defaultVersion(catalog, type) as number);
	const description = catalog.description(type, typeVersion);
	if (description) return { description, typeVersion };
	throw new ClearsightError(
		`${type} has no version ${version}.`,
		`Its versions are ${catalog.versions(type).join(', ')}.`,
		'unknown_version',
	);
}

function findType(catalog: Catalog, wanted: string): string {
	if (catalog.description(wanted)) return wanted;
	const tests: ((each: INodeTypeDescription) => boolean)[] = [
		({ name }) => wanted.includes('.') && comparable(name).endsWith(comparable(wanted)),
		({ name }) => comparable(shortName(name)) === comparable(wanted),
		({ displayName }) => comparable(displayName) === comparable(wanted),
	];
	const all = catalog.types().flatMap((type) => catalog.description(type) ?? []);
	for (const test of comparable(wanted) ? tests : []) {
		const found = all.filter(test);
		if (found.length > 0) return (found.find(({ hidden }) => !hidden) ?? found[0]).name;
	}
	const words = shortName(wanted);
	const near = comparable(words) ? searchNodes(catalog, words, { limit: 3 }).results : [];
	throw new ClearsightError(
		`This n8n has no node type "${wanted}".`,
		near.length > 0
			? `Did you mean ${near.map(({ type }) => type).join(' or ')}?`
			: 'Search for the node by what it should do. A community node must be installed first.',
		'unknown_node_type',
	);
}

/** The resource and operation asked for, in n8n's spelling, with the node's defaults for the rest. */
export function chooseAction(
	subject: Subject,
	options: DescribeOptions,
): { actions: Action[]; chosen: INodeParameters } {
	const { description, typeVersion } = subject;
	const actions = actionsOf(description, typeVersion);
	let candidates = actions;
	const chosen: INodeParameters = {};
	for (const key of ['resource', 'operation'] as const) {
		const wanted = options[key] || options.parameters?.[key];
		if (!wanted) continue;
		const fits = (action: Action): boolean =>
			comparable(action[key] ?? '') === comparable(String(wanted));
		if (!candidates.some(fits)) throw noSuchAction(subject, key, String(wanted), candidates);
		candidates = candidates.filter(fits);
	}
	for (const key of ['resource', 'operation'] as const) {
		const { values } = resolveParameters({ typeVersion, parameters: chosen }, description);
		const value = (candidates.find((action) => action[key] === values[key]) ?? candidates[0])?.[
			key
		];
		if (value !== undefined) chosen[key] = value;
		candidates = candidates.filter((action) => action[key] === value);
	}
	return { actions, chosen };
}

function noSuchAction(
	{ description, typeVersion }: Subject,
	key: 'resource' | 'operation',
	wanted: string,
	candidates: Action[],
): ClearsightError {
	const allowed = [...new Set(candidates.flatMap((action) => action[key] ?? []))];
	const resources = new Set(candidates.flatMap(({ resource }) => resource ?? []));
	const within = key === 'operation' && resources.size === 1 ? ` for ${[...resources][0]}` : '';
	return new ClearsightError(
		`${description.displayName} ${typeVersion} has no ${key} "${wanted}"${within}.`,
		allowed.length > 0 ? `Use one of: ${allowed.join(', ')}.` : `Leave the ${key} out.`,
		`unknown_${key}`,
	);
}
