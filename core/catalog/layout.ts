import type { INodeProperties } from 'n8n-workflow';

import { plainConditionsOf, type Conditions } from './display';

/** What can be worked out once about a list of properties. */
export interface Layout {
	names: ReadonlySet<string>;
	/** Names that several properties share, each under its own conditions. */
	repeated: ReadonlySet<string>;
	/** The properties whose values can show or hide others, in the order in which n8n settles them. */
	deciding: readonly Entry[];
	entries: readonly Entry[];
}

export interface Entry {
	name: string;
	property: INodeProperties;
	conditions: Conditions | undefined;
}

const layouts = new WeakMap<readonly INodeProperties[], Layout>();

export function layoutOf(properties: readonly INodeProperties[]): Layout {
	let layout = layouts.get(properties);
	if (!layout) layouts.set(properties, (layout = lay(properties)));
	return layout;
}

function lay(properties: readonly INodeProperties[]): Layout {
	const needs = new Map<string, Set<string>>();
	const repeated = new Set<string>();
	const consulted = new Set<string>();
	for (const property of properties) {
		const own = needs.get(property.name) ?? new Set();
		if (needs.has(property.name)) repeated.add(property.name);
		needs.set(property.name, own);
		for (const key of conditionKeys(property)) own.add(key);
		addConsulted(property, consulted);
	}

	// A property that depends on a later one is settled a second time, at the end.
	const names = new Set<string>();
	const [entries, deciding, again]: Entry[][] = [[], [], []];
	const isUnsettled = (key: string): boolean => needs.has(key) && !names.has(key);
	for (const property of properties) {
		const { name, type } = property;
		const entry = { name, property, conditions: plainConditionsOf(property) };
		entries.push(entry);
		if (consulted.has(name) && type !== 'collection' && type !== 'fixedCollection') {
			deciding.push(entry);
			if ([...(needs.get(name) ?? [])].some(isUnsettled)) again.push(entry);
		}
		names.add(name);
	}
	return { names, repeated, entries, deciding: [...deciding, ...again] };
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
	if (property.type !== 'collection' && property.type !== 'fixedCollection') return;
	for (const option of property.options ?? []) {
		const children = 'values' in option ? option.values : [option as INodeProperties];
		for (const child of children) addConsulted(child, consulted);
	}
}
