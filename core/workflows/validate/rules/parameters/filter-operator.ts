import { own } from '../../../../common/json';
import { isRecord } from '../../../../common/records';
import { FILTER_OPERATIONS, normalizeOperator } from '../../../edit/filters';
import { updateNode } from '../../fixes';
import type { Problem, Rule } from '../../rule';
import { choose, didYouMean, quote } from '../../wording';
import { conditionsOf } from '../conditions';

const TYPES = Object.keys(FILTER_OPERATIONS);
const COMBINATORS = ['and', 'or'];

export const filterOperator: Rule = {
	id: 'filter-operator',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A condition of If, Filter or Switch with an operator that does not exist for its type, or conditions joined by something other than `and` and `or`. n8n takes the condition as false for every item.',
	fixDocs: "Writes n8n's name for a known synonym, such as `notEmpty` for `isNotEmpty` (high).",
	example: '"operator": { "type": "string", "operation": "notEmpty", "singleValue": true }',
	appliesTo: ({ type }) => type === 'filter',
	field(field, { node, report }) {
		if (!isRecord(field.value)) return;
		for (const { operator, rightValue, path, label } of conditionsOf(field)) {
			if (exists(operator)) continue;
			const property = `${path}.operator`;
			const shaped = normalizeOperator(operator, rightValue);
			const meant = exists(shaped) ? shaped : undefined;
			const fix =
				meant &&
				updateNode(
					node,
					{ [property]: meant },
					'high',
					`Use the ${meant.type} operator "${meant.operation}"`,
				);
			report({ ...explain(operator, label, meant?.operation), property, fix });
		}

		const { combinator } = field.value;
		if (combinator === undefined || COMBINATORS.includes(combinator as string)) return;
		const property = `parameters.${field.path}.combinator`;
		const meant = COMBINATORS.find((each) => quote(each) === quote(combinator).toLowerCase());
		report({
			property,
			message: `Conditions cannot be joined by ${quote(combinator)}. Use "and" or "or".`,
			allowed: COMBINATORS,
			fix: meant
				? updateNode(node, { [property]: meant }, 'high', `Join them by "${meant}"`)
				: undefined,
		});
	},
};

function exists(operator: unknown): operator is { type: string; operation: string } {
	if (!isRecord(operator) || typeof operator.type !== 'string') return false;
	// n8n tests for presence before it looks at the type.
	const operations = own(FILTER_OPERATIONS, operator.type) ?? ['exists', 'notExists'];
	return operations.includes(operator.operation as string);
}

function explain(operator: unknown, label: string, meant: string | undefined): Problem {
	if (
		!isRecord(operator) ||
		typeof operator.type !== 'string' ||
		typeof operator.operation !== 'string'
	) {
		return {
			message: `${label} needs an operator such as { "type": "string", "operation": "equals" }.`,
		};
	}
	const { type, operation } = operator;
	const allowed = own(FILTER_OPERATIONS, type);
	if (!allowed)
		return {
			message: `${label} compares the unknown type ${quote(type)}.${choose(type, TYPES)}`,
			allowed: TYPES,
		};
	return {
		message: `${label} uses ${quote(operation)}, which is no ${type} operator.${didYouMean(meant) || choose(operation, allowed)}`,
		allowed,
	};
}
