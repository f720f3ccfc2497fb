// How many items a node gives each time it runs.
import { isDone, isLoop } from '../model/routes';
import type { NodeModel, WholeLink, WorkflowModel } from '../model/types';
import { chosenInput, isMerge, mergeModeOf, tests } from './branches';
import { codeOutputOf } from './code-items';
import { gathers, isErrorLink, isOpaque, kinds, passesItemsOn, roleOf, setting } from './kinds';
import { onAll, traced } from './trace';

/** A number is exact, except that 1 means at most one. `many` is a number that the data decides. */
export type Count = number | 'many';

export const isSeveral = (count: Count | undefined): boolean => count !== undefined && count !== 1;

const ONE_FOR_ONE = kinds(`
	set renameKeys dateTime crypto markdown xml html editImage compression convertToFile readPDF
	moveBinaryData readBinaryFile writeBinaryFile emailSend functionItem totp iCal ai.agent
	ai.chainLlm ai.chainRetrievalQa ai.informationExtractor ai.sentimentAnalysis ai.guardrails`);
const LISTING = /^(getAll|getMany|list|search|select|read|readRows|find|lookup|query)/;
const SINGLE =
	/^(create|send|post|update|upload|download|delete|reply|add|append|insert|upsert|message|analyze|transcribe)/;
const TABLES = kinds('csv html ods rtf xls xlsx fromFile');

/** Whether each item that comes in gives one item at most. */
export function isOneForOne(node: NodeModel): boolean {
	const role = roleOf(node);
	const operation = String(setting(node, 'operation'));
	const code = codeOutputOf(node);
	if (code)
		return code.isPerItem || code.returns.every(({ size }) => size === 'same' || size === 'fewer');
	if (role === 'extractFromFile') return !TABLES.has(operation);
	if (passesItemsOn(node) || ONE_FOR_ONE.has(role)) return true;
	const isById =
		operation === 'get' &&
		!node.parameters.fields.some(({ path }) => /^(filter|returnAll)/.test(path));
	return !isOpaque(node) && (SINGLE.test(operation) || isById);
}

/** Whether the node gives a list of records for each item. */
export function lists(node: NodeModel): boolean {
	const role = roleOf(node);
	const operation = String(setting(node, 'operation'));
	if (role === 'extractFromFile' || role === 'spreadsheetFile') return TABLES.has(operation);
	if (role === 'readWriteFile')
		return (
			operation === 'read' &&
			/[*{]/.test(String(setting(node, 'fileSelector')).replaceAll('{{', ''))
		);
	if (['splitOut', 'rssFeedRead', 'readBinaryFiles'].includes(role)) return true;
	if (!node.enabled || isOpaque(node)) return false;
	return LISTING.test(operation) || 'returnAll' in node.parameters.values;
}

/** A search by a key or with a limit of one is as likely to find one record as many. */
function isLookUp(node: NodeModel): boolean {
	return node.parameters.fields.some(
		({ property: { name }, value, given }) =>
			(name === 'limit' && value === 1) ||
			(/^(filter|where|query|search)/i.test(name) && JSON.stringify(given ?? '').includes('{{')),
	);
}

export const countOn = traced<Count>((link, workflow) => {
	const { from: node } = link;
	const role = roleOf(node);
	if (node.isTrigger) return countOfTrigger(node);
	if (isErrorLink(link)) return fewer(countInto(node, workflow));
	if (isLoop(node)) {
		const entering = countInto(node, workflow);
		if (isDone(link)) return isSeveral(entering) ? 'many' : undefined;
		return setting(node, 'batchSize') === 1 ? 1 : fewer(entering);
	}
	if (gathers(node)) return isGrouped(node) ? fewer(countInto(node, workflow)) : 1;
	if (role === 'limit' && setting(node, 'maxItems') === 1) return 1;
	if (isMerge(node)) return countOfMerge(node, workflow);

	const code = codeOutputOf(node);
	if (code && !code.isPerItem) {
		const counts = code.returns.map(({ size }) => {
			if (size === 'same') return countInto(node, workflow);
			if (size === 'fewer') return fewer(countInto(node, workflow));
			return size === 'varies' ? 'many' : size === 0 ? 1 : size;
		});
		return either(counts);
	}
	if (lists(node))
		return role !== 'splitOut' && isLookUp(node) ? several(countInto(node, workflow)) : 'many';
	const entering = countInto(node, workflow);
	if (!isOneForOne(node)) return isOpaque(node) ? undefined : several(entering);
	return tests(node) || role === 'limit' || role === 'removeDuplicates'
		? fewer(entering)
		: entering;
});

/** How many items a node with one input works on each time it runs. */
export function countInto(node: NodeModel, workflow: WorkflowModel): Count | undefined {
	if (node.enabled && node.json.executeOnce) return 1;
	const { routes } = workflow;
	const links = routes.linksInto(node).filter((link) => !routes.returns(link));
	return either(links.map((link) => countOn(link, workflow)));
}

export function isGrouped(node: NodeModel): boolean {
	return (
		!!setting(node, 'fieldsToSplitBy') && setting(node, 'options.outputFormat') !== 'singleItem'
	);
}

const fewer = (count: Count | undefined): Count | undefined => (isSeveral(count) ? 'many' : count);
const several = (count: Count | undefined): Count | undefined =>
	isSeveral(count) ? 'many' : undefined;

function either(counts: (Count | undefined)[]): Count | undefined {
	if (counts.every((count) => count === counts[0])) return counts[0];
	return counts.every(isSeveral) ? 'many' : undefined;
}

function countOfTrigger(node: NodeModel): Count | undefined {
	if (isOpaque(node)) return undefined;
	// One poll can bring several records, and mostly brings one.
	return node.description?.polling || node.kind === 'emailReadImap' ? undefined : 1;
}

function countOfMerge(node: NodeModel, workflow: WorkflowModel): Count | undefined {
	const chosen = chosenInput(node);
	const isUsed = ({ targetIndex }: WholeLink): boolean => targetIndex === (chosen ?? targetIndex);
	const counts = onAll(workflow.routes.linksInto(node).filter(isUsed), countOn, workflow);
	if (setting(node, 'output') === 'empty' || mergeModeOf(node) === 'wait') return 1;
	if (!counts || mergeModeOf(node) === 'combineBySql') return undefined;
	if (chosen !== undefined) return either(counts);
	if (mergeModeOf(node) === 'append') return counts.some(isSeveral) ? 'many' : undefined;
	if (counts.every(isSeveral)) return 'many';
	return counts.some(isSeveral) || setting(node, 'joinMode') ? undefined : 1;
}
