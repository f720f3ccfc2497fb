/** Groups of messages as one record, each key behind its group's name and a dot. */
export function byPrefix(groups: Record<string, Record<string, string>>): Record<string, string> {
	return Object.fromEntries(
		Object.entries(groups).flatMap(([group, messages]) =>
			Object.entries(messages).map(([name, message]) => [`${group}.${name}`, message]),
		),
	);
}
