import type { Workflow } from '../catalog/workflow';
import { ClearsightError, messageOf } from '../../common/errors';
import { likelyMeant } from '../../common/nearest';
import { cloneJson, own } from '../../common/json';
import { isRecord } from '../../common/records';
import { redactText } from '../../common/secrets';
import type { Draft } from './draft';
import { nestsDeeperThan } from './fields';
import { keepGroupsWhole } from './groups';
import { OPERATIONS } from './operations';
import { placeNodes } from './placement';
import type { EditOptions, EditResult, FailedOperation, Operation } from './types';

/** Copying a value takes stack for each level. */
const DEEPEST = 100;

/**
 * Applies operations in order to a copy of the workflow. An operation that cannot be applied is
 * reported in `failed`; only an input that is no workflow, or no list, throws.
 */
export function applyOperations(
	workflow: Workflow,
	operations: readonly Operation[],
	options: EditOptions = {},
): EditResult {
	checkWorkflow(workflow);
	checkList(operations);
	const applied: number[] = [];
	const failed: FailedOperation[] = [];
	const changes: string[] = [];
	const started = new Set<number>();
	const hasStopped = (): boolean => failed.length > 0 && !options.continueOnError;

	const draft: Draft = {
		workflow: cloneJson(workflow),
		catalog: options.catalog,
		operations,
		requests: {},
		unplaced: new Set(),
		numbered: new Set(),
		followed: new Map(),
		addAhead(reference) {
			const index = operations.findIndex((each, at) => !started.has(at) && adds(each, reference));
			if (index >= 0) run(index);
		},
	};

	function run(index: number): void {
		if (started.has(index) || hasStopped()) return;
		started.add(index);
		try {
			const change = applyOne(draft, operations[index]);
			if (change) changes.push(change);
			applied.push(index);
		} catch (error) {
			const { message, advice, code } = asRefusal(error);
			const type = typeOf(operations[index]);
			if (!hasStopped()) failed.push({ index, type, message: redactText(message), advice, code });
		}
	}

	for (const index of operations.keys()) run(index);
	const intent = options.intent ? { intent: options.intent } : {};
	if (hasStopped()) {
		return {
			workflow: cloneJson(workflow),
			applied: [],
			failed,
			changes: [],
			requests: {},
			...intent,
		};
	}
	placeNodes(draft.workflow, draft.unplaced);
	changes.push(...keepGroupsWhole(workflow, draft));
	return {
		workflow: options.validateOnly ? cloneJson(workflow) : draft.workflow,
		applied: applied.sort((a, b) => a - b),
		failed: failed.sort((a, b) => a.index - b.index),
		changes,
		requests: draft.requests,
		...intent,
	};
}

export function checkWorkflow(workflow: Workflow): void {
	if (!isRecord(workflow) || !Array.isArray(workflow.nodes)) {
		throw new ClearsightError(
			'This is not a workflow: it has no list of "nodes"',
			'Give the JSON that n8n exports. An empty workflow is {"nodes": [], "connections": {}}.',
			'invalid_workflow',
		);
	}
}

function checkList(operations: readonly Operation[]): void {
	if (!Array.isArray(operations)) {
		throw new ClearsightError(
			'The operations are not a list',
			'Give a JSON array, such as [{"type": "disableNode", "nodeName": "Slack"}].',
			'invalid_operation',
		);
	}
}

function asRefusal(error: unknown): ClearsightError {
	if (error instanceof ClearsightError) return error;
	// A broken workflow may have, say, {"toString": 1} for a name, which cannot even be put into a message.
	if (!messageOf(error).includes('to primitive value')) throw error;
	return new ClearsightError(
		'An object stands where text or a number belongs',
		'Validate the workflow to find it.',
	);
}

function typeOf(operation: Operation): string {
	return typeof operation?.type === 'string' ? operation.type : '';
}

function adds(operation: Operation, reference: string): boolean {
	if (operation?.type !== 'addNode' || !isRecord(operation.node)) return false;
	return operation.node.name === reference || operation.node.id === reference;
}

function applyOne(draft: Draft, operation: Operation): string | undefined {
	const type = typeOf(operation);
	const definition = own(OPERATIONS, type);
	if (!definition) {
		const problem = type ? `There is no operation "${type}"` : 'It has no "type"';
		throw unknownWord(problem, type, Object.keys(OPERATIONS));
	}
	const allowed = ['type', 'description', ...definition.fields];
	const stray = Object.keys(operation).find(
		(field) => !allowed.includes(field) && (operation[field] ?? null) !== null,
	);
	if (stray !== undefined) throw unknownWord(`${type} has no field "${stray}"`, stray, allowed);
	const tooDeep = definition.fields.find((field) => nestsDeeperThan(operation[field], DEEPEST));
	if (tooDeep) {
		const message = `"${tooDeep}" nests more than ${DEEPEST} levels deep`;
		throw new ClearsightError(message, 'Give a flatter value.', 'invalid_operation');
	}
	return definition.apply(draft, operation);
}

function unknownWord(message: string, word: string, known: string[]): ClearsightError {
	const meant = likelyMeant(word, known);
	const advice = meant ? `Did you mean "${meant}"?` : `Use one of: ${known.join(', ')}.`;
	return new ClearsightError(message, advice, 'invalid_operation');
}
