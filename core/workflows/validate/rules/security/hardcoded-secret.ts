import { findSecrets, maskSecret, type Secret } from '../../../../common/secrets';
import type { Rule } from '../../rule';

function pathText(path: Secret['path']): string {
	return path
		.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
		.join('')
		.slice(1);
}

export const hardcodedSecret: Rule = {
	id: 'hardcoded-secret',
	category: 'security',
	severity: 'warning',
	type: 'security',
	docs: 'A key of a known format, or a literal value in an authorisation field, in parameters, code or notes. It goes into every export, version and saved execution, so disabled nodes and sticky notes count too.',
	example: '"authentication": "genericCredentialType", "genericAuthType": "httpHeaderAuth"',
	workflow({ workflow, report }) {
		for (const node of workflow.nodes) {
			const { parameters, notes } = node.json;
			for (const { path, kind, secret } of findSecrets({ parameters, notes })) {
				const property = pathText(path);
				report({
					node,
					property,
					message: `A secret is written into ${property.replace('parameters.', '')}: ${kind} ${maskSecret(secret)}. Replace it at its issuer, and keep the new one in a credential.`,
				});
			}
		}
	},
};
