import { z } from 'zod/v3';
import type { Workflow } from '../../workflows/catalog/workflow';
import { workflowsIn } from '../../common/workflows-in';
import { checkWorkflow } from '../../workflows/edit/apply';
import { applyFixes, readWorkflow } from '../../workflows/instance';
import { fixWorkflow, validateWorkflow } from '../../workflows/validate';
import { requireAccess } from '../access';
import { defineTool, flag, json, offset, optional, text } from '../define';
import { briefFindings } from '../findings';
import { Page } from '../fit';
import type { ToolContext } from '../types';
import { briefFixes, giveOneOf, savedAnswer, saveOptions } from './saving';

export const source = z.object({
	workflowId: text(),
	workflow: optional(json('Or unsaved JSON')),
});

export async function sourceWorkflow(
	{ workflowId, workflow }: z.infer<typeof source>,
	context: ToolContext,
): Promise<unknown> {
	if ((workflowId === undefined) === (workflow === undefined)) {
		throw giveOneOf('workflowId', 'workflow');
	}
	if (workflowId !== undefined) return await readWorkflow(await context.client(), workflowId);
	const held = workflowsIn(workflow);
	return held.length === 1 ? held[0].workflow : workflow;
}

export const validate = defineTool({
	name: 'validate_workflow',
	description: 'Check a workflow without running it.',
	access: 'readOnly',
	schema: source.extend({ offset: offset() }),
	async run(args, context) {
		const options = { catalog: await context.catalog(), profile: 'ai-friendly' } as const;
		const brief = briefFindings(validateWorkflow(await sourceWorkflow(args, context), options));
		return { ...brief, findings: new Page(brief.findings, args.offset) };
	},
});

export const fix = defineTool({
	name: 'fix_workflow',
	description: "Apply the validator's fixes. For JSON, it returns their operations.",
	access: 'readOnly',
	schema: source.extend({
		save: flag('As a draft'),
		confidence: optional(z.enum(['high', 'medium', 'low']), 'The lowest to apply. Default: high'),
	}),
	whenCut: 'Save these fixes and call again. validate_workflow lists every finding.',
	async run({ save, confidence, ...args }, context) {
		if (save) {
			requireAccess(context.access, 'edit', 'Saving');
			if (!args.workflowId || args.workflow) throw giveOneOf('save', 'workflow');
			const options = { ...(await saveOptions(context)), confidence };
			const result = await applyFixes(await context.client(), args.workflowId, options);
			const { fixes, skipped } = result;
			return savedAnswer(result, { fixes: briefFixes(fixes), skipped: briefFixes(skipped) });
		}
		const catalog = await context.catalog();
		const given = (await sourceWorkflow(args, context)) as Workflow;
		checkWorkflow(given);
		const { workflow, fixes, skipped } = fixWorkflow(given, { catalog, confidence });
		return {
			saved: false,
			fixes: briefFixes(fixes),
			skipped: briefFixes(skipped),
			operations: args.workflow ? fixes.flatMap(({ operations }) => operations) : undefined,
			...briefFindings(validateWorkflow(workflow, { catalog })),
		};
	},
});
