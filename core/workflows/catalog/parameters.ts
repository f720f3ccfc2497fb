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

import { isExpression } from '../../common/expression';
import { isRecord } from '../../common/records';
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
	/** The names that are set, and that no shown property has. */
	unread: { name: string; scope: Scope }[];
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
	return { values, fields: resolver.fields, unread: resolver.unread };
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
	readonly unread: ResolvedParameters['unread'] = [];
	private root: Values | undefined;
	private readonly version: number;

	constructor(
		private readonly node: VersionedNode,
		private readonly description: INodeTypeDescription,
	) {
		this.version = node.typeVersion || 0;
	}

	scope(
		properties: readonly INodeProperties[],
		raw: unknown,
		prefix: string,
		onlyGiven = false,
	): Values {
		const given = isRecord(raw) ? raw : {};
		const values: Values = {};
		const keys = Object.keys(given);
		if (onlyGiven && keys.length === 0) return values;

		const scope: Scope = { prefix, properties, given, values };
		const shown = this.shownOf(layoutOf(properties), given, keys, onlyGiven);
		let read = 0;
		for (let index = 0; index < shown.length; index++) {
			const entry = shown[index];
			const { name, property } = entry;
			const own = keys.includes(name) ? given[name] : undefined;
			const field: Field = { property, path: prefix + name, given: own, value: undefined, scope };
			if (own !== undefined) read++;
			this.fields.push(field);
			values[name] = field.value = entry.nests ? this.valueOf(field) : simpleValue(entry, own);
		}
		if (read < keys.length) {
			for (const name of keys) if (!Object.hasOwn(values, name)) this.unread.push({ name, scope });
		}
		return values;
	}

	/** With `onlyGiven`, the properties that are not set count as absent. */
	private shownOf(
		{ entries, deciding }: Layout,
		given: Values,
		keys: string[],
		onlyGiven: boolean,
	): Entry[] {
		// With no prototype it is a plain hash table, and costs the engine no new shape for each node type.
		const choices: Values = deciding.length > 0 ? Object.create(null) : {};
		this.root ??= choices;
		for (let index = 0; index < deciding.length; index++) {
			const entry = deciding[index];
			const own = keys.includes(entry.name) ? given[entry.name] : undefined;
			if (onlyGiven && own === undefined) continue;
			if (entry.isRepeated && !this.isShown(entry, choices)) continue;
			choices[entry.name] = simpleValue(entry, own);
		}

		const shown: Entry[] = [];
		for (let index = 0; index < entries.length; index++) {
			const entry = entries[index];
			if (onlyGiven && (!keys.includes(entry.name) || given[entry.name] === undefined)) continue;
			if (entry.conditions?.length !== 0 && !this.isShown(entry, choices)) continue;
			// Where several properties of one name are shown, the last one wins.
			let place = entry.isRepeated ? 0 : shown.length;
			while (place < shown.length && shown[place].name !== entry.name) place++;
			shown[place] = entry;
		}
		return shown;
	}

	private isShown({ property, conditions }: Entry, choices: Values): boolean {
		const root = this.root as INodeParameters;
		const plainly = conditions && meets(conditions, choices, root, this.version);
		if (plainly !== undefined) return plainly;
		const values = choices as INodeParameters;
		return NodeHelpers.displayParameter(values, property, this.node, this.description, root);
	}

	private valueOf({ property, given, path }: Field): unknown {
		if (property.type === 'fixedCollection') return this.groups(property, given, path);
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

function simpleValue({ type, fallback, losesEquals }: Entry, given: unknown): unknown {
	if (type === 'resourceLocator' && isRecord(fallback)) {
		return given === undefined ? { __rl: true, ...fallback } : given;
	}
	if (type === 'filter' && isRecord(given)) {
		const options = { ...FILTER_DEFAULTS, ...(given.options as Values) };
		return { ...given, combinator: given.combinator ?? 'and', options };
	}
	if (given === null && (type === 'boolean' || type === 'number' || type === 'options'))
		return null;
	const value = given ?? fallback;
	const isStripped = losesEquals && isExpression(value) && !isFromAIOnlyExpression(value);
	return isStripped ? value.slice(1) : value;
}
