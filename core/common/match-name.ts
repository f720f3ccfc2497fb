/** The candidate that `given` is, or else the only one that differs from it in case and spacing alone. */
export function matchName(given: string, candidates: readonly string[]): string | undefined {
	if (candidates.includes(given)) return given;
	const plain = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '');
	const wanted = plain(given);
	const alike = candidates.filter((candidate) => plain(candidate) === wanted);
	return alike.length === 1 ? alike[0] : undefined;
}
