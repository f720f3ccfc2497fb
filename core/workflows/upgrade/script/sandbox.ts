// What code meets in the task runner that it did not in the old nodes' sandbox.
import { isExpression } from '../../../common/expression';
import type { Workflow } from '../../catalog/workflow';
import { nodesOf, uniqueName } from '../../edit/nodes';
import { cannot } from '../migration';
import { keyOf, linksOf, replacing, Script, targetOf, textOf, type Edit, type Node } from './parse';
import { referencesOf } from './references';

/** The helpers that the task runner passes on to n8n. */
const HELPERS = [
	...['httpRequest', 'request', 'assertBinaryData', 'binaryToString', 'prepareBinaryData'],
	...['getBinaryDataBuffer', 'setBinaryDataBuffer'],
];
const ABSENT = ['process', '__dirname', '__filename', 'exports', '$parameter', '$rawParameter'];
const COMPILES_TEXT = ['eval', 'Function', '$evaluateExpression'];
/** The runner replaces these with functions that do nothing. */
const DISARMED = ['defineProperty', 'defineProperties', 'getPrototypeOf', 'setPrototypeOf'];
const CHANGES_IN_PLACE = 'push pop shift unshift splice sort reverse fill assign'.split(' ');

const NO_PARAMETERS = `function getNodeParameter(name, index, fallback) {
  if (fallback === undefined) throw new Error('Could not get parameter ' + name);
  return fallback;
}`;

const JSON_ARRAY = `(data) => [].concat(data).map((each) => (each?.json ? each : { json: each }))`;

/** A script, and the changes that make it run the same in a Code node. */
export class Rewrite {
	readonly script: Script;
	readonly edits: Edit[] = [];
	/** Lines before the user's code. */
	readonly prelude = new Set<string>();
	/** What follows it, mostly functions. */
	readonly postlude: string[] = [];
	readonly notes: string[] = [];

	constructor(source: unknown, workflow: Workflow) {
		const script = typeof source === 'string' ? Script.read(source, 'code') : undefined;
		if (!script) throw cannot('Its code has a syntax error.', 'Correct that, and upgrade again.');
		this.script = script;
		refuseUnavailable(script);
		refuseWritesToNodes(script);
		refuseComputedParameters(script, workflow);
		for (const { node } of script.uses('getWorkflowStaticData')) {
			this.rename(node, '$getWorkflowStaticData');
		}
		this.keepHelpers();
		this.keepTypeTests();
		this.keepParameterReads();
		if (script.uses('require').length > 0) {
			this.notes.push(
				'It requires a module. External task runners need that allowed in their own settings.',
			);
		}
	}

	/** Whether the script may change an object that it was given. */
	get changesData(): boolean {
		return this.script.nodes.some(
			(node) =>
				targetOf(node)?.type === 'MemberExpression' ||
				(node.type === 'CallExpression' && CHANGES_IN_PLACE.includes(keyOf(node.callee) ?? '')),
		);
	}

	freshName(wanted: string): string {
		const names = this.script.nodes.map((node) => (node.type === 'Identifier' ? node.name : ''));
		return uniqueName(wanted, new Set(names));
	}

	/** Adds the function that stands in for one of the old node's, if the script calls it. */
	provide(name: string, code: string): void {
		const uses = this.script.uses(name);
		if (uses.length === 0) return;
		for (const { node } of uses) this.rename(node, name);
		this.postlude.push(code);
	}

	/** Puts text around the value of a `return`. */
	wrap(value: Node, opening: string, closing: string): void {
		const isList = value.type === 'SequenceExpression';
		const gap = /\w/.test(this.script.before(value)) ? ' ' : '';
		const { start, end } = replacing(value, '');
		this.edits.push(
			{ start, end: start, text: gap + opening + (isList ? '(' : '') },
			{ start: end, end, text: (isList ? ')' : '') + closing },
		);
	}

	get code(): string {
		const blocks = [[...this.prelude].join('\n'), this.script.edited(this.edits), ...this.postlude];
		return blocks.filter(Boolean).join('\n\n');
	}

	private rename(node: Node, name: string): void {
		const parent = this.script.parentOf(node);
		const isShorthand = parent.type === 'Property' && parent.shorthand;
		this.edits.push(replacing(node, isShorthand ? `${keyOf(parent)}: ${name}` : name));
	}

