import { isExpression } from '../../../../common/expression';
import { joined, type OldNode, type Values } from '../../migration';
import { literal } from '../../script/parse';

/** Before version 3 a list of entries, and since then text with commas. */
export type FieldList = string | { fields?: { fieldName: string }[] };

export interface Given extends Values {
	options?: Values;
	fieldsToInclude?: FieldList;
	fieldsToExclude?: FieldList;
	fieldsToCompare?: FieldList;
}

export type Old = OldNode<Given>;

export function namesIn(list: FieldList | undefined): string[] {
	if (typeof list !== 'string') return list?.fields?.map(({ fieldName }) => fieldName) ?? [];
	return list.split(',').flatMap((name) => name.trim() || []);
}

/** Names as the new nodes take them. One that would be split or trimmed needs a real list. */
export function asFieldText(names: string[]): string {
	const isAwkward = (name: string): boolean => !isExpression(name) && /,|^\s|\s$/.test(name);
	return names.some(isAwkward) ? `={{ ${literal(names)} }}` : joined(names, ', ');
}

/** The node's parameters, less those that chose the operation, and with its lists as text. */
export function parametersOf({ values }: Old): Values {
	const { resource, operation, ...parameters } = values;
	for (const name of ['fieldsToInclude', 'fieldsToExclude', 'fieldsToCompare'] as const) {
		const list = values[name];
		if (typeof list === 'object') parameters[name] = asFieldText(namesIn(list));
	}
	return parameters;
}
