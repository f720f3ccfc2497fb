import type { INodeProperties, INodePropertyCollection, INodePropertyOptions } from 'n8n-workflow';

const HOLDS_NO_VALUE = new Set([
	'notice',
	'callout',
	'button',
	'curlImport',
	'hidden',
	'credentials',
]);
const MOST_HELP = 240;

/** Whether a workflow's author gives this property a value. */
export function isSettable({ type }: INodeProperties): boolean {
	return !HOLDS_NO_VALUE.has(type);
}

/** The choices of an `options` or `multiOptions` property. */
export function choicesOf({ type, options }: INodeProperties): INodePropertyOptions[] {
	return type === 'options' || type === 'multiOptions'
		? ((options ?? []) as INodePropertyOptions[])
		: [];
}

/** What a collection holds. Each group of a fixed collection is given as a collection of its own. */
export function childrenOf(property: INodeProperties): INodeProperties[] {
	if (property.type === 'collection') return (property.options ?? []) as INodeProperties[];
	if (property.type !== 'fixedCollection') return [];
	return ((property.options ?? []) as INodePropertyCollection[]).map(
		({ name, displayName, values }) => ({
			name,
			displayName,
			type: 'collection',
			default: {},
			options: values,
			typeOptions: { multipleValues: property.typeOptions?.multipleValues },
		}),
	);
}

export function isList({ type, typeOptions }: INodeProperties): boolean {
	return type !== 'fixedCollection' && typeOptions?.multipleValues === true;
}

/** Help text without its markup, on one line. */
export function plainText(html: string | undefined, most = MOST_HELP): string {
	const text = (html ?? '')
		.replace(/Choose from the list, or specify .*? using an <a [^>]*>expression<\/a>\.?/, '')
		.replace(/<br\s*\/?>/g, ' ')
		.replace(/<\/?(a|b|i|p|u|em|strong|code|ul|li|span|small)\b[^>]*>/g, '')
		.replace(/\s+/g, ' ')
		.trim();
	return text.length > most ? `${text.slice(0, most - 1).trimEnd()}…` : text;
}
