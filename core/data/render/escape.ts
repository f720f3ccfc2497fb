/** JSON that can stand inside a script element, whatever its strings hold. */
export function scriptJson(value: unknown, indent?: string): string {
	return JSON.stringify(value, null, indent).replace(
		/[<\u2028\u2029]/g,
		(character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
	);
}
