import { ExpressionExtensions } from 'n8n-workflow';

import { isExpression } from '../../../common/expression';
import { keyOf, literal, Script } from './parse';
import { splitTemplate } from './scripts-in';

const BUILT_INS = [Array, String, Number, Object, Date].map(({ prototype }) => prototype);
/** Luxon's dates have these too. */
const OF_LUXON = ['plus', 'minus'];
const IN_CODE_TOO = '$ $json $node $now $today $workflow $execution $itemIndex $runIndex'.split(
	' ',
);

function isExtension(method: string): boolean {
	if (OF_LUXON.includes(method) || BUILT_INS.some((each) => method in each)) return false;
	return ExpressionExtensions.some(({ functions }) => Object.hasOwn(functions, method));
}

/**
 * A parameter's value as JavaScript for a Code node that runs once for each item. Undefined for an
 * expression that needs what only expressions have.
 */
export function asCode(value: unknown): string | undefined {
	if (!isExpression(value)) return literal(value);
	const parts = splitTemplate(value.slice(1));
	if (!parts.every((part, index) => index % 2 === 0 || isPlainJavaScript(part))) return undefined;
	const pieces = parts.flatMap((part, index) => {
		if (index % 2 === 1) return [`(${part.trim()})`];
		return part ? [literal(part)] : [];
	});
	// Joining, like an expression, writes nothing for a missing value.
	return pieces.length === 1 ? pieces[0] : `[${pieces.join(', ')}].join('')`;
}

function isPlainJavaScript(source: string): boolean {
	const script = Script.read(source, 'expression');
	return (
		!!script &&
		script.globals.every(({ name }) => IN_CODE_TOO.includes(name) || name in globalThis) &&
		!script.nodes.some(
			(node) => node.type === 'CallExpression' && isExtension(keyOf(node.callee) ?? ''),
		)
	);
}
