import type { WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import type { Draft } from './draft';
import { asText, invalidField, isGiven, looksLikeIndex, optionalIndex, wordOf } from './fields';
import { knownPorts } from './link-type';
import { valueAt } from './path';
import type { Operation } from './types';

/** The fields by which an operation picks the ends of a link. */
export const LINK_FIELDS = [
	'sourceOutput',
	'sourceIndex',
	'branch',
	'case',
	'targetInput',
	'targetIndex',
];

/** The names of a node's main outputs, less the error output. Undefined when they cannot be known. */
function outputNames(draft: Draft, node: WorkflowNode): string[] | undefined {
	const ports = knownPorts(draft, { ...node, onError: undefined }).outputs;
	if (!ports) return wellKnownOutputs(node);
	const declared = draft.catalog?.description(node.type, node.typeVersion)?.outputNames;
	return ports
		.filter(({ type }) => type === 'main')
		.map((port, index) => wordOf(port.displayName ?? declared?.[index] ?? ''));
}

function wellKnownOutputs({ type, typeVersion, parameters }: WorkflowNode): string[] | undefined {
	if (type === 'n8n-nodes-base.if') return ['true', 'false'];
	if (type === 'n8n-nodes-base.splitInBatches' && typeVersion >= 2) {
		return typeVersion >= 3 ? ['done', 'loop'] : ['loop', 'done'];
	}
	if (type === 'n8n-nodes-base.switch') {
		const rules = valueAt(parameters, ['rules', 'values']);
		if (!Array.isArray(rules)) return undefined;
		const fallback =
			valueAt(parameters, ['options', 'fallbackOutput']) === 'extra' ? ['fallback'] : [];
		return [...rules.map((rule, index) => wordOf(rule?.outputKey ?? index)), ...fallback];
	}
	return /\.(compareDatasets|textClassifier|sentimentAnalysis)$/.test(type) ? undefined : [''];
}

export interface Output {
	index: number;
	/** The output that only exists under `onError: 'continueErrorOutput'`. */
	isError?: boolean;
	isNamed?: boolean;
}

function namedOutput(draft: Draft, node: WorkflowNode, name: string): Output {
	const names = outputNames(draft, node);
	const wanted = name.toLowerCase();
	const index = names?.findIndex((each) => each.toLowerCase() === wanted) ?? -1;
	if (index >= 0) return { index };
	if (names && wanted === 'error') return { index: names.length, isError: true };
	if (names?.length === 1 && wanted === 'success') return { index: 0 };
	const offered = [...(names ?? []).filter(Boolean), 'error'].map((each) => `"${each}"`);
	throw new ClearsightError(
		`"${node.name}" has no output called "${name}"`,
		names ? `Use ${offered.join(', ')} or a "sourceIndex".` : 'Give its number as "sourceIndex".',
		'output_not_found',
	);
}

/** The output that an operation picks, if it picks one. */
export function chosenOutput(
	draft: Draft,
	node: WorkflowNode | undefined,
	operation: Operation,
): Output | undefined {
	const fields = ['branch', 'case', 'sourceIndex'];
	if (isOutput(operation.sourceOutput)) fields.push('sourceOutput');
	const picks = fields
		.filter((field) => isGiven(operation[field]))
		.map((field): Output => {
			const value = operation[field];
			if (typeof value === 'object') throw invalidField(field, "an output's name or number");
			const isName = node && field !== 'sourceIndex' && !looksLikeIndex(value);
			return isName
				? { ...namedOutput(draft, node, String(value)), isNamed: true }
				: { index: optionalIndex(value, field) ?? 0 };
		});
	if (picks.some(({ index }) => index !== picks[0].index)) {
		throw new ClearsightError(
			'The operation names two different outputs',
			'Give only one of "branch", "case" and "sourceIndex".',
			'invalid_operation',
		);
	}
	return picks[0];
}

/** `sourceOutput` is a connection type, but people also write "error" or a number there. */
function isOutput(sourceOutput: unknown): boolean {
	return sourceOutput === 'error' || looksLikeIndex(sourceOutput);
}

export function chosenType({ sourceOutput, targetInput }: Operation): string | undefined {
	if (isGiven(sourceOutput))
		return isOutput(sourceOutput) ? 'main' : asText(sourceOutput, 'sourceOutput');
	return isGiven(targetInput) && !looksLikeIndex(targetInput)
		? asText(targetInput, 'targetInput')
		: undefined;
}

export function chosenInput({ targetIndex, targetInput }: Operation): number | undefined {
	const asIndex = looksLikeIndex(targetInput) ? targetInput : undefined;
	return optionalIndex(targetIndex ?? asIndex, 'targetIndex');
}
