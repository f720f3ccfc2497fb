import type { INodeParameters } from 'n8n-workflow';
import { z } from 'zod/v3';
import { describeNode, findNodeFields, searchNodes } from '../../workflows/catalog';
import { validateNode } from '../../workflows/validate';
import { defineTool, flag, json, offset, optional, text } from '../define';
import { briefFindings } from '../findings';
import { Page } from '../fit';
import { withFullType } from './full-type';

const MATCHES_A_PAGE = 8;
const FIELDS_A_PAGE = 12;

const search = defineTool({
	name: 'search_nodes',
	description: 'Find node types by what they should do.',
	access: 'readOnly',
	schema: z.object({
		query: text('e.g. send a Slack message'),
		connectionType: text('For sub-nodes, e.g. ai_languageModel or ai_tool'),
		offset: offset(),
	}),
	async run({ query = '', connectionType, offset: start }, context) {
		const options = { connectionType, limit: (start ?? 0) + MATCHES_A_PAGE + 1 };
		const { total, results } = searchNodes(await context.catalog(), query, options);
		return { total, results: new Page(results, start, MATCHES_A_PAGE) };
	},
});

const describe = defineTool({
	name: 'describe_node',
	description:
		"Get a node type's parameters for one operation, with a valid example. Call it before configuring a node.",
	access: 'readOnly',
	schema: z.object({
		nodeType: z.string(),
		version: optional(z.number()),
		resource: text(),
		operation: text(),
		parameters: optional(json('JSON of choices that reveal further fields')),
		field: text('Find fields by a word'),
		full: flag('Every field, with its help'),
		offset: offset(),
	}),
	whenCut: 'Ask for one by a word, with "field".',
	async run({ nodeType, field, full, parameters, offset: start, ...action }, context) {
		const catalog = await context.catalog();
		if (field) {
			const limit = (start ?? 0) + FIELDS_A_PAGE + 1;
			const found = findNodeFields(catalog, nodeType, field, { ...action, limit });
			return { ...found, fields: new Page(found.fields, start, FIELDS_A_PAGE) };
		}
		const described = describeNode(catalog, nodeType, {
			...action,
			parameters: parameters as INodeParameters | undefined,
			detail: full ? 'full' : 'essentials',
		});
		return { ...described, fields: new Page(described.fields, start) };
	},
});

const validate = defineTool({
	name: 'validate_node',
	description: "Check one node's configuration.",
	access: 'readOnly',
	schema: z.object({ node: json('JSON with type and parameters'), offset: offset() }),
	async run({ node, offset: start }, context) {
		const catalog = await context.catalog();
		const report = validateNode(withFullType(node, catalog), { catalog, profile: 'ai-friendly' });
		const brief = briefFindings(report);
		return { ...brief, findings: new Page(brief.findings, start) };
	},
});

export const NODE_TOOLS = [search, describe, validate];
