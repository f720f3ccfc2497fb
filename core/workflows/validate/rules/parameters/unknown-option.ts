import { NodeHelpers, type INodeParameters, type INodeProperties } from 'n8n-workflow';

import type { Field } from '../../../catalog';
import { isExpression } from '../../../../common/expression';
import { confidenceOfSlip, updateNode } from '../../fixes';
import type { KnownNode } from '../../model/types';
import type { Problem, Rule } from '../../rule';
import { choose, labelOf, quote, slipFor } from '../../wording';
import { fateOf } from './unlisted-values';

const SEVERITIES = {
	open: 'suggestion',
	sent: 'warning',
	either: 'warning',
	refused: 'error',
} as const;
/** Other options may be left empty, but a node does nothing without these. */
const CHOOSES_ACTION = ['resource', 'operation'];

export const unknownOption: Rule = {
	id: 'unknown-option',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: "A value that is not among a parameter's options, such as an operation that the resource does not have. It is a warning where the node sends it on to a service or takes it for one of two choices, and a suggestion in lists of a service's models, languages or regions. Lists that n8n loads from a service are not checked. Values that a node is known to take pass: any HTTP method, hash, encoding, unit of time or date format.",
	fixDocs:
		'Corrects the letter case (high) or one letter (medium). Low for a less similar value, and wherever the value may work as it is.',
	example: '"method": "POST"',
	fixReveals: true,
	appliesTo: hasFixedOptions,
	field(field, { node, report }) {
		const { property, given, value } = field;
		if (given === undefined || value === property.default) return;
		const isList = Array.isArray(value);
		const chosen: unknown[] = isList ? value : [value];
		for (let index = 0; index < chosen.length; index++) {
			const each = chosen[index];
			if (
				(each === '' && !CHOOSES_ACTION.includes(field.path)) ||
				typeof each === 'object' ||
				isExpression(each) ||
				each === property.default
			)
				continue;
			if (offers(property, each)) continue;
			const shown = shownNamesakes(field, node);
			if (shown.some((other) => offers(other, each))) continue;
			const path = `parameters.${field.path}${isList ? `[${index}]` : ''}`;
			const problem = explain(field, each, [...new Set(shown.flatMap(valuesOf))], node, path);
			if (problem) report(problem);
		}
	},
};

function hasFixedOptions({ type, typeOptions, options }: INodeProperties): boolean {
	if ((type !== 'options' && type !== 'multiOptions') || !options?.length) return false;
	return !(
		typeOptions?.loadOptions ||
		typeOptions?.loadOptionsMethod ||
		typeOptions?.allowArbitraryValues
	);
}

function valuesOf({ options = [] }: INodeProperties): unknown[] {
	return options.flatMap((option) => ('value' in option ? [option.value] : []));
}

function offers({ options = [] }: INodeProperties, value: unknown): boolean {
	const text = String(value);
	return options.some((option) => 'value' in option && String(option.value) === text);
}

function shownNamesakes(
	{ property, scope }: Field,
	{ json, description, parameters }: KnownNode,
): INodeProperties[] {
	const values = scope.values as INodeParameters;
	return scope.properties.filter(
		(other) =>
			other === property ||
			(other.name === property.name &&
				NodeHelpers.displayParameter(values, other, json, description, parameters.values)),
	);
}

function explain(
	field: Field,
	value: unknown,
	allowed: unknown[],
	node: KnownNode,
	path: string,
): Problem | undefined {
	const word = String(value);
	if (word === '__CUSTOM_API_CALL__') {
		const message =
			'"Custom API Call" does nothing here. Use an HTTP Request node with the same credential.';
		return { message, allowed };
	}
	if (isExpression(field.given)) {
		return {
			message: `${labelOf(field)} does not take an expression.${choose('', allowed.map(String))}`,
			allowed,
		};
	}
	const isCode = /\.(code|toolCode)$/.test(node.type);
	if (isCode && word === 'python') {
		const message =
			'The old Python mode is gone, and the code now runs as "pythonNative", which has only _items or _item. Port it, and set "language" to pythonNative.';
		return { message, type: 'deprecated', severity: 'warning', allowed };
	}
	const fate = fateOf(word, field, node);
	if (fate === 'taken') return undefined;
	const like = fate === 'open' ? undefined : slipFor(word, allowed.map(String));
	const meant = allowed.find((each) => String(each) === like);
	const confidence = fate === 'refused' ? confidenceOfSlip(word, like ?? '') : 'low';
	const { resource } = node.parameters.values;
	const where =
		field.path === 'operation' && resource ? ` for the resource ${quote(resource)}` : '';
	return {
		message: `${labelOf(field)} has no option ${quote(value)}${where}.${choose(word, allowed.map(String))}`,
		severity: SEVERITIES[fate],
		allowed,
		fix:
			meant === undefined
				? undefined
				: updateNode(node, { [path]: meant }, confidence, `Change it to ${quote(meant)}`),
	};
}
