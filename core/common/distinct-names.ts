/** Each id's name, with "(2)" and so on after one that is taken: namesakes must be counted apart. */
export function distinctNames(
	things: { id: string; name: string }[],
	reserved: string[] = [],
): Map<string, string> {
	const taken = new Set(reserved);
	return new Map(
		things.map(({ id, name }) => {
			const plain = name.trim() || 'Unnamed';
			let label = plain;
			for (let copy = 2; taken.has(label); copy++) label = `${plain} (${copy})`;
			taken.add(label);
			return [id, label];
		}),
	);
}
