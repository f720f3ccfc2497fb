import { AI_PACKAGE } from '../../../catalog';
import { fixed, joined, newNode, type Migration, type Values } from '../../migration';
import { literal } from '../../script/parse';
import { Placeholders, type Definition } from './placeholders';

interface Entry {
	name: string;
	valueProvider: string;
	value?: unknown;
}

/** A part of the request: the word in its parameters' names, its new list, and its old argument. */
const PARTS = [
	{ word: 'Query', list: 'queryParameters', argument: 'qs' },
	{ word: 'Headers', list: 'headerParameters', argument: 'headers' },
	{ word: 'Body', list: 'bodyParameters', argument: 'body' },
];

const UNCHANGED = [
	...['method', 'authentication', 'nodeCredentialType', 'genericAuthType'],
	...['optimizeResponse', 'responseType', 'dataField', 'fieldsToInclude', 'fields', 'cssSelector'],
	...['onlyContent', 'elementsToOmit', 'truncateResponse', 'maxLength'],
];

export const httpTool: Migration = {
	type: `${AI_PACKAGE}.toolHttpRequest`,
	migrate({ node, values }) {
		const definitions = values.placeholderDefinitions as { values?: Definition[] };
		const placeholders = new Placeholders(
			Array.isArray(definitions.values) ? definitions.values : [],
		);
		const parameters: Values = {
			...Object.fromEntries(Object.entries(values).filter(([name]) => UNCHANGED.includes(name))),
			url: placeholders.filled(values.url, 'url'),
		};
		for (const part of PARTS) {
			if (values[`send${part.word}`])
				Object.assign(parameters, sending(part, values, placeholders));
		}
		const description = [values.toolDescription || node.name, ...placeholders.computedDescriptions];
		parameters.toolDescription = joined(description, '\n');
		const notes = placeholders.unused.map(
			(name) => `The placeholder {${name}} was defined and not used, which made the old tool fail.`,
		);
		return {
			// Later versions send a name that is given twice as a list.
			successor: newNode('httpRequestTool', 4.2, { ...parameters, options: {} }),
			// The old tool told the model of a failed request, and the run went on.
			settings: { onError: 'continueRegularOutput' },
			notes: [...notes, 'The request is the same. The model gets the response as a list of items.'],
		};
	},
};

function sending(
	{ word, list, argument }: (typeof PARTS)[number],
	values: Values,
	placeholders: Placeholders,
): Values {
	const [send, specify, json] = [`send${word}`, `specify${word}`, `json${word}`];
	const how = fixed(values[specify], `Specify ${word}`);
	if (how === 'model') {
		const description = `The request's ${word.toLowerCase()}, as names and values`;
		const value = placeholders.required(argument, { name: argument, description, type: 'json' });
		return { [send]: true, [specify]: 'json', [json]: `={{ JSON.stringify(${value}) }}` };
	}
	if (how === 'json') {
		if (!values[json]) return {};
		return { [send]: true, [specify]: 'json', [json]: placeholders.filled(values[json], 'json') };
	}
	const entries = (values[`parameters${word}`] as { values?: Entry[] }).values ?? [];
	const parameters = entries
		.filter(({ name, valueProvider, value }) => name && (valueProvider !== 'fieldValue' || value))
		.map((entry) => ({
			// The new node would nest a field of the body at each dot.
			name:
				word === 'Body' && /^[^=].*[.[]/.test(entry.name) ? `[${literal(entry.name)}]` : entry.name,
			value: valueOf(entry, placeholders),
		}));
	return parameters.length > 0 ? { [send]: true, [list]: { parameters } } : {};
}

function valueOf({ name, valueProvider, value }: Entry, placeholders: Placeholders): unknown {
	if (fixed(valueProvider, 'Value Provided') === 'fieldValue') {
		return placeholders.filled(value, 'text');
	}
	const key = fixed(name, 'Name');
	const isOptional = valueProvider === 'modelOptional';
	return `={{ ${isOptional ? placeholders.optional(key) : placeholders.required(key)} }}`;
}
