import type { INodeProperties } from 'n8n-workflow';

import type { Scope } from '../../../catalog';
import { isRecord } from '../../../../common/records';
import { formatPath, parsePath } from '../../../edit/path';
import { confidenceOfSlip, moveValues, updateNode } from '../../fixes';
import type { NodeContext, Rule } from '../../rule';
import { didYouMean, listOf, quote, slipFor } from '../../wording';
import { NODE_SETTINGS } from '../structure/node-settings';
import { isBlank } from '../type-names';

export const unknownParameter: Rule = {
	id: 'unknown-parameter',
	category: 'parameters',
	severity: 'warning',
	type: 'invalid_value',
	docs: 'A parameter that this version of the node does not have, at any depth, or a node setting such as `onError` written among the parameters. n8n drops it without a word.',
	fixDocs:
		'Renames a misspelt one, or moves a node setting to the node. That switches on what is ignored today, so it is low, unless the node cannot run without that parameter (high where only the letter case is wrong, medium for one letter).',
	example: '"sendHeaders": true',
	node({ parameters }, context) {
		for (const { name, scope } of parameters.unread) {
			if (!scope.properties.some((property) => property.name === name)) tell(name, scope, context);
		}
	},
	appliesTo: ({ type }) => type === 'fixedCollection',
	field({ property, given, path }, context) {
		if (!isRecord(given)) return;
		const properties = (property.options ?? []) as INodeProperties[];
		for (const name of Object.keys(given)) {
			if (properties.some((group) => group.name === name)) continue;
			tell(name, { prefix: `${path}.`, properties, given, values: {} }, context);
		}
	},
};

function tell(
	name: string,
	{ prefix, properties, given, values }: Scope,
	{ node, report }: NodeContext,
): void {
	const value = given[name];
	const pathOf = (key: string): string =>
		formatPath([...parsePath(`parameters.${prefix}`.slice(0, -1)), key]);
	const property = pathOf(name);
	if (prefix === '' && NODE_SETTINGS.includes(name)) {
		const updates = { [property]: null, [name]: node.json[name] ?? value };
		report({
			property,
			message: `"${name}" is a setting of the node, and is ignored among its parameters. Put it beside "parameters".`,
			fix: updateNode(node, updates, 'low', `Move "${name}" to the node`),
		});
		return;
	}
	if (isBlank(value)) return;

	const all = [...new Set(properties.map((each) => each.name))];
	const allowed = prefix === '' ? Object.keys(values) : all;
	const meant = slipFor(name, allowed) ?? slipFor(name, all);
	const canRename = meant !== undefined && given[meant] === undefined;
	const isLacking = node.parameters.fields.some(
		({ path, property: { required }, value: now }) =>
			path === meant && prefix === '' && required && now === '',
	);
	report({
		property,
		message: `This node has no parameter ${quote(prefix + name)}, so n8n ignores it.${didYouMean(meant) || (allowed.length > 0 ? ` Here it has ${listOf(allowed)}.` : '')}`,
		allowed,
		fix: canRename
			? moveValues(
					node,
					{ [property]: pathOf(meant) },
					{},
					isLacking ? confidenceOfSlip(name, meant) : 'low',
					`Rename it to "${meant}"`,
				)
			: undefined,
	});
}
