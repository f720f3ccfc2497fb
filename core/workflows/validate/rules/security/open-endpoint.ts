import { BASE_PACKAGE } from '../../../catalog';
import { isRecord } from '../../../../common/records';
import type { Rule } from '../../rule';

const FORM_TRIGGER = `${BASE_PACKAGE}.formTrigger`;

export const openEndpoint: Rule = {
	id: 'open-endpoint',
	category: 'security',
	severity: 'suggestion',
	type: 'security',
	docs: 'A webhook, form, public chat or MCP server with no authentication and no list of allowed IP addresses. Anyone who learns its address can start the workflow.',
	example: '"authentication": "headerAuth"',
	node({ isTrigger, description, type, parameters }, { report }) {
		if (!isTrigger || !description.webhooks?.length) return;
		// The first form trigger has no such field.
		const { authentication = type === FORM_TRIGGER ? 'none' : undefined, options } =
			parameters.values as Record<string, unknown>;
		if (authentication !== 'none' || (isRecord(options) && options.ipWhitelist)) return;
		report({
			property: 'parameters.authentication',
			message: `This ${description.displayName} has no authentication, so anyone who knows its address can start the workflow. Set "Authentication", unless it is meant to be public or checks its callers itself.`,
		});
	},
};
