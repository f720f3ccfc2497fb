// The old tool's {name} becomes $fromAI('name').
import { isExpression } from '../../../../common/expression';
import { memo } from '../../../../common/memo';
import { uniqueName } from '../../../edit/nodes';
import { cannot } from '../../migration';
import { literal, Script } from '../../script/parse';
import { splitTemplate } from '../../script/scripts-in';

export interface Definition {
	name: string;
	description: string;
	type: string;
}

type Place = 'text' | 'url' | 'json';

const PLACEHOLDER = /\{([\w-]+)\}/;
const TYPES = ['string', 'number', 'boolean', 'json'];

/** n8n reads the arguments of $fromAI() with a parser of its own, which knows few escapes. */
function quoted(text: string): string {
	const plain = text.replace(/\s+/g, ' ').replace(/([{}])(?=\1)/g, '$1 ');
	return `'${plain.replace(/['\\]/g, '\\$&')}'`;
}

export class Placeholders {
	/** $fromAI() takes no expression as a description, so these go in the tool's own. */
	readonly computedDescriptions = new Set<string>();
	private readonly definitions = new Map<string, Definition>();
	private readonly keys = new Map<string, string>();

	constructor(definitions: Definition[]) {
		for (const each of definitions) {
			const name = each.name.replace(/^\{(.*)\}$/, '$1');
			if (!this.definitions.has(name)) this.definitions.set(name, each);
		}
	}

	/** Those that are defined, and stand nowhere. */
	get unused(): string[] {
		return [...this.definitions.keys()].filter((name) => !this.keys.has(name));
	}

	/** Code for a value that the model must give. */
	required(name: string, definition = this.definitions.get(name)): string {
		return `$fromAI(${this.argumentsFor(name, definition?.description, typeOf(definition))})`;
	}

	/** Only a default makes an argument optional, and only text has one that means "left out". */
	optional(name: string): string {
		const definition = this.definitions.get(name);
		const type = typeOf(definition);
		const hint = type === 'string' ? '' : ` (${type === 'json' ? 'JSON' : `a ${type}`}, as text)`;
		const description = `${definition?.description ?? ''}${hint}`;
		const call = `$fromAI(${this.argumentsFor(name, description, 'string')}, '')`;
		if (type === 'string') return `${call} || undefined`;
		return `[${call}].map((text) => (text === '' ? undefined : JSON.parse(text)))[0]`;
	}

	/** A parameter's value, with an expression for each placeholder. */
	filled(value: unknown, place: Place): unknown {
		if (typeof value !== 'string') return value;
		const parts = isExpression(value) ? splitTemplate(value.slice(1)) : [value];
		parts.filter((_, index) => index % 2).forEach(refuseHiddenPlaceholder);
		// What the text looks like once it is filled in.
		let sample = '';
		let isFilled = false;
		const pieces = parts.flatMap((part, index) => {
			if (index % 2) {
				sample += '0';
				return [`{{${part}}}`];
			}
			return part.split(PLACEHOLDER).map((piece, at) => {
				if (at % 2) {
					const code = this.codeFor(piece, place, isInText(sample));
					[sample, isFilled] = [`${sample}0`, true];
					return `{{ ${code} }}`;
				}
				sample += piece;
				return asTemplateText(place === 'url' ? encodeURI(piece) : piece, isExpression(value));
			});
		});
		if (place === 'json') requireJson(sample);
		if (isFilled) return `=${pieces.join('')}`;
		return place === 'url' && parts.length === 1 ? pieces[0] : value;
	}

	private codeFor(name: string, place: Place, isQuoted: boolean): string {
		const value = this.required(name);
		const type = this.definitions.get(name)?.type ?? '';
		if (place === 'url') return `encodeURI(${value})`;
		if (place === 'text')
			return typeOf(this.definitions.get(name)) === 'string' ? value : `String(${value})`;
		if (isQuoted) return `JSON.stringify(String(${value})).slice(1, -1)`;
		if (TYPES.includes(type)) return `JSON.stringify(${value})`;
		// With no type, the model's text went in as it was, and bare words were then quoted.
		const isJson = String.raw`/^(-?\d+(\.\d+)?|true|false|null|[["\x7b][^]*)$/.test(text)`;
		return `[${value}].map((text) => (${isJson} ? text : JSON.stringify(text)))[0]`;
	}

	private argumentsFor(name: string, description = '', type: string): string {
		const key = memo(this.keys, name, () =>
			uniqueName(name.replace(/[^\w-]/g, '_').slice(0, 60), new Set(this.keys.values())),
		);
		let text = isExpression(description) ? description.slice(1) : description;
		if (isExpression(description) && splitTemplate(text).length > 1) {
			this.computedDescriptions.add(`=${key}: ${text}`);
			text = '';
		}
		return [key, text, type].map(quoted).join(', ');
	}
}

function typeOf(definition: Definition | undefined): string {
	return TYPES.find((type) => type === definition?.type) ?? 'string';
}

/** Text that an expression would misread stands in one as a string. */
function asTemplateText(text: string, wasTemplate: boolean): string {
	const misread = wasTemplate ? /[{\\]$/ : /\{\{+|\\\\+|[{\\]$/g;
	return text.replace(misread, (found) => `{{ ${literal(found)} }}`);
}

/** Whether JSON that starts like this is within a string. */
function isInText(start: string): boolean {
	return (start.replace(/\\./g, '').split('"').length - 1) % 2 === 1;
}

function requireJson(sample: string): void {
	try {
		JSON.parse(sample);
	} catch {
		throw cannot(
			'It sends JSON with a slip in it, which the old tool mended and the new one refuses.',
			'Make it valid JSON, with its placeholders in quotes, and upgrade again.',
		);
	}
}

function refuseHiddenPlaceholder(code: string): void {
	const hasOne = Script.read(code, 'expression')?.nodes.some((node) => {
		const text = node.type === 'TemplateElement' ? node.value.raw : 'value' in node && node.value;
		return typeof text === 'string' && PLACEHOLDER.test(text);
	});
	if (hasOne) throw cannot('It has a placeholder within an expression.');
}
