import { z } from 'zod/v3';
import type { Catalog } from '../../workflows/catalog/types';
import type { Workflow } from '../../workflows/catalog/workflow';
import { checkWorkflow } from '../../workflows/edit/apply';
import { createWorkflow, deployTemplate, getTemplate } from '../../workflows/instance';
import { applyOrThrow } from '../../workflows/instance/check';
import { defineTool, flag, json, optional, text } from '../define';
import type { Answer, ToolContext } from '../types';
import { linkedNodes } from './outline';
import {
	briefFixes,
	giveOneOf,
	operationsIn,
	savedAnswer,
	saveOptions,
	SEE_ALL_FINDINGS,
} from './saving';

export const create = defineTool({
	name: 'create_workflow',
	description:
		'Save a new, inactive workflow from operations (see edit_workflow), JSON, both, or a template. Ids, versions and positions are filled in.',
	access: 'edit',
	schema: z.object({
		name: text(),
		operations: optional(json('JSON list')),
		workflow: optional(json('JSON with nodes and connections')),
		templateId: text(),
		preview: flag('Only validate'),
		allowErrors: flag(),
	}),
	whenCut: `Once it is saved, get_workflow outlines it, and ${SEE_ALL_FINDINGS}`,
	async run({ name, templateId, preview, ...args }, context) {
		const isDescribed = args.workflow !== undefined || args.operations !== undefined;
		if (isDescribed === (templateId !== undefined)) throw giveOneOf('operations', 'templateId');
		if (templateId !== undefined && !preview) return await deploy(templateId, name, context);

		const options = await saveOptions(context, args);
		const template = templateId && (await getTemplate(context.templates, templateId));
		const start = template ? template.workflow : completed(args.workflow, options.catalog);
		const operations = operationsIn(args.operations, options.catalog);
		const wanted = { ...options, name, operations, validateOnly: preview };
		const client = await context.client();
		const result = await createWorkflow(client, start, wanted);
		return savedAnswer(
			result,
			preview
				? { nodes: linkedNodes(applyOrThrow(start, operations, options).workflow) }
				: { url: `${client.baseUrl}/workflow/${result.id}` },
		);
	},
});

/** A model's JSON lacks what the editor adds, so its nodes are added as an operation would add them. */
function completed(given: unknown = { nodes: [] }, catalog: Catalog): Workflow {
	const workflow = given as Workflow;
	checkWorkflow(workflow);
	const additions = workflow.nodes.map((node) => ({ type: 'addNode', node }));
	const empty = { ...workflow, nodes: [], connections: workflow.connections ?? {} };
	return applyOrThrow(empty, operationsIn(additions, catalog), { catalog }).workflow;
}

async function deploy(id: string, name: string | undefined, context: ToolContext): Promise<Answer> {
	const client = await context.client();
	const options = { catalog: await context.catalog(), name };
	const result = await deployTemplate(client, context.templates, id, options);
	return savedAnswer(result, {
		url: `${client.baseUrl}/workflow/${result.id}`,
		fixes: briefFixes(result.fixes),
		requiredCredentials: result.requiredCredentials,
	});
}
