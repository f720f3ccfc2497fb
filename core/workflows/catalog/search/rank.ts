import { distance } from 'fastest-levenshtein';

import type { Action } from '../describe/actions';
import { NAME_WEIGHT, type Entry, type SearchIndex } from './entries';
import { joined, synonymOf, typedWords, wordsOf } from './words';

/** One word of the query: the index's words that it may mean, each with a likelihood up to 1. */
export interface Term {
	meanings: Map<string, number>;
	/** Rare words tell more. */
	rarity: number;
}

const MOST_TERMS = 16;
const LIKELIHOOD = { synonym: 0.85, slip: 0.8, beginning: 0.6 };

export function termsOf(query: string, { entries, frequency }: SearchIndex): Term[] {
	const typed = query.split(/[^\p{L}\p{N}]+/u).slice(0, MOST_TERMS * 2);
	const spaced = typed.map((word) => (frequency.has(joined(word)) ? word.toLowerCase() : word));
	return [...new Set(wordsOf(spaced.join(' ')))].slice(0, MOST_TERMS).map((word) => {
		const meanings = meaningsOf(word, frequency);
		const likeliest = [...meanings].sort((a, b) => b[1] - a[1])[0]?.[0];
		return {
			meanings,
			rarity: Math.log(1 + entries.length / (4 + (frequency.get(likeliest) ?? 0))),
		};
	});
}

function meaningsOf(word: string, frequency: SearchIndex['frequency']): Map<string, number> {
	const meanings = new Map<string, number>();
	const synonym = synonymOf(word);
	const isKnown = frequency.has(word) || synonym !== undefined;
	for (const candidate of frequency.keys()) {
		if (!isKnown && isSlipFor(word, candidate)) meanings.set(candidate, LIKELIHOOD.slip);
		else if (word.length >= (isKnown ? 5 : 3) && candidate.startsWith(word)) {
			meanings.set(candidate, LIKELIHOOD.beginning / (isKnown ? 2 : 1));
		}
	}
	if (synonym) meanings.set(synonym, LIKELIHOOD.synonym);
	if (frequency.has(word)) meanings.set(word, 1);
	return meanings;
}

function isSlipFor(word: string, candidate: string): boolean {
	if (word.length < 4 || Math.abs(word.length - candidate.length) > 2) return false;
	const edits = distance(word, candidate);
	if (edits <= (word.length >= 8 ? 2 : 1)) return true;
	// Two letters swapped count as two edits.
	return edits === 2 && [...word].sort().join() === [...candidate].sort().join();
}

/** Zero where no word matches. */
export function scoreOf(entry: Entry, terms: Term[]): number {
	let score = 0;
	let matched = 0;
	for (const { meanings, rarity } of terms) {
		let best = 0;
		for (const [word, likelihood] of meanings) {
			best = Math.max(best, likelihood * (entry.weights.get(word) ?? 0));
		}
		score += best * rarity;
		if (best > 0) matched++;
	}
	const named = Math.max(...entry.names.map((name) => coverage(name, terms)));
	return score * (0.5 + matched / terms.length) * (1 + 0.5 * named ** 2) * prior(entry, terms);
}

/** How much of `words` the query holds, from 0 to 1. */
function coverage(words: string[], terms: Term[]): number {
	const held = words.map((word) =>
		Math.max(...terms.map(({ meanings }) => meanings.get(word) ?? 0)),
	);
	return held.reduce((sum, each) => sum + each, 0) / Math.max(1, words.length);
}

/** Other things being equal, people mean a general node before an app's, and a step before a trigger or a sub-node. */
function prior({ description }: Entry, terms: Term[]): number {
	const isCore = description.codex?.categories?.includes('Core Nodes');
	const wantsTrigger = terms.some(({ meanings }) => meanings.has('trigger'));
	const isTrigger = description.group.includes('trigger');
	const isSubNode =
		Array.isArray(description.outputs) && /"ai_/.test(JSON.stringify(description.outputs));
	const isExpected = isTrigger ? wantsTrigger || isCore : !wantsTrigger && !isSubNode;
	return (isExpected ? 1 : 0.8) * (isCore ? 1.15 : 1);
}

/** The operation that the query asks for with the words that do not name the node. */
export function bestAction(entry: Entry, terms: Term[]): Action | undefined {
	const rest = terms.filter(({ meanings }) =>
		[...meanings].every(
			([word, likelihood]) => likelihood < 1 || entry.weights.get(word) !== NAME_WEIGHT,
		),
	);
	let best: { action?: Action; score: number } = { score: 0 };
	for (const action of rest.length > 0 ? entry.actions : []) {
		const label = typedWords(action.label);
		const words = [...label, ...wordsOf(`${action.resource ?? ''} ${action.operation ?? ''}`)];
		const hits = rest.reduce(
			(sum, { meanings }) => sum + Math.max(0, ...words.map((word) => meanings.get(word) ?? 0)),
			0,
		);
		const score = hits > 0 ? hits + coverage(label, terms) / 2 : 0;
		if (score > best.score) best = { action, score };
	}
	return best.action;
}
