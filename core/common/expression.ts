/** n8n takes any text that starts with `=` for an expression. */
export function isExpression(value: unknown): value is `=${string}` {
	return typeof value === 'string' && value[0] === '=';
}
