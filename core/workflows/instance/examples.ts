import { fullType } from '../catalog/full-type';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { redactValue } from '../../common/secrets';
import { nodesOf } from '../edit/nodes';
import { fetchTemplate, searchTemplates, type TemplateSource } from './templates';
import type { InstanceClient } from './types';
import { eachWorkflow } from './workflows';

export interface NodeExample extends Pick<
	WorkflowNode,
	'name' | 'type' | 'typeVersion' | 'parameters'
> {
	credentialTypes: string[];
	from: { kind: 'template' | 'workflow'; id: string | number; name: string };
}

export interface ExampleOptions {
	/** Default: 3. */
	limit?: number;
}

type Origin = { from: NodeExample['from']; workflow: Workflow };

/** How many templates are fetched, at most, for each example that is wanted. */
const TEMPLATES_FOR_EACH = 2;

/** Real configurations of a node type in the instance's own workflows, without secrets. */
export function examplesFromInstance(
	client: InstanceClient,
	nodeType: string,
	{ limit = 3 }: ExampleOptions = {},
): Promise<NodeExample[]> {
	async function* origins(): AsyncGenerator<Origin> {
		for await (const workflow of eachWorkflow(client, { excludePinnedData: true })) {
			yield { from: { kind: 'workflow', id: workflow.id, name: workflow.name }, workflow };
		}
	}
	return pickExamples(origins(), fullType(nodeType), limit);
}

/** Real configurations of a node type in templates, without secrets. */
export function examplesFromTemplates(
	source: TemplateSource,
	nodeType: string,
	{ limit = 3 }: ExampleOptions = {},
): Promise<NodeExample[]> {
	const type = fullType(nodeType);
	async function* origins(): AsyncGenerator<Origin> {
		const listed = await searchTemplates(source, {
			nodeType: type,
			limit: limit * TEMPLATES_FOR_EACH,
		});
		for (const { id, name } of listed) {
			const template = await fetchTemplate(source, id).catch((error: unknown) => {
				if (!(error instanceof ClearsightError) || error.code !== 'not_found') throw error;
			});
			if (template) yield { from: { kind: 'template', id, name }, workflow: template.workflow };
		}
	}
	return pickExamples(origins(), type, limit);
}

async function pickExamples(
	origins: AsyncIterable<Origin>,
	type: string,
	limit: number,
): Promise<NodeExample[]> {
	const byParameters = new Map<string, NodeExample>();
	for await (const { from, workflow } of origins) {
		for (const node of nodesOf(workflow)) {
			if (node.type !== type || node.disabled) continue;
			const parameters = redactValue(node.parameters ?? {});
			const key = JSON.stringify(parameters);
			if (key === '{}' || byParameters.has(key)) continue;
			const { name, typeVersion } = node;
			const credentialTypes = Object.keys(node.credentials ?? {});
			byParameters.set(key, { name, type, typeVersion, parameters, credentialTypes, from });
			if (byParameters.size >= limit) return [...byParameters.values()];
		}
	}
	return [...byParameters.values()];
}
