import { isExpression } from '../../../common/expression';
import { cloneJson } from '../../../common/json';
import { resolveParameters } from '../../catalog';
import type { Catalog } from '../../catalog/types';
import type { WorkflowNode } from '../../catalog/workflow';
import { isRecord } from '../../../common/records';
import { formatPath, type Path, setAt } from '../../edit/path';
import type { Facts } from './facts';
import { purityOf, type Values } from './nodes';
import { type Cleared, clearCode, clearTemplate } from './scripts';

/** A node's parameters as n8n reads them. */
export interface Parameters {
	values: Values;
	isKnown: boolean;
	/** The texts in which n8n fills in `{{ }}`. */
	templates: { path: Path; text: string }[];
}

export function readParameters(node: WorkflowNode, catalog: Catalog): Parameters {
	const given = { ...node, parameters: isRecord(node.parameters) ? node.parameters : {} };
	const description = catalog.description(node.type, node.typeVersion);
	const resolved = description && resolveParameters(given, description);
	// SQL and HTML fields are filled in without the leading "=".
	const bare = (resolved?.fields ?? [])
		.filter(({ property }) => /^(sql|html)Editor$/.test(property.typeOptions?.editor ?? ''))
		.filter(({ property }) => property.noDataExpression)
		.map(({ path }) => path);
	const values = cloneJson(resolved?.values ?? given.parameters);
	const templates = textsIn(values, []).filter(
		({ path, text }) => isExpression(text) || bare.includes(formatPath(path)),
	);
	return { values, isKnown: !!description, templates };
}

function textsIn(value: unknown, path: Path): Parameters['templates'] {
	if (typeof value === 'string') return [{ path, text: value }];
	if (typeof value !== 'object' || value === null) return [];
	return Object.entries(value).flatMap(([key, entry]) =>
		key === '__proto__' ? [] : textsIn(entry, [...path, Array.isArray(value) ? Number(key) : key]),
	);
}

/** A node that may really run, with the parameters that the copy gives it. */
export interface Runnable {
	values: Values;
	/** Why the same input may give another output, if it may. */
	varies?: string;
	usesStaticData: boolean;
	inspects: Cleared['inspects'];
}

/** The node ready to run, or why it must not. Only what was checked goes into the copy. */
export function runnable(node: WorkflowNode, read: Parameters, facts: Facts): Runnable | string {
	const pure = purityOf(node, read.values);
	if (typeof pure === 'string') return pure;
	if (!read.isKnown) return `this n8n has no version ${node.typeVersion} of it`;

	const values: Values = JSON.parse(JSON.stringify(read.values), (key, value: unknown) =>
		key === '__proto__' ? undefined : value,
	);
	const texts: Cleared[] = [];
	for (const { path, text } of read.templates) {
		const result = clearTemplate(text, facts);
		if ('barred' in result) return `an expression of it uses ${result.barred}`;
		setAt(values, path, result.text);
		texts.push(result);
	}
	if (pure.code && values[pure.code[0]]) {
		const [field, kind] = pure.code;
		const source = values[field];
		if (typeof source !== 'string' || isExpression(source)) return 'its code is computed';
		const result = clearCode(source, kind, facts);
		if ('barred' in result) return `its code uses ${result.barred}`;
		values[field] = result.text;
		texts.push(result);
	}
	const usesStaticData = texts.some((text) => text.usesStaticData);
	const draws = pure.varies && values[pure.varies[0]] === pure.varies[1];
	const varies = usesStaticData ? 'it uses static data' : draws && 'its output differs each time';
	return {
		values,
		varies: varies || undefined,
		usesStaticData,
		inspects: texts.flatMap(({ inspects }) => inspects),
	};
}
