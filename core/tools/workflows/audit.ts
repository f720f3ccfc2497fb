import { z } from 'zod/v3';
import { auditInstance, auditRows, auditSummary } from '../../audit';
import { SEVERITIES } from '../../audit/types';
import { defineTool, offset, optional } from '../define';
import { Page } from '../fit';

export const audit = defineTool({
	name: 'audit_instance',
	description: 'Check every workflow for exposed secrets, open webhooks, faults and disuse.',
	access: 'readOnly',
	schema: z.object({
		minSeverity: optional(z.enum(SEVERITIES)),
		tags: optional(z.array(z.string())),
		offset: offset(),
	}),
	async run({ minSeverity, tags, offset: start }, context) {
		const options = { catalog: await context.catalog(), minSeverity };
		const client = await context.client();
		const result = await auditInstance(client, tags?.length ? { ...options, tags } : options);
		const findings = auditRows(result)
			.map(({ workflowUrl, workflowState, topic, ...finding }) => finding)
			.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
		return { summary: auditSummary(result), findings: new Page(findings, start) };
	},
});
