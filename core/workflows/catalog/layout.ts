import type { INodeProperties } from 'n8n-workflow';

import { memo } from '../../common/memo';
import { plainConditionsOf, type Condition } from './display';

/** What can be worked out once about a list of properties. */
export interface Layout {
	/** For a name, the first of its properties that has a `validateType`. */
	typed: ReadonlyMap<string, INodeProperties>;
	/** The properties whose values can show or hide others, in the order in which n8n settles them. */
	deciding: readonly Entry[];
	entries: readonly Entry[];
}

/** Properties come in hundreds of shapes, which makes them slow to read. Entries have one. */
export interface Entry {
	property: INodeProperties;
	name: string;
	type: INodeProperties['type'];
	fallback: unknown;
	/** It takes no expression, and n8n drops the `=` of one. */
	losesEquals: boolean;
	nests: boolean;
	/** Other properties have this name too, each under its own conditions. */
	isRepeated: boolean;
	conditions: Condition[] | undefined;
}

const layouts = new WeakMap<readonly INodeProperties[], Layout>();

export function layoutOf(properties: readonly INodeProperties[]): Layout {
	let layout = layouts.get(properties);
	if (!layout) layouts.set(properties, (layout = lay(properties)));
	return layout;
}

function lay(properties: readonly INodeProperties[]): Layout {
	const firsts = new Map<string, Entry>();
	const consulted = new Set<string>();
	const typed = new Map<string, INodeProperties>();
	const entries = properties.map((property) => {
		const entry = entryOf(property);
		const first = firsts.get(entry.name);
		if (first) first.isRepeated = entry.isRepeated = true;
		else firsts.set(entry.name, entry);
		if (property.validateType && !typed.has(entry.name)) typed.set(entry.name, property);
		addConsulted(property, consulted);
		return entry;
	});
	const deciding = entries.filter(({ name, nests }) => !nests && consulted.has(name));
	return { typed, entries, deciding: [...deciding, ...settledAgain(entries, deciding)] };
}

function entryOf(property: INodeProperties): Entry {
	const { name, type } = property;
	return {
		property,
		name,
		type,
		fallback: property.default,
		losesEquals: Boolean(property.noDataExpression),
		nests: nests(type),
		isRepeated: false,
		conditions: plainConditionsOf(property),
	};
}

/** A repeated name that depends on a later one is settled a second time, at the end. */
function settledAgain(entries: Entry[], deciding: Entry[]): Entry[] {
	const needs = new Map<string, Set<string>>();
	const repeated = deciding.filter((entry) => entry.isRepeated);
	for (const { name, property } of repeated) {
		addConsulted(
			property,
			memo(needs, name, () => new Set()),
		);
	}
	if (repeated.length === 0) return repeated;
	const unsettled = new Set(entries.map(({ name }) => name));
	return entries.filter(({ name, nests }) => {
		const needed = nests ? undefined : needs.get(name);
		const waits = needed !== undefined && [...needed].some((key) => unsettled.has(key));
		unsettled.delete(name);
		return waits;
	});
}

function nests(type: INodeProperties['type']): boolean {
	return type === 'collection' || type === 'fixedCollection';
}

/** Conditions at any depth count, since `/name` reaches the top level. */
function addConsulted(
	{ displayOptions, type, options }: INodeProperties,
	consulted: Set<string>,
): void {
	if (displayOptions) {
		for (const key in displayOptions.show) consulted.add(nameIn(key));
		for (const key in displayOptions.hide) consulted.add(nameIn(key));
	}
	if (!options || !nests(type)) return;
	options.forEach((option) => {
		if (type === 'collection' || !('values' in option))
			addConsulted(option as INodeProperties, consulted);
		else option.values.forEach((child) => addConsulted(child, consulted));
	});
}

function nameIn(key: string): string {
	const end = key.indexOf('.');
	return key.slice(key[0] === '/' ? 1 : 0, end < 0 ? undefined : end);
}
