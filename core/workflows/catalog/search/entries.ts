import type { INodeTypeDescription } from 'n8n-workflow';

import { defaultVersion } from '../create';
import { actionsOf, type Action } from '../describe/actions';
import { shortName } from '../names';
import { isGeneratedTool } from '../tool-variants';
import type { Catalog } from '../types';
import { joined, typedWords, wordsOf } from './words';

/** A node type, prepared for searching. */
export interface Entry {
	description: INodeTypeDescription;
	typeVersion: number;
	actions: Action[];
	/** Each word, and how much it says about the node. */
	weights: Map<string, number>;
	/** The ways in which the node's whole name is written, as words. */
	names: string[][];
}

export interface SearchIndex {
	entries: Entry[];
	/** For each word, the number of nodes that have it. */
	frequency: Map<string, number>;
}

export const NAME_WEIGHT = 10;
const WEIGHTS = { type: 8, alias: 5.5, summary: 4, action: 3.5, category: 2 };

const indexes = new WeakMap<Catalog, SearchIndex>();

/** The nodes that the editor offers. A generated tool variant is found through its original. */
export function indexOf(catalog: Catalog): SearchIndex {
	const known = indexes.get(catalog);
	if (known) return known;
	const entries = catalog
		.types()
		.flatMap((type) => catalog.description(type) ?? [])
		.filter((description) => !description.hidden && !isGeneratedTool(description))
		.map((description) => entryOf(description, defaultVersion(catalog, description.name) ?? 1));
	const frequency = new Map<string, number>();
	for (const { weights } of entries) {
		for (const word of weights.keys()) frequency.set(word, (frequency.get(word) ?? 0) + 1);
	}
	indexes.set(catalog, { entries, frequency });
	return { entries, frequency };
}

function entryOf(description: INodeTypeDescription, typeVersion: number): Entry {
	const { displayName, codex } = description;
	const type = shortName(description.name);
	const actions = actionsOf(description, typeVersion);
	const weights = new Map<string, number>();
	const add = (weight: number, text: string): void => {
		for (const word of [...typedWords(text), ...wordsOf(text)]) {
			if (!weights.has(word)) weights.set(word, weight);
		}
	};

	// "Edit Fields (Set)" has two names.
	const titles = displayName.split(/[()]/).filter((title) => title.trim());
	for (const title of [...titles, type]) weights.set(joined(title), NAME_WEIGHT);
	add(NAME_WEIGHT, displayName);
	add(WEIGHTS.type, type);
	add(WEIGHTS.alias, (codex?.alias ?? []).join(' '));
	add(WEIGHTS.summary, description.description ?? '');
	add(WEIGHTS.action, actions.map(({ label }) => label).join(' '));
	const categories = [codex?.categories ?? [], ...Object.values(codex?.subcategories ?? {})];
	add(WEIGHTS.category, categories.flat().join(' '));

	const names = [...titles, type].flatMap((name) => [
		typedWords(name),
		wordsOf(name),
		[joined(name)],
	]);
	return { description, typeVersion, actions, weights, names };
}
