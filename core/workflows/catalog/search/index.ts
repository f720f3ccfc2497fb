import { NodeConnectionTypes, type INodeTypeDescription } from 'n8n-workflow';

import { ClearsightError } from '../../../common/errors';
import { choicesOf, plainText } from '../describe/properties';
import { portsOf } from '../ports';
import type { Catalog } from '../types';
import { indexOf, type Entry } from './entries';
import { bestAction, scoreOf, termsOf, type Term } from './rank';

export interface SearchOptions {
	/** Only nodes with an output of this type, such as `ai_languageModel` or `ai_tool`. */
	connectionType?: string;
	/** Default 8. */
	limit?: number;
}

export interface NodeMatch {
	type: string;
	displayName: string;
	typeVersion: number;
	description: string;
	/** `trigger`, or a sub-node's connection type. Absent for an ordinary node. */
	kind?: string;
	/** The choices that fit the query, to be given to `describeNode`. */
	parameters?: Record<string, string>;
}

export interface SearchResult {
	total: number;
	results: NodeMatch[];
}

const DEFAULT_LIMIT = 8;
const MOST_DESCRIPTION = 110;
/** A match with less than this share of the best one's score is noise. */
const WEAKEST = 0.2;

/** Node types by everyday words, best first. With a connection type the query may be empty. */
export function searchNodes(
	catalog: Catalog,
	query: string,
	{ connectionType, limit = DEFAULT_LIMIT }: SearchOptions = {},
): SearchResult {
	const index = indexOf(catalog);
	const exact = catalog.description(query.trim());
	const terms = termsOf(exact?.displayName ?? query, index);
	const wanted = connectionType ? knownConnectionType(connectionType) : undefined;
	if (terms.length === 0 && !wanted) {
		throw new ClearsightError(
			'There is nothing to search for.',
			'Give some words, such as "send a Slack message", or a connection type.',
		);
	}

	const found = index.entries
		.map((entry) => ({ entry, score: terms.length > 0 ? scoreOf(entry, terms) : 1 }))
		.filter(({ score }) => score > 0)
		.flatMap((each) => {
			const form = wanted ? formWithOutput(each.entry, wanted, catalog) : each.entry;
			return form ? [{ ...each, form }] : [];
		})
		.sort((a, b) => b.score - a.score)
		.filter(({ score }, _, [best]) => score >= best.score * WEAKEST);
	return {
		total: found.length,
		results: found
			.slice(0, Math.max(0, limit))
			.map(({ entry, form }) => toMatch(entry, form, terms)),
	};
}

function knownConnectionType(given: string): string {
	const all: string[] = Object.values(NodeConnectionTypes);
	const comparable = (type: string): string => type.toLowerCase().replace(/^ai_?|[\s_]/g, '');
	const type = all.find((each) => comparable(each) === comparable(given));
	if (type) return type;
	throw new ClearsightError(
		`There is no connection type "${given}".`,
		`Use one of: ${all.join(', ')}.`,
		'unknown_connection_type',
	);
}

/** A node as it is, in one of its modes, or as its tool variant. */
interface Form {
	description: INodeTypeDescription;
	typeVersion: number;
	parameters?: Record<string, string>;
}

function outputsOf({ description, typeVersion, parameters = {} }: Form): string[] {
	return (portsOf({ typeVersion, parameters }, description).outputs ?? []).map(({ type }) => type);
}

function formWithOutput(entry: Entry, type: string, catalog: Catalog): Form | undefined {
	const { description, typeVersion } = entry;
	// A vector store is a step, a store or a tool, according to its mode.
	const modes = (typeof description.outputs === 'string' ? description.properties : [])
		.filter(({ name }) => name === 'mode')
		.flatMap(choicesOf)
		.map(({ value }) => ({ description, typeVersion, parameters: { mode: String(value) } }));
	const tool = catalog.description(`${description.name}Tool`, typeVersion);
	const forms: Form[] = [entry, ...modes, ...(tool ? [{ description: tool, typeVersion }] : [])];
	return forms.find((form) => outputsOf(form).includes(type));
}

function toMatch(entry: Entry, form: Form, terms: Term[]): NodeMatch {
	const { description, typeVersion } = form;
	const { label: _, ...action } = bestAction(entry, terms) ?? {};
	const parameters = { ...action, ...form.parameters };
	const kind = description.group.includes('trigger')
		? 'trigger'
		: outputsOf(form).find((type) => type !== 'main');
	return {
		type: description.name,
		displayName: description.displayName,
		typeVersion,
		description: plainText(description.description, MOST_DESCRIPTION),
		...(kind && { kind }),
		...(Object.keys(parameters).length > 0 && { parameters }),
	};
}
