import { isRecord } from '../../../common/records';
import { parsePath, valueAt } from '../../edit/path';
import type { KnownNode, Text } from '../model/types';

const NO_TEXT = ['number', 'boolean', 'dateTime', 'resourceLocator'];

/**
 * Whether what looks like an expression cannot be meant as text where it stands. In a message, a
 * prompt or a field of an item it can: as an example, or as a template for a later step.
 */
export function isUnfitForText({ path, value, field }: Text, { json }: KnownNode): boolean {
	const { type, name } = field.property;
	if (name === 'url') return !value.includes('?');
	const holder = valueAt(json, parsePath(path).slice(0, -1));
	if (!isRecord(holder)) return false;
	// A condition with no expression on either side decides the same for every item.
	if (type === 'filter') return ![holder.leftValue, holder.rightValue].some(isComputed);
	if (type === 'assignmentCollection') return NO_TEXT.includes(holder.type as string);
	// In a list of entries, the first Set and If nodes take any value.
	return NO_TEXT.includes(type) && !path.includes('[');
}

const isComputed = (value: unknown): boolean =>
	typeof value === 'string' && /^=.*\{\{/s.test(value);
