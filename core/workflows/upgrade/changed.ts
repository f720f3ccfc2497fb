// What n8n 3 changes in nodes and settings that stay.
import { AI_PACKAGE, portsOf } from '../catalog';
import type { Catalog } from '../catalog/types';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { nodesOf } from '../edit/nodes';
import { base } from './migration';
import { usesName } from './script/scripts-in';
import type { LeftToDo } from './types';

interface Change extends Omit<LeftToDo, 'node' | 'type'> {
	affects(node: WorkflowNode, catalog: Catalog): boolean;
}

const isOldAgent = ({ type, typeVersion }: WorkflowNode): boolean =>
	type === `${AI_PACKAGE}.agent` && typeVersion < 2;

/** Up to version 1.5, an agent that names no mode is a conversational one. */
const isToolsAgent = ({ parameters, typeVersion }: WorkflowNode): boolean =>
	parameters?.agent === undefined ? typeVersion > 1.5 : parameters.agent === 'toolsAgent';

const callsWith = (
	{ type, parameters }: WorkflowNode,
	name: string,
	...values: unknown[]
): boolean => type === base('executeWorkflow') && values.includes(parameters?.[name]);

function hasSeveralOutputs(node: WorkflowNode, catalog: Catalog): boolean {
	if (node.onError === 'continueErrorOutput') return true;
	const description = catalog.description(node.type, node.typeVersion);
	if (!description) return false;
	const { outputs } = portsOf(node, description);
	return !outputs || outputs.filter(({ type }) => type === 'main').length > 1;
}

const CHANGES: Change[] = [
	{
		rule: 'agent-mode',
		breaks: true,
		affects: (node) => isOldAgent(node) && !isToolsAgent(node),
		reason: 'n8n 3 removes every mode of the AI Agent but the Tools Agent.',
		advice:
			'Put a current AI Agent in its place, and connect its model, memory and tools. An SQL Agent also needs a database tool.',
	},
	{
		rule: 'agent-version',
		breaks: false,
		affects: (node) => isOldAgent(node) && isToolsAgent(node),
		reason: 'n8n 3 runs an AI Agent of version 1 as version 2.',
		advice: 'Put a current AI Agent in its place, and check its answers.',
	},
	{
		rule: 'sub-workflow-each',
		breaks: true,
		affects: (node) => callsWith(node, 'mode', 'each'),
		reason: 'n8n 3 removes running a sub-workflow once for each item.',
		advice: 'Call it from inside Loop Over Items, in the mode "Run once with all items".',
	},
	{
		rule: 'sub-workflow-source',
		breaks: true,
		affects: (node) => callsWith(node, 'source', 'localFile', 'url'),
		reason: 'n8n 3 no longer loads a sub-workflow from a file or a URL.',
		advice: 'Import that workflow, and choose it under the source "Database".',
	},
	{
		rule: 'get-paired-item',
		breaks: true,
		affects: (node) => usesName(node, '$getPairedItem'),
		reason: 'n8n 3 removes $getPairedItem.',
		advice: "Use $('Node').item or $('Node').itemMatching(index).",
	},
	{
		rule: 'always-output-data',
		breaks: false,
		affects: (node, catalog) => node.alwaysOutputData === true && hasSeveralOutputs(node, catalog),
		reason: 'In n8n 3, "Always Output Data" adds an empty item only when all outputs are empty.',
		advice: 'Check whether the branch on its first output counts on that empty item.',
	},
	{
		rule: 'gmail-trigger-version',
		breaks: false,
		affects: ({ type, typeVersion }) => type === base('gmailTrigger') && typeVersion < 1.4,
		reason:
			'In n8n 3, Gmail Trigger takes 10 emails a poll, and passes over drafts and sent or scheduled mail.',
		advice: 'If that matters, add a current Gmail Trigger and set its limit and filters.',
	},
	{
		rule: 'embedded-chat',
		breaks: false,
		affects: ({ type, parameters }) =>
			type === `${AI_PACKAGE}.chatTrigger` && parameters?.mode === 'webhook',
		reason: 'In n8n 3, an embedded chat is sent its WebSocket messages as JSON.',
		advice: 'Update the chat widget on your site, if it is pinned to a version or is your own.',
	},
];

const ANY_CALLER: LeftToDo = {
	node: null,
	type: null,
	rule: 'caller-policy',
	breaks: true,
	reason:
		'n8n 3 removes the setting that any workflow may call this one, and such calls then fail.',
	advice:
		'In the workflow\'s settings, choose who may call it under "This workflow can be called by".',
};

export function changedInN8n3(workflow: Workflow, catalog: Catalog): LeftToDo[] {
	const ofNodes = nodesOf(workflow).flatMap((node) =>
		CHANGES.flatMap(({ affects, ...change }) =>
			affects(node, catalog) ? [{ node: node.name, type: node.type, ...change }] : [],
		),
	);
	return workflow.settings?.callerPolicy === 'any' ? [...ofNodes, { ...ANY_CALLER }] : ofNodes;
}
