import { auditReadiness, readinessRows, readinessSummary } from '../../audit';
import { redactValue } from '../../common/secrets';
import type { Workflow } from '../../workflows/catalog/workflow';
import { applyUpgrade } from '../../workflows/instance';
import { upgradeWorkflow } from '../../workflows/upgrade';
import type { UpgradeResult } from '../../workflows/upgrade/types';
import { requireAccess } from '../access';
import { defineTool, flag, offset } from '../define';
import { Page } from '../fit';
import type { Answer } from '../types';
import { source, sourceWorkflow } from './check';
import { giveOneOf, savedAnswer, saveOptions } from './saving';

function brief({ changes, left }: Omit<UpgradeResult, 'workflow'>): Answer {
	return {
		left: left.map(({ type, rule, ...task }) => task),
		changes: changes.map(({ node, description, notes }) => ({ node, description, notes })),
	};
}

export const upgrade = defineTool({
	name: 'upgrade_workflow',
	description:
		'Replace the nodes that n8n 3 removes, and list what is left to do. With no workflow, report on all.',
	access: 'readOnly',
	schema: source.extend({ save: flag('As a draft'), offset: offset() }),
	async run({ save, offset: start, ...args }, context) {
		if (save) {
			requireAccess(context.access, 'edit', 'Saving');
			if (!args.workflowId || args.workflow) throw giveOneOf('save', 'workflow');
			const options = await saveOptions(context);
			const result = await applyUpgrade(await context.client(), args.workflowId, options);
			return savedAnswer(result, brief(result));
		}
		const catalog = await context.catalog();
		if (args.workflowId === undefined && args.workflow === undefined) {
			const readiness = await auditReadiness(await context.client(), { catalog });
			const tasks = readinessRows(readiness).map(({ workflowUrl, subject, ...task }) => task);
			return { summary: readinessSummary(readiness), tasks: new Page(tasks, start) };
		}
		const result = upgradeWorkflow((await sourceWorkflow(args, context)) as Workflow, { catalog });
		// Only JSON that the caller gave comes back, since operations quote parameters whole.
		const operations = args.workflow
			? result.changes.flatMap((each) => each.operations)
			: undefined;
		return {
			saved: false,
			...redactValue(brief(result)),
			operations: operations && new Page(operations, start),
		};
	},
});
