import { distance } from 'fastest-levenshtein';

/** The candidates most like `word`, best first, whatever their letter case. */
export function nearest(word: string, candidates: Iterable<string>, count = 3): string[] {
	return ranked(word, candidates)
		.slice(0, count)
		.map(({ candidate }) => candidate);
}

/** The candidate that `word` is probably a slip for, if any is that close. */
export function likelyMeant(word: string, candidates: Iterable<string>): string | undefined {
	const [best] = ranked(word, candidates);
	const allowed = Math.max(word.length > 3 ? 2 : 1, Math.floor(word.length / 4));
	return best && best.edits <= allowed ? best.candidate : undefined;
}

function ranked(
	word: string,
	candidates: Iterable<string>,
): { candidate: string; edits: number }[] {
	// Distance is quadratic, and a slip shows long before this length.
	const comparable = (text: string): string => text.slice(0, 200).toLowerCase();
	const wanted = comparable(word);
	return [...candidates]
		.map((candidate) => ({ candidate, edits: distance(wanted, comparable(candidate)) }))
		.sort((a, b) => a.edits - b.edits);
}
