// Writing a parsed file out again would round long numbers, reorder numeric keys and lose its
// layout. So only the text of what changed is replaced.
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';

import { isRecord } from '../../core/common/records';

export interface Change {
	path: (string | number)[];
	value: unknown;
}

/** `changes` are in the order of the text, and none lies within another. */
export function rewriteJson(text: string, changes: Change[]): string {
	if (changes.length === 0) return text;
	const root = parseTree(text) as Node;
	const writer = new Rewriter(text);
	let result = '';
	let done = 0;
	for (const { path, value } of changes) {
		const node = findNodeAtLocation(root, path) as Node;
		result += text.slice(done, node.offset) + writer.write(node, value);
		done = endOf(node);
	}
	return result + text.slice(done);
}

const endOf = ({ offset, length }: Node): number => offset + length;

class Rewriter {
	private readonly indent: string;
	private readonly newline: string;

	constructor(private readonly text: string) {
		this.indent = /^[ \t]+(?=\S)/m.exec(text.trim())?.[0] ?? '';
		this.newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
	}

	write(node: Node, value: unknown): string {
		if (this.canonical(node) === JSON.stringify(value)) return this.source(node);
		const isFilled = !!node.children?.length;
		if (isFilled && node.type === 'object' && isRecord(value)) {
			return this.joined(node, this.members(node.children as Node[], value));
		}
		if (isFilled && node.type === 'array' && Array.isArray(value)) {
			return this.joined(node, this.elements(node.children as Node[], value));
		}
		return this.fresh(value, node);
	}

	private members(properties: Node[], value: Record<string, unknown>): string[] {
		const keyOf = (property: Node): string => property.children?.[0].value;
		// Of two members with one key, the last is the one that was read.
		const read = new Map(properties.map((property) => [keyOf(property), property]));
		const wanted = new Map(Object.entries(value).filter(([, each]) => each !== undefined));
		const kept = properties
			.filter((property) => wanted.has(keyOf(property)))
			.map((property) => {
				if (read.get(keyOf(property)) !== property) return this.source(property);
				const old = property.children?.[1] as Node;
				return (
					this.text.slice(property.offset, old.offset) +
					this.write(old, wanted.get(keyOf(property)))
				);
			});
		const colon = this.indent ? ': ' : ':';
		const added = [...wanted]
			.filter(([key]) => !read.has(key))
			.map(([key, each]) => JSON.stringify(key) + colon + this.fresh(each, properties[0]));
		return [...kept, ...added];
	}

	private elements(olds: Node[], values: unknown[]): string[] {
		if (olds.length === values.length)
			return olds.map((old, index) => this.write(old, values[index]));
		// Some came or went: those that are still there keep their text.
		const unchanged = new Map(olds.map((old) => [this.canonical(old), old]));
		return values.map((value, index) =>
			this.write(
				unchanged.get(JSON.stringify(value)) ?? olds[Math.min(index, olds.length - 1)],
				value,
			),
		);
	}

	/** With the spacing that the object or list had. */
	private joined(container: Node, parts: string[]): string {
		const children = container.children as Node[];
		const opening = this.text.slice(container.offset, children[0].offset);
		const closing = this.text.slice(endOf(children[children.length - 1]), endOf(container));
		if (parts.length === 0) return opening[0] + closing.slice(-1);
		const commas = children
			.slice(1)
			.map((child, index) => this.text.slice(endOf(children[index]), child.offset));
		const commaAfter = (index: number): string =>
			commas[index] ?? commas[0] ?? `,${opening.slice(1)}`;
		const separated = parts.map((part, index) =>
			index === 0 ? part : commaAfter(index - 1) + part,
		);
		return opening + separated.join('') + closing;
	}

	private fresh(value: unknown, beside: Node): string {
		const lineStart = this.text.lastIndexOf(this.newline.slice(-1), beside.offset) + 1;
		const margin = /^[ \t]*/.exec(this.text.slice(lineStart, beside.offset))?.[0];
		return JSON.stringify(value ?? null, null, this.indent).replaceAll('\n', this.newline + margin);
	}

	private source(node: Node): string {
		return this.text.slice(node.offset, endOf(node));
	}

	private canonical(node: Node): string {
		return JSON.stringify(JSON.parse(this.source(node)));
	}
}
