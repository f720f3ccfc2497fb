import type { INodePropertyOptions } from 'n8n-workflow';

import type { Rule } from '../../core/workflows/validate/rule';

async function listed(
	describe: (rule: Rule) => string | undefined,
): Promise<INodePropertyOptions[]> {
	const { RULES } = await import('../../core/workflows/validate');
	return RULES.flatMap((rule) => {
		const description = describe(rule)?.replaceAll('<', '&lt;');
		return description ? { name: rule.id, value: rule.id, description } : [];
	}).sort((a, b) => a.name.localeCompare(b.name));
}

export const ruleLists = {
	getRules: () => listed(({ docs }) => docs),
	getFixableRules: () => listed(({ fixDocs }) => fixDocs),
	async getAuditRules(): Promise<INodePropertyOptions[]> {
		const { AUDIT_RULES } = await import('../../core/audit');
		return [
			...AUDIT_RULES.map((id) => ({ name: id, value: id })),
			...(await listed(({ docs }) => docs)),
		];
	},
};
