/** Best first. The first test on which two items differ decides; equals keep their order. */
export function preferred<T>(items: T[], tests: ((item: T) => boolean | number)[]): T[] {
	return items
		.map((item) => ({ item, marks: tests.map((test) => Number(test(item))) }))
		.sort((a, b) => b.marks.map((mark, index) => mark - a.marks[index]).find(Boolean) ?? 0)
		.map(({ item }) => item);
}
