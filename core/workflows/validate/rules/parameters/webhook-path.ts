import { BASE_PACKAGE } from '../../../catalog';
import { isExpression } from '../../../../common/expression';
import { idFor, patchText, updateNode } from '../../fixes';
import type { NodeModel } from '../../model/types';
import type { Context, Rule } from '../../rule';
import { quote } from '../../wording';

const property = 'parameters.path';

const WEBHOOK = `${BASE_PACKAGE}.webhook`;

export const webhookPath: Rule = {
	id: 'webhook-path',
	category: 'parameters',
	severity: 'warning',
	type: 'invalid_value',
	docs: 'A Webhook with no path and no `webhookId`, whose address changes with every import; a whole URL given as the path; or two Webhooks with one method and path, of which only one is ever called.',
	fixDocs:
		'Gives the Webhook a path, cuts a URL down to its path, or gives the second Webhook its own (low, since callers may use the address that it has).',
	example: '"path": "new-order"',
	workflow(context) {
		const owners = new Map<string, NodeModel>();
		for (const node of context.workflow.nodes) {
			if (node.type !== WEBHOOK || !node.enabled) continue;
			const { path } = node.parameters.values;
			if (typeof path !== 'string' || isExpression(path)) continue;
			checkPath(node, path, context);
			checkClash(node, path, owners, context);
		}
	},
};

function checkPath(node: NodeModel, path: string, { report }: Context): void {
	const origin = /^https?:\/\/[^/]*\/(webhook(-test)?\/)?/;
	if (path.trim() === '' && !node.json.webhookId) {
		const fix = updateNode(node, { [property]: idFor(node, 'path') }, 'low', 'Give it a path');
		report({
			node,
			property,
			type: 'missing_required',
			message:
				'The Webhook has no path, so n8n makes up a new address each time it is imported. Give it one.',
			fix,
		});
	} else if (origin.test(path)) {
		const rest = path.replace(origin, '');
		const fix = patchText(node, property, [origin, ''], 'low', `Use the path ${quote(rest)}`);
		report({
			node,
			property,
			message: `The path is a whole URL. Give only the part after /webhook/: ${quote(rest)}.`,
			fix,
		});
	}
}

function checkClash(
	node: NodeModel,
	path: string,
	owners: Map<string, NodeModel>,
	{ report }: Context,
): void {
	const route = path.trim().replace(/^\/|\/$/g, '');
	// n8n puts the node's own id before a path with a :parameter.
	if (route === '' || /(^|\/):/.test(route)) return;
	for (const method of [node.parameters.values.httpMethod].flat()) {
		const key = `${quote(method)} ${route}`;
		const owner = owners.get(key) ?? node;
		owners.set(key, owner);
		if (owner === node) continue;
		const own = `${route}-${node.index + 1}`;
		const fix = updateNode(node, { [property]: own }, 'low', `Use the path ${quote(own)}`);
		report({
			node,
			property,
			message: `${quote(owner.name)} already listens for ${quote(method)} on ${quote(route)}. Give this Webhook its own path.`,
			fix,
		});
	}
}
