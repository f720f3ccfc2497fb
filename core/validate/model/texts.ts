import type { Field } from '../../catalog';
import { formatPath } from '../../edit/path';
import { parseScript } from './script';
import type { Text } from './types';

/** What the editor keeps beside a value for its own use. */
const BOOKKEEPING = new Set(['cachedResultName', 'cachedResultUrl', 'schema', 'operator', 'id']);

export function isExpression(value: unknown): value is `=${string}` {
	return typeof value === 'string' && value[0] === '=';
}

/** Every string that the workflow gives to a shown parameter, with its scripts parsed. */
export function textsOf(fields: Field[]): Text[] {
	const texts: Text[] = [];
	const collect = (value: unknown, path: string, field: Field, isTop: boolean): void => {
		if (typeof value === 'string') {
			if (value !== '') texts.push(readText(value, path, field));
		} else if (Array.isArray(value)) {
			value.forEach((each, index) => collect(each, `${path}[${index}]`, field, false));
		} else if (typeof value === 'object' && value !== null) {
			const isMapped = !isTop && field.property.type === 'resourceMapper';
			for (const [key, each] of Object.entries(value)) {
				if (isMapped || !BOOKKEEPING.has(key)) collect(each, pathTo(path, key), field, false);
			}
		}
	};
	for (const field of fields) {
		const { type, typeOptions } = field.property;
		const hasFields =
			type === 'fixedCollection' || (type === 'collection' && !typeOptions?.multipleValues);
		if (field.given === undefined || hasFields) continue;
		const value = typeof field.given === 'string' ? field.value : field.given;
		collect(value, `parameters.${field.path}`, field, true);
	}
	return texts;
}

function pathTo(parent: string, key: string): string {
	return /^\w+$/.test(key) ? `${parent}.${key}` : parent + formatPath(['_', key]).slice(1);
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
	const { editor, editorLanguage = 'javaScript' } = property.typeOptions ?? {};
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
		while (body[at - backslashes - 1] === '\\') backslashes++;
		if (backslashes % 2 === 0) return at;
	}
	return -1;
}