	private keepHelpers(): void {
		const name = this.freshName('jsonItems');
		for (const { node } of this.script.uses('helpers')) {
			const [member] = this.script.chainFrom(node);
			const key = keyOf(member);
			if (key === 'returnJsonArray') {
				this.prelude.add(`const ${name} = ${JSON_ARRAY};`);
				this.edits.push(replacing(member, name));
			} else if (!HELPERS.includes(key ?? '')) {
				throw absent(key ? `helpers.${key}` : 'helpers as a whole');
			}
		}
	}

	/** The runner's input comes from another realm, whose Array and Object are not the script's. */
	private keepTypeTests(): void {
		for (const { name, node } of this.script.uses('Array', 'Object')) {
			const test = this.script.parentOf(node);
			if (test.type !== 'BinaryExpression' || test.right !== node) continue;
			if (test.operator === 'instanceof') {
				const check = name === 'Array' ? 'Array.isArray' : '(value) => value === Object(value)';
				const standIn = this.freshName(`Any${name}`);
				this.prelude.add(`const ${standIn} = { [Symbol.hasInstance]: ${check} };`);
				this.edits.push(replacing(node, standIn));
			} else if (keyOf(test.left) === 'constructor') {
				const { end } = replacing(test.left, '');
				this.edits.push({ start: end, end, text: '?.name' }, replacing(node, `'${name}'`));
			}
		}
	}

	/** The old nodes had no parameter but their code, so any other gave the fallback. */
	private keepParameterReads(): void {
		for (const { node } of this.script.uses('getNodeParameter')) {
			const [call] = this.script.chainFrom(node);
			const name = call?.type === 'CallExpression' ? textOf(call.arguments[0]) : undefined;
			if (name === undefined || ['functionCode', 'notice'].includes(name)) {
				throw absent('getNodeParameter');
			}
		}
		this.provide('getNodeParameter', NO_PARAMETERS);
	}
}

function absent(name: string): Error {
	return cannot(
		`Its code uses ${name}, which the Code node does not provide.`,
		`Rewrite the code without ${name}, and upgrade again.`,
	);
}

function refuseUnavailable(script: Script): void {
	for (const { name, node } of script.globals) {
		const parent = script.parentOf(node);
		const isCalled = 'callee' in parent && parent.callee === node;
		const isOwn = script.uses(name).some((use) => use.isWrite);
		if (isOwn) continue;
		if (ABSENT.includes(name) || (COMPILES_TEXT.includes(name) && isCalled)) throw absent(name);
		const [first, second] = script.chainFrom(node);
		if (name === 'Object' && DISARMED.includes(keyOf(first) ?? '')) {
			throw absent(`Object.${keyOf(first)}`);
		}
		const extendsBuiltIn =
			['Array', 'Object'].includes(name) &&
			keyOf(first) === 'prototype' &&
			second &&
			targetOf(script.parentOf(second)) === second;
		if (extendsBuiltIn) throw absent(`additions to ${name}.prototype`);
	}
}

/** The old sandbox shared the run's data. The runner gets a copy. */
function refuseWritesToNodes(script: Script): void {
	const namings: Node[] = referencesOf(script).map(({ naming }) => naming);
	for (const node of script.nodes) {
		const target = targetOf(node);
		if (!target || !linksOf(target).some((link) => namings.includes(link))) continue;
		throw cannot(
			"Its code changes another node's data, which a Code node cannot.",
			'Pass the value on in an item, or keep it in $getWorkflowStaticData(), and upgrade again.',
		);
	}
}

/** Reading such a parameter evaluates it, and the runner may not compile text. */
function refuseComputedParameters(script: Script, workflow: Workflow): void {
	for (const { name, rest } of referencesOf(script)) {
		const [first, key = ''] = rest.map(keyOf);
		const read = nodesOf(workflow).find((node) => node.name === name)?.parameters?.[key];
		if (first !== 'parameter' || !isExpression(read)) continue;
		throw cannot(
			`Its code reads "${key}" of "${name}", an expression, which a Code node cannot evaluate.`,
			'Pass the value on in an item, and upgrade again.',
		);
	}
}
