// Which nodes send items one way or another, and which need items from several ways.
import { mainOutputs, type Course } from '../model/routes';
import type { NodeModel, WholeLink } from '../model/types';
import { quote } from '../wording';
import { isErrorLink, kinds, roleOf, setting } from './kinds';

const TESTING = kinds(`
	if switch filter removeDuplicates compareDatasets evaluation ai.textClassifier
	ai.sentimentAnalysis ai.guardrails`);

/** Whether the node decides by its items where they go on, or whether they do. */
export function tests(node: NodeModel): boolean {
	const role = roleOf(node);
	if (role === 'removeDuplicates') return /Previous/.test(String(setting(node, 'operation')));
	if (role === 'evaluation' || role === 'ai.guardrails') return outputsOf(node) > 1;
	return TESTING.has(role);
}

function outputsOf(node: NodeModel): number {
	const linked = mainOutputs(node).map((link) => link.sourceIndex + 1);
	return node.ports.outputs?.length ?? Math.min(100, Math.max(0, ...linked));
}

export const NO_OUTPUT = -1;

/** Each output that may be the only one with items. Empty for a node that does not branch. */
export function choicesOf(node: NodeModel): number[] {
	const hasErrorOutput = node.enabled && node.json.onError === 'continueErrorOutput';
	const byMethod = node.kind === 'webhook' && outputsOf(node) > 1;
	if (!tests(node) && !byMethod && (!hasErrorOutput || node.kind === 'splitInBatches')) return [];
	const outputs = Array.from({ length: outputsOf(node) }, (_, index) => index);
	return mayDropAll(node) ? [...outputs, NO_OUTPUT] : outputs;
}

function mayDropAll(node: NodeModel): boolean {
	switch (roleOf(node)) {
		case 'filter':
		case 'removeDuplicates':
			return true;
		case 'switch': {
			const fallback = setting(node, 'options.fallbackOutput') ?? setting(node, 'fallbackOutput');
			return setting(node, 'mode') === 'rules' && [undefined, 'none', -1].includes(fallback as -1);
		}
		case 'ai.textClassifier':
			return setting(node, 'options.fallback') !== 'other';
		default:
			return false;
	}
}

/** Whether one item leaves by one output at most. */
export function isExclusive(node: NodeModel): boolean {
	const isMany = setting(node, 'options.allMatchingOutputs') || setting(node, 'options.multiClass');
	return !isMany && node.kind !== 'compareDatasets';
}

/** The links that stay open when a node sends all its items to one output. */
export function choosing(node: NodeModel, output: number): Course['isOpen'] {
	const isAlways = node.json.alwaysOutputData === true;
	return ({ from, sourceIndex }) =>
		from !== node || sourceIndex === output || (isAlways && sourceIndex === 0);
}

/** What the node does then, to follow "when". */
export function describeChoice(node: NodeModel, output: number): string {
	const name = quote(node.name);
	if (output === NO_OUTPUT) return `${name} lets no item through`;
	const port = node.ports.outputs?.[output];
	if (port?.category === 'error') return `${name} fails`;
	if (!tests(node) && node.kind !== 'webhook') return `${name} succeeds`;
	const label = node.description?.outputNames?.[output] ?? port?.displayName;
	return `${name} takes ${label && !/^\d+$/.test(label) ? `its ${quote(label)} output` : `output ${output}`}`;
}

/** Whether a link is one that items take only after a test or a failure. */
export const isConditional = (link: WholeLink): boolean => tests(link.from) || isErrorLink(link);

export const isMerge = (node: NodeModel): boolean => roleOf(node) === 'merge';

/** How a Merge of any version joins its inputs. */
export function mergeModeOf(node: NodeModel): string {
	return String(
		setting(node, 'combineBy') ?? setting(node, 'combinationMode') ?? setting(node, 'mode'),
	);
}

const everyInput = ({ ports }: NodeModel): number[] =>
	ports.inputs?.map((_, index) => index) ?? [0, 1];

/** The inputs of a Merge without which it gives nothing. */
export function neededInputs(node: NodeModel): number[] {
	if (!isMerge(node)) return [];
	switch (mergeModeOf(node)) {
		case 'chooseBranch':
		case 'combineAll':
		case 'multiplex':
		case 'keepKeyMatches':
			return [0, 1];
		case 'combineByPosition':
			return setting(node, 'options.includeUnpaired') ? [] : everyInput(node);
		case 'combineByFields':
		case 'mergeByFields':
			return setting(node, 'joinMode') === 'keepMatches' ? [0, 1] : [];
		case 'mergeByIndex':
			return setting(node, 'join') === 'inner' ? [0, 1] : [];
		default:
			return [];
	}
}

/** The one input whose items a Merge hands on, if it is set to choose. */
export function chosenInput(node: NodeModel): number | undefined {
	if (!isMerge(node) || !['chooseBranch', 'passThrough'].includes(mergeModeOf(node))) return;
	const output = setting(node, 'output');
	const number = Number(
		output === 'specifiedInput' ? setting(node, 'useDataOfInput') : String(output).slice(-1),
	);
	return number >= 1 ? number - 1 : undefined;
}
