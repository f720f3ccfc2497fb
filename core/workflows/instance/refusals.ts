// What n8n's API refuses to store. It is told before any request, so that a preview tells it too.
import type { Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import { nodesOf } from '../edit/nodes';
import { tagNames } from '../edit/tags';

/** A JavaScript type, or the values that are taken. */
type Wanted = 'string' | 'number' | 'boolean' | 'object' | string[];

/** The settings that the API writes. */
export const SETTING_VALUES: Record<string, Wanted> = {
	executionOrder: 'string',
	timezone: 'string',
	errorWorkflow: 'string',
	executionTimeout: 'number',
	availableInMCP: 'boolean',
	saveExecutionProgress: 'boolean',
	saveManualExecutions: 'boolean',
	saveDataErrorExecution: ['all', 'none'],
	saveDataSuccessExecution: ['all', 'none'],
	callerPolicy: ['any', 'none', 'workflowsFromAList', 'workflowsFromSameOwner'],
	callerIds: 'string',
	redactionPolicy: ['none', 'non-manual', 'manual-only', 'all'],
	timeSavedMode: ['fixed', 'dynamic'],
	timeSavedPerExecution: 'number',
	customTelemetryTags: 'object',
};

const NODE_VALUES: Record<string, Wanted> = {
	webhookId: 'string',
	notes: 'string',
	onError: 'string',
	credentials: 'object',
	maxTries: 'number',
	waitBetweenTries: 'number',
	notesInFlow: 'boolean',
	executeOnce: 'boolean',
	alwaysOutputData: 'boolean',
	retryOnFail: 'boolean',
	continueOnFail: 'boolean',
};

const WORDS = {
	string: 'text',
	number: 'a number',
	boolean: 'true or false',
	object: 'an object or a list',
};
const LONGEST_NAME = 128;
const LONGEST_TAG = 24;

function misfitIn(values: unknown, wanted: Record<string, Wanted>): string | undefined {
	for (const [name, kind] of Object.entries(wanted)) {
		const value = isRecord(values) ? values[name] : undefined;
		// Those are not sent.
		if (value === undefined || value === null || value === 'DEFAULT') continue;
		if (Array.isArray(kind) ? kind.includes(value as string) : typeof value === kind) continue;
		return `"${name}" must be ${Array.isArray(kind) ? `one of ${kind.join(', ')}` : WORDS[kind]}`;
	}
	return undefined;
}

function contentRefusal(next: Workflow): string | undefined {
	if (typeof next.name !== 'string' || !next.name || [...next.name].length > LONGEST_NAME)
		return `a workflow's name must be text of 1 to ${LONGEST_NAME} characters`;
	const setting = misfitIn(next.settings, SETTING_VALUES);
	if (setting) return `the setting ${setting}`;
	for (const node of nodesOf(next)) {
		const field = misfitIn(node, NODE_VALUES);
		if (field) return `in the node "${node.name}", ${field}`;
	}
	return undefined;
}

/** `writesContent` is false for a change of only the tags, the publication or the project. */
export function requireStorable(next: Workflow, writesContent: boolean, before?: Workflow): void {
	const refuse = (why: string, advice: string): never => {
		throw new ClearsightError(`n8n would refuse this: ${why}`, advice, 'rejected');
	};
	if (writesContent && before?.isArchived)
		refuse('the workflow is archived', 'Unarchive it in n8n first.');
	const known = before ? tagNames(before) : [];
	const long = tagNames(next).find((tag) => [...tag].length > LONGEST_TAG && !known.includes(tag));
	if (long) refuse(`the tag "${long}" has more than ${LONGEST_TAG} characters`, 'Shorten it.');
	const why = writesContent && contentRefusal(next);
	if (why) refuse(why, 'Correct that and try again.');
}
