import { z } from 'zod/v3';
import { deleteWorkflow, editWorkflow } from '../../workflows/instance';
import { defineTool, flag, json, text } from '../define';
import { operationsIn, savedAnswer, saveOptions, SEE_ALL_FINDINGS } from './saving';

const OPERATIONS = [
	'addNode {node:{name,type,parameters}}',
	'updateNode {nodeName,updates:{"parameters.url":…}}',
	'patchNodeField {nodeName,fieldPath,patches:[{find,replace}]}',
	'removeNode, enableNode, disableNode {nodeName}',
	'addConnection, removeConnection {source,target,branch?:"true"|"false"|"error",case?}',
	'rewireConnection {source,from,to}',
	'updateName {name}',
	'updateSettings {settings}',
	'addTag, removeTag {tag}',
];

export const edit = defineTool({
	name: 'edit_workflow',
	description: `Change a workflow's draft, all or nothing, and get the new validation findings. An operation is {type, …}: ${OPERATIONS.join('; ')}.`,
	access: 'edit',
	schema: z.object({
		workflowId: z.string(),
		operations: json('JSON list'),
		revision: text('Refuses if changed since'),
		preview: flag('Only validate'),
		allowErrors: flag(),
	}),
	whenCut: SEE_ALL_FINDINGS,
	async run({ workflowId, preview, ...args }, context) {
		const options = { ...(await saveOptions(context, args)), validateOnly: preview };
		const operations = operationsIn(args.operations, options.catalog);
		const result = await editWorkflow(await context.client(), workflowId, operations, options);
		return savedAnswer(result, { changes: result.changes });
	},
});

export const publish = defineTool({
	name: 'publish_workflow',
	description: "Make a workflow's draft live, or unpublish it.",
	access: 'full',
	schema: z.object({ workflowId: z.string(), unpublish: flag(), revision: text() }),
	whenCut: SEE_ALL_FINDINGS,
	async run({ workflowId, unpublish, revision }, context) {
		const operations = [{ type: unpublish ? 'deactivateWorkflow' : 'activateWorkflow' }];
		const options = await saveOptions(context, { revision });
		return savedAnswer(await editWorkflow(await context.client(), workflowId, operations, options));
	},
});

export const remove = defineTool({
	name: 'delete_workflow',
	description: 'Delete an unpublished workflow for good. Ask the user first.',
	access: 'full',
	schema: z.object({ workflowId: z.string() }),
	async run({ workflowId }, context) {
		const options = { createBackup: false };
		const { name, deleted } = await deleteWorkflow(await context.client(), workflowId, options);
		return { workflowId, name, deleted };
	},
});
