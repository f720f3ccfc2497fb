import type { INodeProperties } from 'n8n-workflow';

import { memo } from '../common/memo';
import { plainConditionsOf, type Condition } from './display';

/** What can be worked out once about a list of properties. */
export interface Layout {
	names: ReadonlySet<string>;
	/** Names that several properties share, each under its own conditions. */
	repeated: ReadonlySet<string>;
	/** For a name, the first of its properties that has a `validateType`. */
	typed: ReadonlyMap<string, INodeProperties>;
	/** The properties whose values can show or hide others, in the order in which n8n settles them. */
	deciding: readonly Entry[];
	entries: readonly Entry[];
}

export interface Entry {
	name: string;
	property: INodeProperties;
	conditions: Condition[] | undefined;
}

const layouts = new WeakMap<readonly INodeProperties[], Layout>();

export function layoutOf(properties: readonly INodeProperties[]): Layout {
	let layout = layouts.get(properties);
	if (!layout) layouts.set(properties, (layout = lay(properties)));
	return layout;
}

function lay(properties: readonly INodeProperties[]): Layout {
	const names = new Set<string>();
	const repeated = new Set<string>();
	const consulted = new Set<string>();
	const typed = new Map<string, INodeProperties>();
	const entries = properties.map((property): Entry => {
		const { name } = property;
		(names.has(name) ? repeated : names).add(name);
		if (property.validateType && !typed.has(name)) typed.set(name, property);
		addConsulted(property, consulted);
		return { name, property, conditions: plainConditionsOf(property) };
	});
	const decides = ({ name, property }: Entry): boolean => consulted.has(name) && !nests(property);

	const needs = new Map<string, Set<string>>();
	for (const { name, property } of entries) {
		if (!consulted.has(name)) continue;
		const own = memo(needs, name, () => new Set<string>());
		for (const key of conditionKeys(property)) own.add(key);
	}

	// A property that depends on a later one is settled a second time, at the end.
	const unsettled = new Set(names);
	const again = entries.filter((entry) => {
		const waits =
			decides(entry) && [...(needs.get(entry.name) ?? [])].some((key) => unsettled.has(key));
		unsettled.delete(entry.name);
		return waits;
	});
	return { names, repeated, typed, entries, deciding: [...entries.filter(decides), ...again] };
}

function nests({ type }: INodeProperties): boolean {
	return type === 'collection' || type === 'fixedCollection';
}

function conditionKeys({ displayOptions }: INodeProperties): string[] {
	if (!displayOptions) return [];
	const shown = Object.keys(displayOptions.show ?? {});
	return displayOptions.hide ? [...shown, ...Object.keys(displayOptions.hide)] : shown;
}

/** Conditions at any depth count, since `/name` reaches the top level. */
function addConsulted(property: INodeProperties, consulted: Set<string>): void {
	for (const key of conditionKeys(property)) {
		const end = key.indexOf('.');
		consulted.add(key.slice(key[0] === '/' ? 1 : 0, end < 0 ? undefined : end));
	}
	if (!nests(property)) return;
	for (const option of property.options ?? []) {
		if (!('values' in option)) addConsulted(option as INodeProperties, consulted);
		else for (const child of option.values) addConsulted(child, consulted);
	}
}
