import { NodeHelpers } from 'n8n-workflow';

import { isExpression } from '../../../../common/expression';
import { own } from '../../../../common/json';
import { isRecord } from '../../../../common/records';
import type { KnownNode } from '../../model/types';
import type { Rule } from '../../rule';
import { listOf, quote } from '../../wording';

const TYPE_PARAMETERS = ['nodeCredentialType', 'genericAuthType'];

export const missingCredentials: Rule = {
	id: 'missing-credentials',
	category: 'parameters',
	severity: 'warning',
	type: 'missing_required',
	docs: 'A node without a credential that it needs. n8n will not publish the workflow until one is chosen; it is a warning because shared workflows leave credentials out on purpose.',
	example: '"credentials": { "slackApi": { "id": "12", "name": "Slack account" } }',
	node(node, { report }) {
		const { values } = node.parameters;
		const unset = TYPE_PARAMETERS.find((name) => values[name] === '');
		if (unset && !isExpression(values.authentication)) {
			report({
				property: `parameters.${unset}`,
				message: `${quote(node.name)} is set to authenticate, but "${unset}" names no type of credential. Choose one, or set "authentication" to none.`,
			});
		}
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
	const missing: string[] = [];
	for (const each of description.credentials) {
		// One that the choice of authentication brings up is needed, marked so or not.
		const isNeeded = each.required ?? each.displayOptions?.show?.authentication;
		if (!isNeeded || has(json.credentials, each.name)) continue;
		if (!each.displayOptions || NodeHelpers.displayParameter(values, each, json, description))
			missing.push(each.name);
	}
	for (const name of TYPE_PARAMETERS) {
		const type = values[name];
		if (typeof type !== 'string' || type === '' || isExpression(type)) continue;
		if (!has(json.credentials, type)) missing.push(type);
	}
	return missing;
}

function has(credentials: unknown, type: string): boolean {
	return isRecord(credentials) && !!own(credentials, type);
}
