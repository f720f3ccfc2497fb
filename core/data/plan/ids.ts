import { splitCamelCase, wordsOf } from '../profile/words';

/** Safe in a file name and in an expression. Empty for a text with no Latin letter or digit. */
export function slug(text: string): string {
	return wordsOf(splitCamelCase(text))
		.filter((word) => /^[a-z\d]+$/.test(word))
		.slice(0, 6)
		.join('_')
		.slice(0, 60);
}

export function withUniqueIds<T extends { id: string }>(items: T[]): T[] {
	const taken = new Set<string>();
	return items.map((item) => {
		let { id } = item;
		for (let copy = 2; taken.has(id); copy++) id = `${item.id}_${copy}`;
		taken.add(id);
		return { ...item, id };
	});
}
