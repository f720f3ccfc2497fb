// What an unknown type name was meant to be, and which version suits a node's parameters.
import { distance } from 'fastest-levenshtein';

import { AI_PACKAGE, BASE_PACKAGE, packageOf, resolveParameters, shortName } from '../../catalog';
import type { Catalog } from '../../catalog/types';
import type { WorkflowNode } from '../../catalog/workflow';
import { isRecord } from '../../../common/records';

const BUILT_IN = /^(@?n8n[/-])?(n8n[-_]?)?(nodes?[-_]?)?(base|langchain)$/i;

/** Whether a type claims to come from a package that this n8n does not have. */
export function isFromAbsentPackage(type: string, catalog: Catalog): boolean {
	const name = packageOf(type);
	if (name === '' || name === 'n8n' || BUILT_IN.test(name)) return false;
	const isSlipFor = (builtIn: string): boolean =>
		distance(name, builtIn) <= 2 && catalog.versions(`${builtIn}.${shortName(type)}`).length > 0;
	if (isSlipFor(BASE_PACKAGE) || isSlipFor(AI_PACKAGE)) return false;
	return !catalog.types().some((each) => each.startsWith(`${name}.`));
}

/** Installed types whose own name is this one's, whatever the package or letter case; the likeliest first. */
export function namesakesOf(type: string, catalog: Catalog): string[] {
	const ending = `.${shortName(type).trim().toLowerCase()}`;
	const preferred = /langchain/i.test(type) ? AI_PACKAGE : BASE_PACKAGE;
	const rank = (each: string): number => Number(packageOf(each) !== preferred);
	return catalog
		.types()
		.filter((each) => each.toLowerCase().endsWith(ending))
		.sort((a, b) => rank(a) - rank(b));
}

/** Whether a version of a type exists and reads every parameter that the node sets. */
export function readsAllParameters(
	{ parameters }: WorkflowNode,
	type: string,
	typeVersion: number,
	catalog: Catalog,
): boolean {
	const description = catalog.description(type, typeVersion);
	if (!description) return false;
	const { fields, unread } = resolveParameters({ typeVersion, parameters }, description);
	const isRead = unread.every(({ name, scope }) => isBlank(scope.given[name]));
	return (
		isRead &&
		fields.every(({ property, given, value }) => {
			if (given === undefined) return true;
			if (property.type === 'resourceLocator') return isRecord(given);
			if (property.type === 'string') return !isRecord(given);
			if (!isRecord(given)) return true;
			if (property.type === 'filter') return Array.isArray(given.conditions);
			return Object.keys(given).every((name) => name in Object(value) || isBlank(given[name]));
		})
	);
}

export function isBlank(value: unknown): boolean {
	if (typeof value === 'object' && value !== null) return Object.values(value).every(isBlank);
	return value === '' || value === null || value === undefined;
}
