// Nodes that follow a successor, and give its items the shape that the old node's had.
import { codeNode, newNode, type AddedNode, type NewNode, type OldNode } from './migration';

type Named = Pick<OldNode<unknown>, 'nameFor' | 'node'>;

const ROLE = 'as before';

export function reshapeByCode(old: Named, why: string, code: string): AddedNode {
	return { name: old.nameFor(ROLE), ...codeNode('all', `// ${why}\n${code}`) };
}

/** `fields` is code for the new item's `json` and `binary`, in terms of `item` and `index`. */
export function reshapeEach(old: Named, why: string, fields: string[]): AddedNode {
	const { onError, continueOnFail } = old.node;
	const passesErrors = onError ? onError === 'continueRegularOutput' : continueOnFail;
	const lines = [
		'return $input.all().map((item, index) => {',
		...(passesErrors ? ['  if (item.json.error) return item;'] : []),
		'  return {',
		...[...fields, 'pairedItem: index'].map((field) => `    ${field},`),
		'  };',
		'});',
	];
	return reshapeByCode(old, why, lines.join('\n'));
}

/** With no fields, the items are emptied. */
export function reshapeByFields(old: Named, fields: Record<string, string> = {}): AddedNode {
	return { name: old.nameFor(ROLE), ...settingFields(fields) };
}

/** Edit Fields, adding these as text. */
export function settingFields(fields: Record<string, string>): NewNode {
	const assignments = Object.entries(fields).map(([name, value]) => ({
		id: name,
		name,
		value,
		type: 'string',
	}));
	const parameters =
		assignments.length > 0 ? { assignments: { assignments }, includeOtherFields: true } : {};
	return newNode('set', 3.4, { ...parameters, options: {} });
}
