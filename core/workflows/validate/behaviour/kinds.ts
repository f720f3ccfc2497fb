// What n8n's own nodes do with items, as far as their descriptions do not say.
import { valueAt } from '../../edit/path';
import type { NodeModel, WholeLink } from '../model/types';

export const kinds = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

/** A resolved parameter, by a path such as `options.reset`. */
export function setting({ parameters }: NodeModel, path: string): unknown {
	return valueAt(parameters.values, path.split('.'));
}

const ITEM_LISTS: Record<string, string> = {
	aggregateItems: 'aggregate',
	concatenateItems: 'aggregate',
	splitOutItems: 'splitOut',
};

/** The node that this one acts as: a disabled node does nothing, and Item Lists became six nodes. */
export function roleOf(node: NodeModel): string {
	if (!node.enabled) return 'noOp';
	if (!node.description) return '';
	if (node.kind !== 'itemLists') return node.kind;
	const operation = String(setting(node, 'operation'));
	return Object.hasOwn(ITEM_LISTS, operation) ? ITEM_LISTS[operation] : operation;
}

const PASSING = kinds(`
	noOp if filter switch limit sort removeDuplicates splitInBatches wait respondToWebhook
	executionData timeSaved ai.textClassifier`);

/** Whether what leaves the node is what came in, or some of it. */
export function passesItemsOn(node: NodeModel): boolean {
	return PASSING.has(roleOf(node)) && !waitsForSomeone(node);
}

/** Whether the run pauses until a person or a caller answers, and goes on with that answer. */
export function waitsForSomeone(node: NodeModel): boolean {
	const role = roleOf(node);
	if (role === 'wait') return ['webhook', 'form'].includes(String(setting(node, 'resume')));
	if (role === 'form' || role === 'ai.chat') return true;
	return node.enabled && /AndWait$/.test(String(setting(node, 'operation')));
}

/** Whether the node makes one item, or one for each group, of all that it is given. */
export function gathers(node: NodeModel): boolean {
	const operation = String(setting(node, 'operation'));
	switch (roleOf(node)) {
		case 'aggregate':
		case 'summarize':
			return true;
		case 'convertToFile':
			if (operation === 'toJson') return setting(node, 'mode') === 'once';
			return ['csv', 'html', 'ods', 'rtf', 'xls', 'xlsx'].includes(operation);
		case 'spreadsheetFile':
			return operation === 'toFile';
		case 'html':
			return operation === 'convertToHtmlTable';
		default:
			return false;
	}
}

const OPAQUE = kinds(`
	executeWorkflow executeWorkflowTrigger workflowTrigger code function functionItem aiTransform
	simulate simulateTrigger debugHelper evaluation evaluationTrigger ai.code ai.mcpClient`);

/** Whether the node can give anything: it runs code or another workflow, or is not one of n8n's own. */
export function isOpaque(node: NodeModel): boolean {
	const role = roleOf(node);
	return role === '' || OPAQUE.has(role);
}

export function isErrorLink({ from, sourceIndex }: WholeLink): boolean {
	return from.ports.outputs?.[sourceIndex]?.category === 'error';
}

/** Whether a failure goes on as an item, on the usual output. */
export function forgives({ json, enabled }: NodeModel): boolean {
	return (
		enabled && (json.onError ? json.onError === 'continueRegularOutput' : !!json.continueOnFail)
	);
}
