import { randomUUID } from 'node:crypto';
import { NodeHelpers } from 'n8n-workflow';
import { resolveParameters } from '../catalog';
import type { Catalog } from '../catalog/types';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { REDACTED } from '../../common/secrets';
import { nodesOf } from '../edit/nodes';
import { fixWorkflow } from '../validate';
import type { FixResult } from '../validate/types';
import { createWorkflow } from './create';
import { fetchTemplate, type TemplateSource, withoutAuthorData } from './templates';
import type { InstanceClient, SaveResult } from './types';

export interface DeployOptions {
	catalog: Catalog;
	name?: string;
	projectId?: string;
	/** Apply the validator's fixes of high confidence. Default: true. */
	applyFixes?: boolean;
}

export interface DeployResult extends SaveResult, Pick<FixResult, 'fixes'> {
	templateId: string | number;
	requiredCredentials: { type: string; nodes: string[] }[];
}

/** Creates a template inactive. Its errors are reported and do not block: most await set-up. */
export async function deployTemplate(
	client: InstanceClient,
	source: TemplateSource,
	id: string | number,
	{ catalog, name, projectId, applyFixes = true }: DeployOptions,
): Promise<DeployResult> {
	const template = await fetchTemplate(source, id);
	const stripped = withoutAuthorData(template.workflow);
	stripped.nodes.forEach(renewWebhook);
	const { workflow, fixes } = applyFixes
		? fixWorkflow(stripped, { catalog })
		: { workflow: stripped, fixes: [] };
	const options = { catalog, name: name || template.name, projectId, allowErrors: true };
	const { applied, failed, changes, ...result } = await createWorkflow(client, workflow, options);

	const toFillIn = workflow.nodes.filter((node) =>
		JSON.stringify(node.parameters).includes(REDACTED),
	);
	if (toFillIn.length > 0) {
		const names = toFillIn.map((node) => `"${node.name}"`).join(', ');
		result.notes.push(`Put your own secret in place of ${REDACTED} in: ${names}.`);
	}
	const requiredCredentials = credentialsNeeded(workflow, template.workflow, catalog);
	return { ...result, templateId: template.id, fixes, requiredCredentials };
}

/** The author's addresses are public, and would clash when a template is deployed twice. */
function renewWebhook(node: WorkflowNode): void {
	if (!node.webhookId) return;
	const webhookId = randomUUID();
	if (node.parameters.path === node.webhookId) node.parameters.path = webhookId;
	node.webhookId = webhookId;
}

function credentialsNeeded(
	workflow: Workflow,
	original: Workflow,
	catalog: Catalog,
): DeployResult['requiredCredentials'] {
	const authors = new Map(
		nodesOf(original).map((node) => [node.name, Object.keys(node.credentials ?? {})]),
	);
	const nodesByType = new Map<string, string[]>();
	for (const node of workflow.nodes.filter(({ disabled }) => !disabled)) {
		// The author's list may hold leftovers, so it counts only where the node's type is unknown.
		for (const type of credentialTypesOf(node, catalog) ?? authors.get(node.name) ?? []) {
			nodesByType.set(type, [...(nodesByType.get(type) ?? []), node.name]);
		}
	}
	return [...nodesByType].map(([type, nodes]) => ({ type, nodes }));
}

function credentialTypesOf(node: WorkflowNode, catalog: Catalog): string[] | undefined {
	const description = catalog.description(node.type, node.typeVersion);
	if (!description) return undefined;
	const { values, fields } = resolveParameters(node, description);
	const declared = (description.credentials ?? [])
		.filter(
			(each) => each.required && NodeHelpers.displayParameter(values, each, node, description),
		)
		.map(({ name }) => name);
	// The HTTP Request node and its like name their credential's type in a parameter.
	const chosen = fields
		.filter(({ property, value }) => property.type === 'credentialsSelect' && value)
		.map(({ value }) => String(value));
	return [...new Set([...declared, ...chosen])];
}
