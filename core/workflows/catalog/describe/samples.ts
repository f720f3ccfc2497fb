import type { INodeProperties, NodeParameterValueType } from 'n8n-workflow';

import { isRecord } from '../../../common/records';
import { choicesOf, isList } from './properties';

type Sample = (property: INodeProperties, typeVersion: number) => unknown;

/** Stands for a value that only the workflow's author knows. */
const blank = ({ displayName }: INodeProperties): string =>
	`<${displayName.replace(/ (Name or ID|Names or IDs)$/, '')}>`;

const selector: Sample = (property) => ({ __rl: true, mode: 'id', value: blank(property) });

/** Types whose values have a form that cannot be guessed from the type's name. */
const STRUCTURED: Partial<Record<INodeProperties['type'], Sample>> = {
	workflowSelector: selector,
	agentSelector: selector,
	resourceLocator(property) {
		const free = (property.modes ?? []).filter(({ validation }) => !validation?.length);
		const mode = free.find(({ name }) => name === 'id') ?? free[0];
		return mode
			? { __rl: true, mode: mode.name, value: blank(property) }
			: { __rl: true, mode: property.modes?.[0].name, value: '={{ $json.id }}' };
	},
	resourceMapper(property) {
		const { mode, supportAutoMap } = property.typeOptions?.resourceMapper ?? {};
		const matches = mode === 'update' || mode === 'upsert';
		return {
			mappingMode: supportAutoMap === false ? 'defineBelow' : 'autoMapInputData',
			value: {},
			matchingColumns: matches ? ['<Column>'] : [],
			schema: [],
		};
	},
	filter: (property, typeVersion) => ({
		combinator: 'and',
		conditions: [
			{
				leftValue: '={{ $json.status }}',
				operator: { type: 'string', operation: 'equals' },
				rightValue: '<Value>',
			},
		],
		options: {
			caseSensitive: true,
			leftValue: '',
			typeValidation: 'strict',
			version: filterVersion(property, typeVersion),
		},
	}),
	assignmentCollection: () => ({
		assignments: [{ id: '1', name: '<Field>', type: 'string', value: '<Value>' }],
	}),
};

export function isStructured({ type }: INodeProperties): boolean {
	return Object.hasOwn(STRUCTURED, type);
}

/** A value that the property accepts. */
export function sampleOf(property: INodeProperties, typeVersion: number): NodeParameterValueType {
	const one = STRUCTURED[property.type]?.(property, typeVersion) ?? plainSample(property);
	const several = isList(property) || property.type === 'multiOptions';
	return (several ? [one] : one) as NodeParameterValueType;
}

function plainSample(property: INodeProperties): unknown {
	const { type, name, typeOptions, validateType } = property;
	const choice = choicesOf(property).find(({ value }) => value !== '' && value !== '*');
	if (choice) return choice.value;
	if (typeOptions?.editor === 'codeNodeEditor') return codeSample(property);
	if (typeOptions?.editor === 'sqlEditor') return 'SELECT 1';
	if (type === 'number' || validateType === 'number') return typeOptions?.minValue || 1;
	if (type === 'boolean' || validateType === 'boolean') return false;
	if (type === 'dateTime' || validateType === 'dateTime') return '={{ $now.toISO() }}';
	if (type === 'json' || validateType === 'object') return '{}';
	if (validateType === 'array') return '[]';
	if (validateType === 'string-alphanumeric') return 'my_name';
	if (type === 'color') return '#000000';
	if (name === 'url' || validateType === 'url') return 'https://example.com';
	return validateType ? `={{ $json[${JSON.stringify(name)}] }}` : blank(property);
}

function codeSample({ typeOptions, displayOptions }: INodeProperties): string {
	const perItem = displayOptions?.show?.mode?.includes('runOnceForEachItem');
	if (typeOptions?.editorLanguage === 'python') return perItem ? 'return _item' : 'return _items';
	return perItem ? 'return $input.item;' : 'return $input.all();';
}

/** Either a number, or a formula such as `={{ $nodeVersion >= 2.3 ? 3 : $nodeVersion >= 2.2 ? 2 : 1 }}`. */
function filterVersion({ typeOptions }: INodeProperties, typeVersion: number): number {
	const declared: unknown = isRecord(typeOptions?.filter) ? typeOptions.filter.version : 1;
	if (typeof declared === 'number') return declared;
	const steps = [...String(declared).matchAll(/>=\s*([\d.]+)\s*\?\s*(\d+)/g)];
	return Number(steps.find(([, from]) => typeVersion >= Number(from))?.[2] ?? 1);
}
