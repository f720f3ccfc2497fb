import type { ESTree } from 'meriyah';

import { literalText } from '../model/literal';
import type { NodeModel } from '../model/types';
import { propertiesOf } from '../rules/code-node';
import { ownFieldsOf } from '../rules/data-flow/outputs';
import type { CodeOutput } from './code-items';
import type { Value } from './values';

/** What Code puts at a path. `given` tells the same of its input. */
export function valueReturned(
	{ items, source }: CodeOutput,
	path: string[],
	origin: NodeModel,
	given: (path?: string[]) => Value | undefined,
): Value | undefined {
	if (items.length === 0 || items.includes('unknown')) return undefined;
	if (!source.includes(path[0])) {
		const isWrittenOut = items.every((item) => {
			const json = typeof item === 'string' ? undefined : nodeAt(item, []);
			return (
				json?.type === 'ObjectExpression' &&
				!!propertiesOf(json) &&
				typeof item !== 'string' &&
				!!propertiesOf(item)
			);
		});
		if (isWrittenOut && !/Object\.assign|\]\s*=[^=]/.test(source)) return { origin, is: 'absent' };
		const handsOn =
			items.every((item) => item === 'given') &&
			!/Object\.assign|\.json\s*=[^=]|\]\s*=[^=]/.test(source);
		return handsOn ? given() : undefined;
	}
	if (source.includes(`.${path.at(-1)} =`)) return undefined;
	const nodes = items.map((item) => (typeof item === 'string' ? undefined : nodeAt(item, path)));
	const copied = nodes.length === 1 && !/\$(\(|node\b|items\b)/.test(source) && pathRead(nodes[0]);
	if (copied && copied.length > 0) {
		const value = given(copied);
		return value?.is === 'absent' || value?.is === 'outside' ? undefined : value;
	}
	const samples = nodes.map(literalText);
	if (!samples.includes(undefined)) return { origin, is: 'fixed', samples: samples as string[] };
	const written = nodes.map(writtenIn);
	if (written.every((text) => text !== undefined && !/^\s*[[{"]/.test(text))) {
		const all = written.join('');
		if (/["\n]/.test(all)) return { origin, is: 'prose' };
		return /[a-z]/i.test(all) ? { origin, is: 'text' } : undefined;
	}
	const all = (type: string): boolean => nodes.every((node) => node?.type === type);
	if (all('Literal')) return samples.some(Boolean) ? undefined : { origin, is: 'number' };
	if (all('ObjectExpression') || all('ArrayExpression'))
		return { origin, is: all('ArrayExpression') ? 'list' : 'object' };
	return ownFieldsOf(origin)?.includes(path[0]) === false ? { origin, is: 'absent' } : undefined;
}

/** The fixed parts of text that code puts together; undefined for any other value. */
function writtenIn(node: ESTree.Node | undefined): string | undefined {
	if (node?.type === 'TemplateLiteral')
		return node.quasis.map(({ value }) => value.cooked).join('');
	if (node?.type === 'BinaryExpression' && node.operator === '+') {
		const [left, right] = [writtenIn(node.left), writtenIn(node.right)];
		return left === undefined && right === undefined ? undefined : (left ?? '') + (right ?? '');
	}
	const isJoined =
		node?.type === 'CallExpression' &&
		(node.callee as { property?: ESTree.Identifier }).property?.name === 'join';
	return literalText(isJoined ? node.arguments[0] : node);
}

function nodeAt(item: ESTree.ObjectExpression, path: string[]): ESTree.Node | undefined {
	const inside = (node: ESTree.Node | undefined, key: string): ESTree.Node | undefined =>
		node?.type === 'ObjectExpression' ? propertiesOf(node)?.get(key) : undefined;
	return path.reduce(inside, inside(item, 'json') ?? item);
}

/** The keys after `.json` or `$json` in a read such as `item.json.reply.text`. */
function pathRead(node: ESTree.Node | undefined): string[] | undefined {
	if (node?.type === 'Identifier') return node.name === '$json' ? [] : undefined;
	if (node?.type !== 'MemberExpression' || node.computed) return undefined;
	const { name } = node.property as ESTree.Identifier;
	const before = pathRead(node.object);
	return before ? [...before, name] : name === 'json' ? [] : undefined;
}
