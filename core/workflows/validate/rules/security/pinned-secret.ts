import { findSecrets, maskSecret } from '../../../../common/secrets';
import type { Rule } from '../../rule';
import { pinnedIn } from './pinned';

const MOST_NAMED = 3;

export const pinnedSecret: Rule = {
	id: 'pinned-secret',
	category: 'security',
	severity: 'warning',
	type: 'security',
	docs: 'A key or token in pinned data, such as the headers of a pinned webhook call. Pinned data is saved and exported with the workflow.',
	example: '"pinData": {}',
	needsWorkflow: true,
	workflow({ workflow, report }) {
		for (const { node, subject, items } of pinnedIn(workflow)) {
			const secrets = new Map(findSecrets(items).map(({ secret, kind }) => [secret, kind]));
			if (secrets.size === 0) continue;
			const named = [...secrets]
				.slice(0, MOST_NAMED)
				.map(([secret, kind]) => `${kind} ${maskSecret(secret)}`);
			const rest = secrets.size > MOST_NAMED ? ` and ${secrets.size - MOST_NAMED} more` : '';
			report({
				node,
				property: 'pinData',
				message: `${subject} holds a secret: ${named.join(', ')}${rest}. Replace it at its issuer, and unpin the data.`,
			});
		}
	},
};
