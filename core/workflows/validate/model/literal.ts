import type { ESTree } from 'meriyah';

/** The text of a string literal, or of a template literal with nothing filled in. */
export function literalText(node: ESTree.Node | undefined): string | undefined {
	if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
	if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
	return node.quasis[0].value.cooked ?? undefined;
}

/** The name of a key that is not computed: `a` or `'a'`. */
export function keyText(key: ESTree.Node): string | undefined {
	return key.type === 'Identifier' ? key.name : literalText(key);
}
