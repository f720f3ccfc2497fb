// What a node's own code insists on, though its description does not mark it as required.
import { isExpression } from '../../common/expression';
import { isRecord } from '../../common/records';
import { BASE_PACKAGE } from './names';
import type { Field } from './parameters';

/** By parameter: the node, and for a list of entries, its group. */
const NEEDS = new Map<string, { type: string; group?: string }>([
	['jsonBody', { type: 'httpRequest' }],
	['jsonHeaders', { type: 'httpRequest' }],
	['jsonQuery', { type: 'httpRequest' }],
	['fieldsToMatchString', { type: 'merge' }],
	['sortFieldsUi', { type: 'sort', group: 'sortField' }],
	['rule', { type: 'scheduleTrigger', group: 'interval' }],
]);

export function mayBeNeeded(name: string): boolean {
	return NEEDS.has(name);
}

export function isNeededAndEmpty(field: Field, type: string): boolean {
	const { path, given, value, property, scope } = field;
	const need = NEEDS.get(path);
	if (!need || type.replace(/Tool$/, '') !== `${BASE_PACKAGE}.${need.type}`) return false;
	// What hangs on an expression is shown, and may never be read.
	const choices = Object.keys(property.displayOptions?.show ?? {}).map(
		(name) => scope.values[name],
	);
	if (choices.some(isExpression)) return false;
	if (!need.group) return value === '';
	// A value of the wrong shape is a fault of another kind.
	const groups = given ?? value;
	const usual: unknown = property.default;
	if (!isRecord(groups) || !isRecord(usual)) return false;
	const entries = groups[need.group] ?? usual[need.group] ?? [];
	return Array.isArray(entries) && entries.length === 0;
}
