import type { Field } from '../../catalog';
import { isExpression } from '../../../common/expression';
import { isRecord } from '../../../common/records';
import { formatPath } from '../../edit/path';
import { parseScript } from './script';
import type { NodeModel, Text } from './types';

/** What the editor keeps beside a value for its own use. */
const BOOKKEEPING = new Set(['cachedResultName', 'cachedResultUrl', 'schema', 'operator', 'id']);

/** Gives a node every string that the workflow sets in a shown parameter, with its scripts parsed. */
export function addTexts(node: NodeModel): void {
	const { fields } = node.parameters;
	for (let index = 0; index < fields.length; index++) {
		const field = fields[index];
		const { given, value, property } = field;
		if (typeof given !== 'string' && typeof given !== 'object') continue;
		const { type } = property;
		if (
			type === 'fixedCollection' ||
			(type === 'collection' && !property.typeOptions?.multipleValues)
		)
			continue;
		// The name of a chosen option is no text of the user's.
		if (type === 'options' && typeof value === 'string' && isWord(value)) continue;
		collect(
			typeof given === 'string' ? value : given,
			`parameters.${field.path}`,
			field,
			node,
			true,
		);
	}
}

const isWord = (text: string): boolean => /^\w+$/.test(text);

function collect(value: unknown, path: string, field: Field, node: NodeModel, isTop = false): void {
	if (typeof value === 'string') {
		if (value === '') return;
		const text = readText(value, path, field);
		node.texts.push(text);
		for (let index = 0; index < text.scripts.length; index++)
			node.scripts.push(text.scripts[index]);
	} else if (Array.isArray(value)) {
		for (let index = 0; index < value.length; index++)
			collect(value[index], `${path}[${index}]`, field, node);
	} else if (isRecord(value)) {
		const isMapped = !isTop && field.property.type === 'resourceMapper';
		for (const key in value) {
			if (isMapped || !BOOKKEEPING.has(key)) collect(value[key], pathTo(path, key), field, node);
		}
	}
}

function pathTo(parent: string, key: string): string {
	return isWord(key) ? `${parent}.${key}` : parent + formatPath(['_', key]).slice(1);
}

function readText(value: string, path: string, field: Field): Text {
	const kind = kindOfText(value, field);
	const text: Text = { path, value, field, kind, between: [], scripts: [] };
	if (kind === 'javascript') text.scripts.push(parseScript('code', value, text));
	else if (kind !== 'literal') addExpressions(text, kind === 'expression' ? value.slice(1) : value);
	return text;
}

function kindOfText(value: string, { property }: Field): Text['kind'] {
	if (isExpression(value)) return 'expression';
	if (!property.typeOptions?.editor) return 'literal';
	const { editor, editorLanguage = 'javaScript' } = property.typeOptions;
	if (editor === 'jsEditor' || (editor === 'codeNodeEditor' && editorLanguage === 'javaScript')) {
		return 'javascript';
	}
	const fillsIn = editor === 'sqlEditor' || editor === 'htmlEditor';
	return fillsIn && property.noDataExpression ? 'template' : 'literal';
}

/** Splits as n8n does: at the first `}}`, even one inside a string or closing two objects. */
export function addExpressions(text: Text, body: string): void {
	let from = 0;
	for (let open = find('{{', body, 0); open >= 0; open = find('{{', body, from)) {
		const close = find('}}', body, open + 2);
		if (close < 0 && text.kind === 'template') break;
		const source = body.slice(open + 2, close < 0 ? undefined : close).replace('\\}}', '}}');
		text.between.push(body.slice(from, open));
		text.scripts.push(parseScript('expression', source, text, close >= 0));
		from = close < 0 ? body.length : close + 2;
	}
	text.between.push(body.slice(from));
}

/** The next pair of braces that no backslash escapes. */
function find(braces: string, body: string, from: number): number {
	for (let at = body.indexOf(braces, from); at >= 0; at = body.indexOf(braces, at + 2)) {
		let backslashes = 0;
		while (at > backslashes && body[at - backslashes - 1] === '\\') backslashes++;
		if (backslashes % 2 === 0) return at;
	}
	return -1;
}
