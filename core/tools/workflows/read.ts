import { z } from 'zod/v3';
import type { Workflow } from '../../workflows/catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { matchName } from '../../common/match-name';
import { nearest } from '../../common/nearest';
import { redactValue } from '../../common/secrets';
import { nodesOf } from '../../workflows/edit/nodes';
import { formatPath, parsePath, valueAt } from '../../workflows/edit/path';
import { getVersion, getWorkflow, listWorkflows } from '../../workflows/instance';
import type { InstanceClient, StoredWorkflow } from '../../workflows/instance/types';
import { tagNames } from '../../workflows/edit/tags';
import { defineTool, flag, offset, optional, text } from '../define';
import { fetchPage, Page } from '../fit';
import type { Answer } from '../types';
import { linkedNodes } from './outline';

export const list = defineTool({
	name: 'list_workflows',
	description: "List this n8n's workflows.",
	access: 'readOnly',
	schema: z.object({
		name: text('Part of it'),
		tags: optional(z.array(z.string())),
		active: flag(),
		offset: offset(),
	}),
	async run({ offset: start, tags, ...filter }, context) {
		const client = await context.client();
		const fetch = async (limit: number): Promise<Answer[]> => {
			const wanted = { ...filter, tags: tags?.length ? tags : undefined, limit };
			return (await listWorkflows(client, wanted)).map(
				({ id, versionId, createdAt, isArchived, ...summary }) => ({ workflowId: id, ...summary }),
			);
		};
		return { workflows: await fetchPage(fetch, start) };
	},
});

export const get = defineTool({
	name: 'get_workflow',
	description: "Get a workflow's outline; with node, that node; with path too, one parameter.",
	access: 'readOnly',
	schema: z.object({
		workflowId: z.string(),
		node: text('Its name'),
		path: text('e.g. parameters.options.timeout'),
		version: text('draft (default), published or a versionId'),
		offset: offset(),
	}),
	whenCut: 'Ask for one of them with "node" and "path".',
	async run({ workflowId, node, path, version = 'draft', offset: start }, context) {
		const workflow = await readVersion(await context.client(), workflowId, version);
		const { name, active, revision, settings } = workflow;
		if (node !== undefined || path !== undefined) {
			return { revision, ...partOf(workflow, node ?? '', path, start) };
		}
		const nodes = new Page(linkedNodes(workflow), start);
		return { name, active, revision, tags: tagNames(workflow), settings, nodes };
	},
});

async function readVersion(
	client: InstanceClient,
	id: string,
	version: string,
): Promise<StoredWorkflow> {
	const state = matchName(version, ['draft', 'published']) as 'draft' | 'published' | undefined;
	const workflow = await getWorkflow(client, id, { version: state });
	const { nodes, connections } = state ? workflow : await getVersion(client, id, version);
	return { ...workflow, nodes, connections } as unknown as StoredWorkflow;
}

/** A node or one of its values, without secrets. */
export function partOf(workflow: Workflow, name: string, path?: string, start?: number): Answer {
	const nodes = nodesOf(workflow);
	const names = nodes.map((each) => each.name);
	const found = nodes.find((each) => each.name === matchName(name, names));
	if (!found) {
		throw new ClearsightError(
			`The workflow has no node "${name}".`,
			`Set "node" to one of its nodes, such as: ${nearest(name, names, 10).join(', ')}.`,
			'node_not_found',
		);
	}
	const node = redactValue(found);
	if (path === undefined) return { node };

	const given = parsePath(path);
	const steps = Object.hasOwn(node, given[0]) ? given : ['parameters', ...given];
	const value = valueAt(node, steps);
	if (value === undefined) {
		const holder = steps
			.map((_, end) => steps.slice(0, end))
			.findLast((part) => valueAt(node, part));
		throw new ClearsightError(
			`"${node.name}" has nothing at ${formatPath(steps)}. A parameter at its default is not stored.`,
			`${formatPath(holder ?? []) || 'The node'} has: ${Object.keys(Object(valueAt(node, holder ?? []))).join(', ')}.`,
			'invalid_path',
		);
	}
	const isLong = typeof value === 'string' || Array.isArray(value);
	return { path: formatPath(steps), value: isLong ? new Page(value, start) : value };
}
