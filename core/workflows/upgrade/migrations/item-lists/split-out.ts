import { fixed, newNode, type Replacement } from '../../migration';
import { reshapeEach } from '../../reshape';
import { literal } from '../../script/parse';
import { asFieldText, namesIn, parametersOf, type Old } from './fields';

export function splitOut(old: Old): Replacement {
	const parameters = parametersOf(old);
	const successor = newNode('splitOut', 1, parameters);
	if (old.node.typeVersion >= 2) return { successor };

	// Version 1 split one field, whatever its name.
	const { include, fieldsToInclude, options } = old.values;
	const field = old.values.fieldToSplitOut as string;
	const destination = options?.destinationFieldName as string | undefined;
	parameters.fieldToSplitOut = asFieldText([field]);
	if (include === 'noOtherFields' && !destination) {
		const note = `A null in the list now gives an item with the field set to null, not an empty item.`;
		return { successor, notes: [note] };
	}
	if (include !== 'selectedOtherFields') return { successor };

	const others = namesIn(fieldsToInclude).filter((name) => name !== field);
	Object.assign(parameters, { fieldsToInclude: asFieldText(others) });
	const key = literal(fixed(destination || field, 'Field To Split Out'));
	if (others.length === 0) {
		const options = { ...old.values.options, destinationFieldName: destination || field };
		return {
			successor: newNode('splitOut', 1, { fieldToSplitOut: parameters.fieldToSplitOut, options }),
		};
	}
	const rest = `Object.entries(item.json).filter(([name]) => name !== ${key})`;
	const json = `json: { ...Object.fromEntries(${rest}), ${key}: item.json[${key}] }`;
	return { successor, after: reshapeEach(old, 'Item Lists put the split field last.', [json]) };
}
