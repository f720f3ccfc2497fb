// n8n's getNodeParameters gives the same values (a test holds the two together), but takes time
// quadratic in a node's properties and does not say which property each value belongs to.
import {
	isFromAIOnlyExpression,
	NodeHelpers,
	type INodeParameters,
	type INodeProperties,
	type INodePropertyCollection,
	type INodeTypeDescription,
} from 'n8n-workflow';

import { isRecord } from '../common/records';
import { meets } from './display';
import { layoutOf, type Entry, type Layout } from './layout';
import type { WorkflowNode } from './workflow';

/** A property that is shown for the node's version and choices. */
export interface Field {
	property: INodeProperties;
	/** From the node's `parameters`, such as `options.timeout` or `rule.interval[0].field`. */
	path: string;
	/** What the node will read. */
	value: unknown;
	/** What the workflow says; undefined where the default applies. */
	given: unknown;
	scope: Scope;
}

/** One object of parameters: the top level, a collection, or an entry of a fixed collection. */
export interface Scope {
	/** Empty, or ending in a dot. */
	prefix: string;
	properties: readonly INodeProperties[];
	given: Record<string, unknown>;
	values: Record<string, unknown>;
}

export interface ResolvedParameters {
	/** Defaults applied, hidden and unknown names dropped. Shares objects with its sources: do not change it. */
	values: INodeParameters;
	/** At every depth, parents first. A collection's options appear only when they are set. */
	fields: Field[];
	scopes: Scope[];
}

type Values = Record<string, unknown>;
type VersionedNode = Pick<WorkflowNode, 'typeVersion' | 'parameters'>;

const FILTER_DEFAULTS = {
	caseSensitive: true,
	leftValue: '',
	typeValidation: 'strict',
	version: 1,
};

/** A node's parameters as n8n sees them when it loads the workflow. */
export function resolveParameters(
	node: VersionedNode,
	description: INodeTypeDescription,
): ResolvedParameters {
	const resolver = new Resolver(node, description);
	const values = resolver.scope(description.properties, node.parameters, '') as INodeParameters;
	return { values, fields: resolver.fields, scopes: resolver.scopes };
}

/** n8n holds a top-level text to the type of any property of its name, even one of another version. */
export function withDeclaredType(field: Field): Field {
	const { property, scope } = field;
	if (scope.prefix !== '' || property.type !== 'string' || property.validateType) return field;
	const typed = layoutOf(scope.properties).typed.get(property.name);
	return typed ? { ...field, property: typed } : field;
}

class Resolver {
	readonly fields: Field[] = [];
	readonly scopes: Scope[] = [];
	private root: Values | undefined;

	constructor(
		private readonly node: VersionedNode,
		private readonly description: INodeTypeDescription,
	) {}

	scope(
		properties: readonly INodeProperties[],
		raw: unknown,
		prefix: string,
		onlyGiven = false,
	): Values {
		const given = isRecord(raw) ? raw : {};
		const values: Values = {};
		const scope: Scope = { prefix, properties, given, values };
		this.scopes.push(scope);
		const set = onlyGiven
			? Object.keys(given).filter((name) => given[name] !== undefined)
			: undefined;
		if (set?.length === 0) return values;

		for (const property of this.shownOf(layoutOf(properties), given, set)) {
			const { name } = property;
			const path = prefix + name;
			const field: Field = { property, path, given: given[name], value: undefined, scope };
			this.fields.push(field);
			values[name] = field.value = this.valueOf(field);
		}
		return values;
	}

	/** With `only`, the properties of other names count as absent. */
	private shownOf(
		{ entries, deciding, repeated }: Layout,
		given: Values,
		only?: string[],
	): INodeProperties[] {
		// With no prototype it is a plain hash table, and costs the engine no new shape for each node type.
		const choices: Values = Object.create(null);
		this.root ??= choices;
		for (let index = 0; index < deciding.length; index++) {
			const entry = deciding[index];
			const { name } = entry;
			if (only && !only.includes(name)) continue;
			if (repeated.has(name) && !this.isShown(entry, choices)) continue;
			choices[name] = simpleValue(entry.property, given[name]);
		}

		// Where several properties of one name are shown, the last one wins.
		const names: string[] = [];
		const shown: INodeProperties[] = [];
		for (let index = 0; index < entries.length; index++) {
			const entry = entries[index];
			if ((only && !only.includes(entry.name)) || !this.isShown(entry, choices)) continue;
			const place = names.indexOf(entry.name);
			shown[place < 0 ? names.push(entry.name) - 1 : place] = entry.property;
		}
		return shown;
	}

	private isShown({ property, conditions }: Entry, choices: Values): boolean {
		const root = this.root as INodeParameters;
		const plainly = conditions && meets(conditions, choices, root, this.node.typeVersion || 0);
		if (plainly !== undefined) return plainly;
		const values = choices as INodeParameters;
		return NodeHelpers.displayParameter(values, property, this.node, this.description, root);
	}

	private valueOf({ property, given, path }: Field): unknown {
		if (property.type === 'fixedCollection') return this.groups(property, given, path);
		if (property.type !== 'collection') return simpleValue(property, given);
		if (property.typeOptions?.multipleValues) {
			return given ?? (Array.isArray(property.default) ? property.default : []);
		}
		if (given === undefined) return property.default;
		return this.scope((property.options ?? []) as INodeProperties[], given, `${path}.`, true);
	}

	private groups(property: INodeProperties, given: unknown, path: string): Values {
		const source = given === undefined ? property.default : given;
		const values: Values = {};
		if (!isRecord(source)) return values;
		for (const group of (property.options ?? []) as INodePropertyCollection[]) {
			const entries = source[group.name];
			if (entries === undefined) continue;
			const at = `${path}.${group.name}`;
			if (!property.typeOptions?.multipleValues) {
				values[group.name] = this.scope(group.values, entries, `${at}.`);
			} else if (Array.isArray(entries)) {
				values[group.name] = entries.map((entry, index) =>
					this.scope(group.values, entry, `${at}[${index}].`),
				);
			}
		}
		return values;
	}
}

function simpleValue(property: INodeProperties, given: unknown): unknown {
	const { type } = property;
	if (type === 'resourceLocator' && isRecord(property.default)) {
		return given === undefined ? { __rl: true, ...property.default } : given;
	}
	if (type === 'filter' && isRecord(given)) {
		const options = { ...FILTER_DEFAULTS, ...(given.options as Values) };
		return { ...given, combinator: given.combinator ?? 'and', options };
	}
	const keepsNull = type === 'boolean' || type === 'number' || type === 'options';
	const value = given === null && keepsNull ? null : (given ?? property.default);
	const losesEquals = property.noDataExpression && typeof value === 'string' && value[0] === '=';
	return losesEquals && !isFromAIOnlyExpression(value) ? value.slice(1) : value;
}
