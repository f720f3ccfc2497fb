// The parameters with which a user says what kind of table it is.
import type { IExecuteFunctions, INodeProperties } from 'n8n-workflow';
import { recipes } from '../../../core/data/language/en/recipes';
import type { Planning } from '../../../core/data/pipeline/types';

const OWN = 'own';

/** From their words, since the recipes themselves need not be loaded to be listed. */
const kinds = Object.keys(recipes)
	.flatMap((key) => /^(\w+)\.title$/.exec(key)?.[1] ?? [])
	.sort()
	.map((id) => ({
		name: id.replace(/(^|_)(\w)/g, (_, gap, first) => (gap ? ' ' : '') + first.toUpperCase()),
		value: id,
	}));

export const tableTypeProperties: INodeProperties[] = [
	{
		displayName: 'Table Type',
		name: 'tableType',
		type: 'options',
		options: [
			{ name: 'Automatic', value: '' },
			{ name: 'Generic', value: 'generic', description: 'Go by the columns alone' },
			{ name: 'My Own Recipe', value: OWN },
			...kinds,
		],
		default: '',
		description: 'What the rows are, which decides the figures and charts',
	},
	{
		displayName: 'Recipe',
		name: 'recipe',
		type: 'json',
		default:
			'{\n  "version": 1,\n  "id": "jobs",\n  "roles": { "fee": { "kind": "money", "names": "fee, price" } },\n  "metrics": { "Fees": "Sum([fee])" }\n}',
		displayOptions: { show: { tableType: [OWN] } },
		description: "The roles that a table's columns take, and the figures made from them",
	},
];

export function chosenRecipe(context: IExecuteFunctions, itemIndex: number): Planning['recipe'] {
	const type = String(context.getNodeParameter('tableType', itemIndex, '') ?? '');
	return type === OWN
		? (context.getNodeParameter('recipe', itemIndex) as Planning['recipe'])
		: type;
}
