import type { INodeProperties } from 'n8n-workflow';

/** Hides a parameter that means nothing for the activity of an instance. */
export function forTablesOnly(property: INodeProperties): INodeProperties {
	const { displayOptions } = property;
	const hide = { ...displayOptions?.hide, '/source': ['activity'] };
	return { ...property, displayOptions: { ...displayOptions, hide } };
}
