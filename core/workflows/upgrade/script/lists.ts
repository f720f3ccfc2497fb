// An old node could give an item whose JSON is a list. No current node can.
import type { Workflow, WorkflowNode } from '../../catalog/workflow';
import { childrenOf } from '../graph';
import { cannot } from '../migration';
import { keyOf, linksOf, type Node, type Script } from './parse';
import { referencesOf } from './references';
import { scriptsIn } from './scripts-in';
import { nodesOf } from '../../edit/nodes';

const LIST_METHODS = ['map', 'flatMap', 'filter', 'forEach', 'reduce', 'find', 'slice', 'sort'];
const INPUT = ['items', '$input', '$json'];

export function listAsJson(): Error {
	return cannot(
		'It gives an item whose JSON is a list or a plain value, which no current node can.',
		'Put the value in a field, as in { json: { list } }, and change the nodes that read it.',
	);
}

/** Refuses a node whose JSON another reads as a list. */
export function requireObjectReaders(workflow: Workflow, { name }: WorkflowNode): void {
	const children = childrenOf(workflow, name);
	for (const reader of nodesOf(workflow)) {
		for (const script of scriptsIn(reader, /json/)) {
			const named = referencesOf(script).filter((reference) => reference.name === name);
			const starts: Node[] = named.map(({ naming }) => naming);
			if (children.includes(reader)) starts.push(...script.uses(...INPUT).map(({ node }) => node));
			if (starts.some((start) => readsJsonAsList(script, start))) throw listAsJson();
		}
	}
}

function readsJsonAsList(script: Script, start: Node): boolean {
	const json = [start, ...script.chainFrom(start)].find(
		(link) => keyOf(link) === 'json' || script.isGlobal(link, '$json'),
	);
	if (!json) return false;
	const [next, call] = script.chainFrom(json);
	if (call?.type === 'CallExpression' && LIST_METHODS.includes(keyOf(next) ?? '')) return true;
	const parent = script.parentOf(json);
	return parent.type === 'ForOfStatement' && parent.right === json;
}

/** Whether a value is plainly no object. */
export function isListOrPlain(script: Script, node: Node | null | undefined): boolean {
	if (!node) return false;
	if (node.type === 'Identifier') {
		const writes = script.variableOf(node)?.references.filter((each) => each.isWrite()) ?? [];
		const parent = writes.length === 1 ? script.parentOf(writes[0].identifier as Node) : undefined;
		const value = parent?.type === 'VariableDeclarator' ? parent.init : undefined;
		return value?.type !== 'Identifier' && isListOrPlain(script, value);
	}
	if (node.type === 'CallExpression') {
		const takesFunction = node.arguments[0]?.type.endsWith('FunctionExpression');
		return (
			takesFunction && ['map', 'flatMap', 'filter'].includes(keyOf(linksOf(node).at(-2)) ?? '')
		);
	}
	return ['ArrayExpression', 'TemplateLiteral', 'Literal'].includes(node.type);
}
