import { z } from 'zod/v3';
import { workflowsIn } from '../../common/workflows-in';
import { type RehearsalOptions, rehearseWorkflow } from '../../workflows/rehearse';
import { defineTool, json, offset, optional, text } from '../define';
import { Page } from '../fit';

const ITEMS_A_NODE = 3;

export const rehearse = defineTool({
	name: 'rehearse_workflow',
	description:
		"Run a draft or JSON, any trigger, with no outside effect, and get each node's items. Nodes that call out only report their parameters.",
	access: 'full',
	schema: z.object({
		workflowId: text(),
		workflow: optional(json('JSON')),
		executionId: text('To replay, or "last"'),
		input: optional(json("The trigger's items")),
		outputs: optional(json('What those nodes give: {"Name":[items]}')),
		expect: optional(json('[{node,count?,items?,calls?}]')),
		trigger: text(),
		offset: offset(),
	}),
	whenCut: 'Check values with expect, which sees them whole.',
	async run({ offset: start, workflow, ...args }, context) {
		const { nodes, ...result } = await rehearseWorkflow(await context.client(), {
			...args,
			workflow: workflow && workflowsIn(workflow)[0].workflow,
			catalog: await context.catalog(),
			maxItems: ITEMS_A_NODE,
		} as RehearsalOptions);
		return { ...result, nodes: new Page(nodes, start) };
	},
});
