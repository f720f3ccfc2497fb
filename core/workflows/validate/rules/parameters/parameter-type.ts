import {
	validateFieldType,
	type INodePropertyCollection,
	type INodePropertyOptions,
} from 'n8n-workflow';

import { withDeclaredType, type Field } from '../../../catalog';
import { isExpression } from '../../../../common/expression';
import { isRecord } from '../../../../common/records';
import { moveValues, updateNode } from '../../fixes';
import type { KnownNode } from '../../model/types';
import type { NodeContext, Rule, Severity } from '../../rule';
import { kindOf, labelOf, quote } from '../../wording';
import { n8nIssuesOf } from '../n8n-issues';
import { steers } from '../steering';
import { isBlank } from '../type-names';

interface Mismatch {
	wanted: string;
	severity?: Severity;
	/** The same value as a switch, or that it is the one entry of a list. */
	converted?: boolean | 'entry';
}

export const parameterType: Rule = {
	id: 'parameter-type',
	category: 'parameters',
	severity: 'error',
	type: 'type_mismatch',
	docs: 'A value of the wrong type: text for a number or a switch, an object for text, anything but an object for a collection, or one entry where a list of entries belongs. Where n8n can still make sense of the value, it is a warning.',
	fixDocs:
		'Puts a lone entry into a list, and turns `"false"` into a boolean, where n8n fails or does the opposite (high). Where it is a warning, a conversion is low.',
	example: '"batchSize": 10, "sendBody": true, "options": {}',
	field(field, context) {
		const { given, property } = field;
		const { type } = property;
		const mismatch = given !== undefined && given !== null && mismatchOf(field, context.node);
		if (mismatch) tell(field, field.path, given, mismatch, context);
		else if (type === 'fixedCollection') checkGroups(field, context);
		else if (type === 'string' || property.validateType) checkDeclaredType(field, context);
	},
};

function mismatchOf(
	{ property, given, value, path }: Field,
	node: KnownNode,
): Mismatch | undefined {
	const { type } = property;
	// `string`, `number` and `boolean` are also JavaScript's names for what they take.
	if (typeof given === type) return undefined;
	const isList = property.typeOptions?.multipleValues === true;
	if (type === 'fixedCollection' || (type === 'collection' && !isList)) {
		return isRecord(given) || isBlank(given) ? undefined : { wanted: 'an object' };
	}
	if (isExpression(value) || given === '' || isList) return undefined;
	switch (type) {
		case 'number':
			return typeof value === 'string' && !Number.isNaN(Number(value))
				? undefined
				: {
						wanted: 'a number',
						severity: isBlank(given) || isPassedOn(path) ? 'warning' : 'error',
					};
		case 'boolean': {
			const isSpelt = given === 'true' || given === 'false' || given === 0 || given === 1;
			const isOn = given === 'true' || given === 1;
			// Any other is only tested, compared or sent on, which may well work.
			const isSwitch = steers(property, node.description) && !path.includes('[');
			return {
				wanted: 'true or false',
				converted: isSpelt ? isOn : undefined,
				severity: isSwitch && (given === 'false' || !isSpelt) ? 'error' : 'warning',
			};
		}
		case 'string':
			// Some nodes also take a list, which they usually get from an expression.
			return typeof given !== 'object'
				? undefined
				: {
						wanted: 'text',
						severity:
							Array.isArray(given) || isBlank(given) || isPassedOn(path) ? 'warning' : 'error',
					};
		case 'options':
			return typeof given !== 'object' ? undefined : { wanted: 'one of its options' };
		case 'multiOptions':
			return Array.isArray(given)
				? undefined
				: { wanted: 'a list', converted: 'entry', severity: 'warning' };
		case 'dateTime':
			return validateFieldType('', given, 'dateTime').valid
				? undefined
				: { wanted: 'a date, such as 2025-01-31T09:00:00', severity: 'warning' };
		case 'filter':
			return isBlank(given) || (isRecord(given) && Array.isArray(given.conditions))
				? undefined
				: { wanted: 'an object with a list of "conditions"' };
		case 'resourceMapper':
			return isRecord(given) || isBlank(given)
				? undefined
				: { wanted: 'an object with a "mappingMode" and a "value"', severity: 'warning' };
		case 'assignmentCollection':
			return isBlank(given) || (isRecord(given) && Array.isArray(given.assignments))
				? undefined
				: { wanted: 'an object with a list of "assignments"' };
		default:
			return undefined;
	}
}

/** A request's body, and the value of a name-and-value pair, go on as they are. */
function isPassedOn(path: string): boolean {
	return /\]\.value\d?$|^(body|responseBody)$/.test(path);
}

function checkGroups(field: Field, context: NodeContext): void {
	const { property, given } = field;
	if (!isRecord(given)) return;
	for (const { name } of (property.options ?? []) as INodePropertyCollection[]) {
		const group = given[name];
		const path = `${field.path}.${name}`;
		if (group === undefined) continue;
		if (!property.typeOptions?.multipleValues) {
			if (!isRecord(group) && !isBlank(group))
				tell(field, path, group, { wanted: 'an object' }, context);
		} else if (!Array.isArray(group)) {
			tell(
				field,
				path,
				group,
				{ wanted: 'a list of entries', converted: isRecord(group) ? 'entry' : undefined },
				context,
			);
		} else {
			const index = group.findIndex((entry) => !isRecord(entry));
			if (index >= 0)
				tell(field, `${path}[${index}]`, group[index], { wanted: 'an object' }, context);
		}
	}
}

function checkDeclaredType(shown: Field, { node, report }: NodeContext): void {
	if (isExpression(shown.value)) return;
	const field = withDeclaredType(shown);
	if (!field.property.validateType) return;
	const { validateType, options, ignoreValidationDuringExecution } = field.property;
	const valueOptions = options as INodePropertyOptions[];
	if (validateFieldType('', field.value, validateType, { valueOptions }).valid) return;
	const isRefused = !ignoreValidationDuringExecution || n8nIssuesOf(node, field).length > 0;
	const message = `${labelOf(field)} must be a valid ${validateType}, and is ${kindOf(field.value)}.`;
	report({ message, severity: isRefused ? 'error' : 'warning' });
}

function tell(
	field: Field,
	path: string,
	value: unknown,
	{ wanted, severity, converted }: Mismatch,
	{ node, report }: NodeContext,
): void {
	const property = `parameters.${path}`;
	const rating = [severity === 'warning' ? 'low' : 'high', `Write it as ${wanted}`] as const;
	report({
		property,
		message: `${labelOf({ ...field, path })} must be ${wanted}, and is ${isRecord(value) ? quote(value) : kindOf(value)}.`,
		severity,
		fix:
			converted === undefined
				? undefined
				: converted === 'entry'
					? moveValues(node, { [property]: `${property}[0]` }, {}, ...rating)
					: updateNode(node, { [property]: converted }, ...rating),
	});
}
