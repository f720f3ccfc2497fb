import { ClearsightError } from '../../common/errors';
import { isExpression } from '../../common/expression';
import { BASE_PACKAGE } from '../catalog';
import type { Workflow, WorkflowNode } from '../catalog/workflow';

export type Values = Record<string, unknown>;

export interface OldNode<Given> {
	node: WorkflowNode;
	/** Its parameters as n8n reads them: defaults applied, hidden ones dropped. */
	values: Given;
	workflow: Workflow;
	/** A name for an added node, made from the old one's. */
	nameFor(role: string): string;
}

export interface NewNode {
	type: string;
	typeVersion: number;
	parameters: Values;
}

export interface AddedNode extends NewNode {
	name: string;
}

export interface Replacement {
	/** Takes the old node's name, id, place and settings. */
	successor: NewNode;
	before?: AddedNode;
	/** Turns the successor's items into those that the old node gave. */
	after?: AddedNode;
	/** The old names of parameters that the successor has under another. */
	renamed?: Record<string, string>;
	settings?: Partial<WorkflowNode>;
	notes?: string[];
}

export interface Migration<Given = Values> {
	type: string;
	/** Throws `cannot` where the behaviour could not be kept. */
	migrate(old: OldNode<Given>): Replacement;
}

export const base = (name: string): string => `${BASE_PACKAGE}.${name}`;

export function newNode(name: string, typeVersion: number, parameters: Values): NewNode {
	return { type: name.includes('.') ? name : base(name), typeVersion, parameters };
}

export function codeNode(mode: 'all' | 'each', jsCode: string): NewNode {
	return newNode('code', 2, { ...(mode === 'each' && { mode: 'runOnceForEachItem' }), jsCode });
}

/** Without `advice`, the user is told to put the usual successor in its place. */
export function cannot(reason: string, advice = ''): ClearsightError {
	return new ClearsightError(reason, advice, 'cannot_migrate');
}

/** For a parameter on which the shape of the replacement depends. */
export function fixed<Value>(value: Value, label: string): Value {
	if (isExpression(value)) throw cannot(`Its "${label}" is set by an expression.`);
	return value;
}

export function requireSeparateFiles({ settings }: Workflow): void {
	if (settings?.binaryMode !== 'combined') return;
	throw cannot('The workflow keeps files inside the JSON of items, where the new nodes differ.');
}

/** Joins texts of which any may be an expression. */
export function joined(parts: unknown[], separator: string): string {
	const text = parts.map((part) => (isExpression(part) ? part.slice(1) : part)).join(separator);
	return parts.some(isExpression) ? `=${text}` : text;
}
