import { validateFieldType, type FieldType } from 'n8n-workflow';

import { messageOf } from '../../../../common/errors';
import { isExpression } from '../../../../common/expression';
import { isRecord } from '../../../../common/records';
import { isUnary, normalizeOperator } from '../../../edit/filters';
import { updateNode } from '../../fixes';
import { isOfNewerRegex } from '../../model/syntax';
import type { NodeContext, Rule } from '../../rule';
import { kindOf } from '../../wording';
import { conditionsOf, type Condition } from '../conditions';

type Options = Record<string, unknown>;

export const filterValue: Rule = {
	id: 'filter-value',
	category: 'parameters',
	severity: 'error',
	type: 'type_mismatch',
	docs: 'A fixed value in a condition that does not suit the type of the comparison, or a regular expression that does not compile. The node fails. This also happens to an operator such as `true` that lacks `singleValue`, because n8n then checks the unused second value.',
	fixDocs:
		'Adds `singleValue` or `rightType` to the operator, and writes a number that was given as text as a number (high).',
	example:
		'{ "leftValue": "={{ $json.total }}", "rightValue": 100, "operator": { "type": "number", "operation": "gt" } }',
	appliesTo: ({ type }) => type === 'filter',
	field(field, context) {
		if (!isRecord(field.value)) return;
		for (const condition of conditionsOf(field))
			check(condition, field.value.options as Options, context);
	},
};

function check(condition: Condition, options: Options, { node, report }: NodeContext): void {
	const { operator, path, label, rightValue } = condition;
	if (
		!isRecord(operator) ||
		typeof operator.type !== 'string' ||
		typeof operator.operation !== 'string'
	)
		return;
	const wanted = { leftValue: operator.type, rightValue: rightTypeOf(operator) };
	for (const side of ['leftValue', 'rightValue'] as const) {
		const [value, type] = [condition[side], wanted[side]];
		if (suits(value, type, options)) continue;
		const shaped = normalizeOperator(operator, rightValue) as Options;
		if (side === 'rightValue' && suits(value, rightTypeOf(shaped), options)) {
			const lacking = isUnary(operator.operation)
				? '"singleValue": true'
				: `"rightType": "${shaped.rightType}"`;
			report({
				property: `${path}.operator`,
				message: `${label} fails, because its operator lacks ${lacking}.`,
				fix: updateNode(node, { [`${path}.operator`]: shaped }, 'high', `Add ${lacking}`),
			});
			continue;
		}
		const property = `${path}.${side}`;
		const isNumeral =
			type === 'number' && typeof value === 'string' && String(Number(value)) === value;
		report({
			property,
			message: `${label} compares values of type ${type}, but its ${side} is ${kindOf(value)}. Change the value or the type of the comparison.`,
			fix: isNumeral
				? updateNode(node, { [property]: Number(value) }, 'high', 'Write it as a number')
				: undefined,
		});
	}
	const fault = /^(notR|r)egex$/.test(operator.operation) && regexFault(rightValue);
	if (fault)
		report({
			property: `${path}.rightValue`,
			type: 'invalid_value',
			message: `${label} has a pattern that does not compile: ${fault}.`,
		});
}

function rightTypeOf({ singleValue, rightType, type }: Options): string {
	if (singleValue) return 'any';
	return typeof rightType === 'string' ? rightType : (type as string);
}

function suits(value: unknown, type: string, { typeValidation, version }: Options): boolean {
	if (type === 'any' || typeof value === type || isExpression(value)) return true;
	const strict = typeValidation === 'strict';
	if (type === 'boolean' && !strict) return true;
	if (type === 'number' && value === '' && (version === 3 || isExpression(version))) return true;
	return validateFieldType('', value, type as FieldType, { strict, parseStrings: true }).valid;
}

/** Compiles the pattern and never matches it. */
function regexFault(pattern: unknown): string | undefined {
	if (typeof pattern !== 'string' || isExpression(pattern)) return undefined;
	const [, source = pattern, flags] = /^\/(.*)\/([gimusy]*)$/.exec(pattern) ?? [];
	try {
		new RegExp(source, flags);
		return undefined;
	} catch (error) {
		if (isOfNewerRegex(error as Error)) return undefined;
		return messageOf(error).split(': ').at(-1);
	}
}
