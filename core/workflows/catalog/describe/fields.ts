import type { INodeProperties } from 'n8n-workflow';

import { canShow, conditionOf, type Setting } from './conditions';
import { childrenOf, choicesOf, isList, isSettable, plainText } from './properties';
import { isStructured, sampleOf } from './samples';
import type { FieldDescription } from './types';

/** How much is said of each field. */
export interface Depth {
	/** Characters of help for a required field, and for any other. */
	help: [required: number, optional: number];
	/** Entries in a list of values or names. */
	entries: number;
	/** Whether a collection's fields are described, and not only named. */
	nested: boolean;
}

export const FULL: Depth = { help: [400, 400], entries: Infinity, nested: true };

const LONGEST_SHORT_DEFAULT = 80;

export function possible(properties: INodeProperties[], setting: Setting): INodeProperties[] {
	return properties.filter((property) => isSettable(property) && canShow(property, setting));
}

/** The first entries of a list, and then how many were left out. */
export function firstOf<T>(list: T[], entries: number): (T | string)[] {
	if (list.length <= entries + 1) return list;
	return [...list.slice(0, entries), `…${list.length - entries} more`];
}

export function describeField(
	property: INodeProperties,
	setting: Setting,
	depth: Depth,
): FieldDescription {
	const { name, type, required, typeOptions, modes } = property;
	const field: FieldDescription = { name, type };
	if (required) field.required = true;
	if (isList(property)) field.list = true;
	if (hasTellingDefault(property, depth)) field.default = property.default;

	const values = choicesOf(property)
		.filter((choice) => canShow({ ...property, displayOptions: choice.displayOptions }, setting))
		.map(({ value }) => value);
	if (values.length > 0) field.values = firstOf([...new Set(values)], depth.entries);
	if (
		type.toLowerCase().endsWith('options') &&
		(typeOptions?.loadOptionsMethod || typeOptions?.loadOptions)
	) {
		field.dynamic = true;
	}
	if (modes) field.modes = modes.map((mode) => mode.name);

	const when = conditionOf(property, setting);
	if (when) field.when = when;
	const mostHelp = depth.help[required ? 0 : 1];
	const help = mostHelp > 0 ? plainText(property.description, mostHelp) : '';
	if (help) field.help = help;
	if (depth.nested && isStructured(property))
		field.example = sampleOf(property, setting.typeVersion);

	const children = possible(childrenOf(property), setting);
	if (children.length === 0) return field;
	field.fields = depth.nested
		? children.map((child) => describeField(child, setting, depth))
		: firstOf(childNames(property, children, setting), depth.entries);
	return field;
}

function hasTellingDefault(property: INodeProperties, { nested }: Depth): boolean {
	const text = JSON.stringify(property.default ?? '');
	if (['""', '{}', '[]'].includes(text)) return false;
	if (isStructured(property) && !/"value":"[^"]/.test(text)) return false;
	return nested || text.length <= LONGEST_SHORT_DEFAULT;
}

/** For a fixed collection these are paths, such as `interval[].field`. */
function childNames(
	property: INodeProperties,
	children: INodeProperties[],
	setting: Setting,
): string[] {
	const pathsIn = (group: INodeProperties): string[] =>
		possible(childrenOf(group), setting).map(
			({ name }) => `${group.name}${isList(group) ? '[]' : ''}.${name}`,
		);
	const names =
		property.type === 'fixedCollection'
			? children.flatMap(pathsIn)
			: children.map(({ name }) => name);
	return [...new Set(names)];
}
