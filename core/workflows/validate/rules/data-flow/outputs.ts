// The top-level fields of a node's items, where they are known without running it.
import type { ESTree } from 'meriyah';

import { AI_PACKAGE, BASE_PACKAGE } from '../../../catalog';
import { isExpression } from '../../../../common/expression';
import { isRecord } from '../../../../common/records';
import { valueAt } from '../../../edit/path';
import type { NodeModel } from '../../model/types';
import { propertiesOf, returnsIn } from '../code-node';

type Fields = string[] | undefined;
type Values = Record<string, unknown>;

const base = (name: string): string => `${BASE_PACKAGE}.${name}`;

const WEBHOOK = [
	'body',
	'headers',
	'params',
	'query',
	'webhookUrl',
	'executionMode',
	'jwtPayload',
	'user',
];
const SCHEDULE = [
	'timestamp',
	'Readable date',
	'Readable time',
	'Day of week',
	'Year',
	'Month',
	'Day of month',
	'Hour',
	'Minute',
	'Second',
	'Timezone',
];

const OUTPUTS = new Map<string, (values: Values, node: NodeModel) => Fields>([
	[base('webhook'), () => WEBHOOK],
	[base('scheduleTrigger'), () => SCHEDULE],
	[base('errorTrigger'), () => ['execution', 'workflow', 'trigger']],
	[base('formTrigger'), formFields],
	[base('set'), setFields],
	[base('aggregate'), aggregatedFields],
	[base('code'), (_, node) => returnedFields(node)],
	[`${AI_PACKAGE}.agent`, agentFields],
	[`${AI_PACKAGE}.chainLlm`, chainFields],
]);

export function ownFieldsOf(node: NodeModel): Fields {
	const fieldsOf = node.description && OUTPUTS.get(node.type);
	if (!fieldsOf) return undefined;
	const { onError = 'stopWorkflow', continueOnFail } = node.json;
	// A failure that is let pass gives an item of another shape.
	if (onError !== 'stopWorkflow' || continueOnFail) return undefined;
	return fieldsOf(node.parameters.values, node);
}

/** Undefined unless every name is fixed text. */
function namesIn(entries: unknown, nameOf: (entry: Values) => unknown): Fields {
	if (!Array.isArray(entries) || !entries.every(isRecord)) return undefined;
	const names = entries.map(nameOf);
	return names.every((name) => typeof name === 'string' && !isExpression(name))
		? (names as string[])
		: undefined;
}

function partsOf(path: string): string[] {
	return path.split(/\[['"]?|['"]?\]|\./).filter(Boolean);
}

function formFields({ formFields: fields }: Values): Fields {
	const entries = valueAt(fields, ['values']);
	const names = ['fieldLabel', 'fieldName', 'elementName'].map((key) =>
		namesIn(entries, (entry) => entry[key] ?? ''),
	);
	if (names.includes(undefined)) return undefined;
	return [
		...(names.flat() as string[]).filter(Boolean),
		'submittedAt',
		'formMode',
		'formQueryParameters',
		'user',
		'headers',
	];
}

function subNodesOf({ incoming }: NodeModel, type: string): NodeModel[] {
	return incoming.filter((link) => link.type === type).map((link) => link.from);
}

function agentFields({ agent = 'toolsAgent' }: Values, node: NodeModel): Fields {
	const isPlain = agent === 'toolsAgent' && subNodesOf(node, 'ai_outputParser').length === 0;
	return isPlain ? ['output', 'intermediateSteps'] : undefined;
}

function chainFields(_: Values, node: NodeModel): Fields {
	if (subNodesOf(node, 'ai_outputParser').length > 0) return undefined;
	// The answer of a model that is set to JSON or to thinking is parsed, and becomes the item.
	const answersInText = ({ description, incoming, json }: NodeModel): boolean =>
		!!description &&
		incoming.length === 0 &&
		!/json|thinking|"=/i.test(JSON.stringify(json.parameters));
	return subNodesOf(node, 'ai_languageModel').every(answersInText) ? ['text'] : undefined;
}

function setFields(values: Values, { json }: NodeModel): Fields {
	const names = json.typeVersion < 3 ? namesOfOldSet(values) : namesOfSet(values);
	// A name is a path unless dot notation is off, so both readings count.
	return names?.flatMap((name) => [name, ...partsOf(name).slice(0, 1)]);
}

function namesOfOldSet({ keepOnlySet, values }: Values): Fields {
	if (keepOnlySet !== true || !isRecord(values)) return undefined;
	return namesIn(Object.values(values).flat(), (entry) => entry.name);
}

function namesOfSet(values: Values): Fields {
	const { mode, includeOtherFields, include, assignments, fields, jsonOutput } = values;
	if ((includeOtherFields ?? include !== 'none') !== false) return undefined;
	if (mode === 'raw') return typeof jsonOutput === 'string' ? keysOfJson(jsonOutput) : undefined;
	const entries = valueAt(assignments, ['assignments']) ?? valueAt(fields, ['values']);
	return mode === 'manual' ? namesIn(entries, (entry) => entry.name) : undefined;
}

/** A number that stands for each `{{ }}`, in a string or out of one. */
const GAP = '-0.0e0';

function keysOfJson(text: string): Fields {
	const filled = isExpression(text) ? text.slice(1).replace(/\{\{[^{}]*\}\}/g, GAP) : text;
	try {
		const parsed: unknown = JSON.parse(filled);
		const keys = isRecord(parsed) ? Object.keys(parsed) : undefined;
		return keys?.some((key) => key.includes(GAP) || key.includes('{{')) ? undefined : keys;
	} catch {
		return undefined;
	}
}

function aggregatedFields({ aggregate, destinationFieldName, fieldsToAggregate }: Values): Fields {
	const entries =
		aggregate === 'aggregateAllItemData'
			? [{ outputFieldName: destinationFieldName }]
			: valueAt(fieldsToAggregate, ['fieldToAggregate']);
	const names = namesIn(entries, (entry) => entry.outputFieldName || entry.fieldToAggregate);
	return names?.flatMap((name) => [name, ...partsOf(name)]);
}

function returnedFields({ scripts }: NodeModel): Fields {
	const returns = returnsIn(scripts[0]?.body ?? []);
	const items = returns.flatMap(({ argument }) =>
		argument?.type === 'ArrayExpression' ? argument.elements : [argument],
	);
	const keys = items.map(keysOfItem);
	return keys.length === 0 || keys.includes(undefined) ? undefined : (keys.flat() as string[]);
}

function keysOfItem(item: ESTree.Node | null | undefined): Fields {
	const outer = item?.type === 'ObjectExpression' ? propertiesOf(item) : undefined;
	const json = outer?.get('json') ?? item;
	const inner = outer && json?.type === 'ObjectExpression' ? propertiesOf(json) : undefined;
	return inner && [...inner.keys()];
}
