import { TOPICS, type AuditFinding } from './types';

export const UNUSED_CREDENTIAL = 'unused-credential';

export function unusedCredentials(
	credentials: { id: string; name: string }[],
	used: ReadonlySet<string>,
): AuditFinding[] {
	return credentials
		.filter(({ id }) => !used.has(id))
		.map(({ name }) => ({
			severity: 'low',
			rule: UNUSED_CREDENTIAL,
			topic: TOPICS.credentials,
			node: null,
			message: `The credential "${name}" is in no workflow that this audit could read. If it is not needed, delete it and revoke it at its issuer.`,
			remedy: 'decision',
		}));
}
