/** The value under `key`, which is made and kept on first use. */
export function memo<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
	if (!cache.has(key)) cache.set(key, make());
	return cache.get(key) as V;
}
