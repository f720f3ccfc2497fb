import { NodeHelpers } from 'n8n-workflow';

import { valueAt } from '../../../edit/path';
import { isExpression } from '../../model/texts';
import type { KnownNode } from '../../model/types';
import type { Rule } from '../../rule';
import { listOf, quote } from '../../wording';

export const missingCredentials: Rule = {
	id: 'missing-credentials',
	category: 'parameters',
	severity: 'warning',
	type: 'missing_required',
	docs: 'A node without a credential that it needs. n8n will not publish the workflow until one is chosen; it is a warning because shared workflows leave credentials out on purpose.',
	example: '"credentials": { "slackApi": { "id": "12", "name": "Slack account" } }',
	node(node, { report }) {
		const missing = missingFrom(node);
		if (missing.length === 0) return;
		report({
			property: 'credentials',
			message: `${quote(node.name)} has no credential of type ${listOf(missing)}. Choose one.`,
			allowed: missing,
		});
	},
};

function missingFrom({ description, json, parameters: { values } }: KnownNode): string[] {
	if (!description.credentials || isExpression(values.authentication)) return [];
	const lacks = (type: string): boolean => !valueAt(json.credentials, [type]);
	const declared = description.credentials
		.filter((each) => each.required && lacks(each.name))
		.filter((each) => NodeHelpers.displayParameter(values, each, json, description))
		.map((each) => each.name);
	const chosen = [values.nodeCredentialType, values.genericAuthType].filter(
		(type): type is string => typeof type === 'string' && type !== '' && !isExpression(type),
	);
	return [...declared, ...chosen.filter(lacks)];
}
