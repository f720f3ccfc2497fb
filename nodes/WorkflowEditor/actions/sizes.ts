import type { INodeProperties } from 'n8n-workflow';

/** How much of each item a result shows. */
export const sizeOptions: INodeProperties[] = [
	{
		displayName: 'Max List Length',
		name: 'maxListLength',
		type: 'number',
		typeOptions: { minValue: 1 },
		default: 10,
		description: 'Longer lists within an item are cut',
	},
	{
		displayName: 'Max Text Length',
		name: 'maxTextLength',
		type: 'number',
		typeOptions: { minValue: 1 },
		default: 500,
		description: 'Longer texts are cut',
	},
];
