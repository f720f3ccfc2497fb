import { z } from 'zod/v3';
import { getTemplate, searchTemplates } from '../../workflows/instance';
import { defineTool, offset, text } from '../define';
import { fetchPage, Page } from '../fit';
import { linkedNodes } from './outline';
import { partOf } from './read';
import { giveOneOf } from './saving';

const TEMPLATES_A_PAGE = 8;
const LONGEST_DESCRIPTION = 1500;

export const templates = defineTool({
	name: 'find_templates',
	description:
		'Search ready-made workflows. With templateId: its outline; with node too, that node.',
	access: 'readOnly',
	schema: z.object({ query: text(), templateId: text(), node: text(), offset: offset() }),
	whenCut: 'Create the workflow from it, and read that with get_workflow.',
	async run({ query, templateId, node, offset: start }, context) {
		if (templateId === undefined) {
			if (query === undefined) throw giveOneOf('query', 'templateId');
			const fetch = async (limit: number): Promise<unknown[]> =>
				(await searchTemplates(context.templates, { query, limit })).map(
					({ id, author, ...summary }) => ({ templateId: String(id), ...summary }),
				);
			return { templates: await fetchPage(fetch, start, TEMPLATES_A_PAGE) };
		}
		const { name, description, workflow } = await getTemplate(context.templates, templateId);
		if (node !== undefined) return partOf(workflow, node);
		return {
			name,
			description: description.slice(0, LONGEST_DESCRIPTION),
			nodes: new Page(linkedNodes(workflow), start),
		};
	},
});
