import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { isRecord } from '../../common/records';
import { addWire, hasWire, wiresOf } from './connections';
import { nodesOf } from './nodes';

const CODE_FIELDS = new Set(['jsCode', 'functionCode', 'pythonCode', 'code']);
const QUOTED = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\x60(?:[^\x60\\\n]|\\.)*\x60`;
const IDENTIFIER = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const IS_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`, 'u');

/** Matches `$('A')`, `$items('A')`, `$node['A']` and `$node.A`. Python writes `_` for `$`. */
function referencePattern(sigil: string): RegExp {
	const byLiteral = String.raw`(${sigil}(?:\(|items\(|node\[)\s*)(${QUOTED})(?=\s*[,)\]])`;
	return new RegExp(String.raw`(?<![\w$])(?:${byLiteral}|(${sigil}node)\.(${IDENTIFIER}))`, 'gu');
}
const IN_JAVASCRIPT = referencePattern('\\$');
const IN_PYTHON = referencePattern('_');

function unquote(literal: string): string {
	return literal
		.slice(1, -1)
		.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex: string | undefined, character: string) =>
			hex ? String.fromCharCode(parseInt(hex, 16)) : character === 'n' ? '\n' : character,
		);
}

function quote(name: string, mark: string): string {
	const escaped = name
		.replaceAll('\\', '\\\\')
		.replaceAll(mark, `\\${mark}`)
		.replaceAll('\n', '\\n')
		// Two closing braces would end the expression around the name.
		.replace(/\}(?=\})/g, '\\u007d');
	return mark + (mark === '`' ? escaped.replaceAll('${', '\\${') : escaped) + mark;
}

function renameInCode(code: string, pattern: RegExp, from: string, to: string): string {
	return code.replace(
		pattern,
		(whole, opening?: string, literal?: string, accessor?: string, identifier?: string) => {
			if (literal) return unquote(literal) === from ? opening + quote(to, literal[0]) : whole;
			if (identifier !== from) return whole;
			return IS_IDENTIFIER.test(to) ? `${accessor}.${to}` : `${accessor}[${quote(to, '"')}]`;
		},
	);
}

function renameInText(text: string, field: string, from: string, to: string): string {
	if (field === 'pythonCode') return renameInCode(text, IN_PYTHON, from, to);
	if (!text.includes('$')) return text;
	// SQL and HTML fields evaluate {{ }} without the leading "=".
	const isCode = CODE_FIELDS.has(field) || text.startsWith('=') || text.includes('{{');
	return isCode ? renameInCode(text, IN_JAVASCRIPT, from, to) : text;
}

function renameInParameters(container: unknown, from: string, to: string): void {
	if (typeof container !== 'object' || container === null) return;
	const values = container as Record<string, unknown>;
	for (const [field, value] of Object.entries(values)) {
		if (typeof value === 'string') values[field] = renameInText(value, field, from, to);
		else renameInParameters(value, from, to);
	}
}

/** Keeps the order of the keys, so that a stored file changes by one line. */
function withKeyRenamed<T>(record: Record<string, T>, from: string, to: string): Record<string, T> {
	if (!Object.hasOwn(record, from)) return record;
	return Object.fromEntries(
		Object.entries(record)
			.filter(([key]) => key !== to)
			.map(([key, value]) => [key === from ? to : key, value]),
	);
}

/** Points connections, expressions, code and pinned data at a node's new name. */
export function followRename(workflow: Workflow, from: string, to: string): void {
	if (isRecord(workflow.connections)) {
		for (const { link } of wiresOf(workflow)) if (link.node === from) link.node = to;
		const alreadyUnderNewName = wiresOf(workflow, to);
		workflow.connections = withKeyRenamed(workflow.connections, from, to);
		for (const wire of alreadyUnderNewName) if (!hasWire(workflow, wire)) addWire(workflow, wire);
	}
	if (isRecord(workflow.pinData)) workflow.pinData = withKeyRenamed(workflow.pinData, from, to);
	for (const node of nodesOf(workflow)) {
		if (!isStickyNote(node)) renameInParameters(node.parameters, from, to);
	}
}

export function isStickyNote(node: WorkflowNode): boolean {
	return node.type === 'n8n-nodes-base.stickyNote';
}
