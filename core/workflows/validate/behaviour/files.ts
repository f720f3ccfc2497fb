// The binary fields that the items on a link can have.
import type { ESTree } from 'meriyah';

import { isExpression } from '../../../common/expression';
import { isRecord } from '../../../common/records';
import type { NodeModel, WholeLink, WorkflowModel } from '../model/types';
import { propertiesOf } from '../rules/code-node';
import { chosenInput, mergeModeOf } from './branches';
import { codeOutputOf, type CodeOutput } from './code-items';
import { fileNamesOf } from './file-fields';
import {
	forgives,
	isErrorLink,
	isOpaque,
	kinds,
	passesItemsOn,
	roleOf,
	setting,
	waitsForSomeone,
} from './kinds';
import { onAll, traced, type Trace } from './trace';

export interface Files {
	/** A `#` at the end of a name stands for a number, and a `*` for a number or nothing. */
	names: string[];
	/** The last node that did not hand on what it was given, and the links that it was given on. */
	origin: NodeModel;
	before: WholeLink[];
	/** False where it rests on what app nodes do as a rule, or on a Manual Trigger, which a caller can feed. */
	isCertain: boolean;
}

/** What one node does. An undefined name is one that is not known. */
interface Effect {
	keeps: boolean;
	makes?: unknown[];
	removes?: unknown;
	isGuess?: boolean;
	/** Where the items bring a file along, it is taken not to fetch one, and so to drop them. */
	isPlainCall?: boolean;
}

const KEEPS: Effect = { keeps: true };
const DROPS: Effect = { keeps: false };
const FILE_ADDRESS =
	/^=\s*\{\{|download|file|export|media|content|image|photo|audio|speech|video|render|screenshot|remove|resize|compress|edit|convert|pdf|csv|xlsx|zip|png|jpe?g|mp[34]/i;
const KEEPING = kinds('renameKeys readPDF writeBinaryFile functionItem ai.sentimentAnalysis');
const DROPPING = kinds(`
	summarize markdown xml html htmlExtract scheduleTrigger cron interval errorTrigger emailSend
	rssFeedRead ai.chainLlm ai.agent`);
/** Some or all of their operations give back the items that they were given. */
const MAY_KEEP = kinds(`
	redis mqtt rabbitmq git ftp coda quickbase microsoftSql postgres crateDb questDb timescaleDb
	compareDatasets`);

export function hasFile({ names }: Files, wanted: string): boolean {
	return names.some((name) =>
		/[#*]$/.test(name)
			? wanted.startsWith(name.slice(0, -1)) &&
				(name.endsWith('#') ? /^\d+$/ : /^(_?\d+)?$/).test(wanted.slice(name.length - 1))
			: name === wanted,
	);
}

export const filesOn: Trace<Files> = traced((link, workflow) => {
	const { from: origin } = link;
	const effect = effectOf(origin);
	if (!effect || workflow.json.settings?.binaryMode === 'combined') return undefined;
	const { makes = [], removes, isGuess } = effect;
	if (!makes.every((name) => typeof name === 'string' && !isExpression(name))) return undefined;
	const names = makes as string[];
	const before = linksKept(link, workflow);

	if (isErrorLink(link) && origin.kind === 'httpRequest')
		return { names: [], origin, before, isCertain: false };
	// A node that fails as a whole hands on its input, where it is set to go on.
	const mayFail = forgives(origin) || isErrorLink(link);
	if (!effect.keeps && !isErrorLink(link))
		return { names, origin, before, isCertain: !isGuess && !mayFail };

	const given = onAll(before, filesOn, workflow);
	if (!given) return undefined;
	const kept = given.flatMap((files) => files.names);
	if (effect.isPlainCall && kept.length > 0 && !isErrorLink(link))
		return { names: [], origin, before, isCertain: false };
	const isRemoved = kept.includes(removes as string);
	return {
		...(isRemoved ? { origin, before } : given[0]),
		names: [...new Set([...kept.filter((name) => name !== removes), ...names])],
		isCertain: !isGuess && !mayFail && given.every((files) => files.isCertain),
	};
});

function linksKept(link: WholeLink, { routes }: WorkflowModel): WholeLink[] {
	const chosen = chosenInput(link.from);
	return routes
		.linksBefore(link)
		.filter(({ targetIndex }) => targetIndex === (chosen ?? targetIndex));
}

const marked = (prefix: unknown, mark: string): unknown =>
	typeof prefix === 'string' ? prefix + mark : undefined;
const numbered = (prefix: unknown): unknown => marked(prefix, '#');

function effectOf(node: NodeModel): Effect | undefined {
	const role = roleOf(node);
	const get = (path: string): unknown => setting(node, path);
	if (passesItemsOn(node) || KEEPING.has(role)) return KEEPS;
	if (waitsForSomeone(node)) return undefined;
	if (DROPPING.has(role)) return DROPS;
	switch (role) {
		case 'manualTrigger':
			return { keeps: false, isGuess: true };
		case 'webhook':
			return get('httpMethod') === 'GET' && !get('options.rawBody') ? DROPS : undefined;
		case 'formTrigger':
			return effectOfForm(get('formFields.values'));
		case 'ai.chatTrigger':
			return { keeps: false, makes: ['data#'], isGuess: true };
		case 'set':
			return effectOfSet(node);
		case 'code':
		case 'function':
			return effectOfCode(codeOutputOf(node));
		case 'dateTime':
			return { keeps: node.json.typeVersion < 2 || !!get('options.includeInputFields') };
		case 'crypto':
			return { keeps: get('binaryData') !== true };
		case 'aggregate':
			return get('options.includeBinaries') ? undefined : DROPS;
		case 'splitOut':
			return {
				keeps: !!get('options.includeBinary') || /\$binary|^=/.test(String(get('fieldToSplitOut'))),
			};
		case 'merge':
			return {
				keeps: !['combineBySql', 'wait'].includes(mergeModeOf(node)) && get('output') !== 'empty',
			};
		case 'convertToFile':
		case 'iCal':
			return { keeps: false, makes: [get('binaryPropertyName')] };
		case 'spreadsheetFile':
			return get('operation') === 'toFile'
				? { keeps: false, makes: [get('binaryPropertyName')] }
				: DROPS;
		case 'extractFromFile':
			if (!/^(pdf|text|xml|from|binary)/.test(String(get('operation')))) return DROPS;
			if (/binary|both|^=/.test(String(get('options.keepSource')))) return KEEPS;
			return { keeps: true, removes: get('binaryPropertyName') };
		case 'moveBinaryData':
			if (get('mode') === 'jsonToBinary') return { keeps: true, makes: [get('destinationKey')] };
			return get('options.keepSource') ? KEEPS : { keeps: true, removes: get('sourceKey') };
		case 'readWriteFile':
			if (get('operation') !== 'read') return KEEPS;
			return { keeps: false, makes: [get('options.dataPropertyName') || 'data'] };
		case 'editImage':
			return {
				keeps: true,
				makes: [get('options.destinationKey') || get('dataPropertyName') || 'data'],
			};
		case 'compression':
			if (get('operation') === 'decompress')
				return { keeps: false, makes: [numbered(get('outputPrefix'))] };
			if (get('outputFormat') !== 'gzip')
				return { keeps: false, makes: [get('binaryPropertyOutput')] };
			return {
				keeps: false,
				makes: [marked(get('binaryPropertyOutput') ?? get('outputPrefix'), '*')],
			};
		case 'httpRequest':
			return effectOfRequest(node);
		default:
			return isOpaque(node) ? undefined : effectOfApp(node);
	}
}

function effectOfForm(fields: unknown = []): Effect | undefined {
	if (!Array.isArray(fields) || !fields.every(isRecord)) return undefined;
	const labels = fields
		.filter(({ fieldType }) => fieldType === 'file' || isExpression(fieldType))
		.flatMap(({ fieldName, fieldLabel }) => [fieldName, fieldLabel].filter(Boolean));
	if (labels.some(isExpression)) return undefined;
	return {
		keeps: false,
		makes: labels.map((label) => marked(String(label).replace(/\W/g, '_'), '*')),
	};
}

function effectOfSet(node: NodeModel): Effect {
	const { typeVersion } = node.json;
	const get = (path: string): unknown => setting(node, path);
	if (typeVersion < 3) return { keeps: get('keepOnlySet') !== true };
	if (typeVersion < 3.4) return { keeps: !!get('options.includeBinary') };
	const assignments = [get('assignments.assignments')].flat().filter(isRecord);
	return {
		keeps: !!get('includeOtherFields') && get('options.stripBinary') !== true,
		makes: assignments.filter(({ type }) => type === 'binary').map(({ name }) => name),
	};
}

function effectOfCode(code: CodeOutput | undefined): Effect | undefined {
	if (!code || code.items.length === 0 || code.items.includes('unknown')) return undefined;
	const { source, items } = code;
	const mentions = source.match(/\bbinary\b/g)?.length ?? 0;
	if (items.includes('given')) return mentions === 0 ? KEEPS : undefined;
	if (/binary['"]?\]?((\.\w+|\[[^\]]*\])*)\s*(\?\?|\|\|)?=(?![=>])|Object\.assign/.test(source))
		return undefined;
	const effect: Required<Pick<Effect, 'keeps' | 'makes'>> = { keeps: false, makes: [] };
	for (const item of items) {
		const binary = typeof item === 'string' ? undefined : binaryOf(item);
		if (!binary) continue;
		const names = binary.type === 'ObjectExpression' ? propertiesOf(binary) : undefined;
		if (names) effect.makes.push(...names.keys());
		else if (isBinaryOfInput(binary, source)) effect.keeps = true;
		else return undefined;
	}
	return effect;
}

function binaryOf({ properties }: ESTree.ObjectExpression): ESTree.Node | undefined {
	const own = properties.filter((each) => each.type === 'Property');
	const values = propertiesOf({ type: 'ObjectExpression', properties: own });
	// A computed key may be any.
	return values ? values.get('binary') : own[0];
}

function isBinaryOfInput(value: ESTree.Node, source: string): boolean {
	const isRead =
		value.type === 'MemberExpression' &&
		'name' in value.property &&
		value.property.name === 'binary';
	return isRead && !/\$(\(|node\b|items\b)/.test(source);
}

function effectOfRequest(node: NodeModel): Effect {
	const get = (path: string): unknown => setting(node, path);
	const format = get('responseFormat') ?? get('options.response.response.responseFormat');
	if (['json', 'text', 'string'].includes(String(format))) return DROPS;
	const name =
		get('dataPropertyName') ?? get('options.response.response.outputPropertyName') ?? 'data';
	if (format === 'file') return { keeps: true, makes: [name] };
	// Left to itself it goes by the answer, which only the request can hint at.
	if (['PUT', 'PATCH', 'DELETE'].includes(String(get('method'))))
		return { keeps: false, isGuess: true };

	const url = String(get('url'));
	const isPlainCall = /upload/i.test(url) || !FILE_ADDRESS.test(`${url} ${node.name}`);
	return { keeps: true, makes: [name], isPlainCall };
}

/** An app node gives the service's answer in place of the item, and a file only where it is set to. */
function effectOfApp(node: NodeModel): Effect | undefined {
	const { fields } = node.parameters;
	const operation = String(setting(node, 'operation'));
	const isAsked = fields.some(
		({ property: { name }, value }) =>
			(/download|binary/i.test(name) &&
				value !== false &&
				name !== 'binaryData' &&
				!name.startsWith('binaryProperty')) ||
			(/^(format|output|responseFormat)$/.test(name) &&
				/resolved|raw|binary|file|csv|xlsx|^=/.test(String(value))),
	);
	const fetches =
		isAsked ||
		/download|attachment|screenshot|export|generate|edit$|To(Video|Speech)|^=/i.test(operation);
	const makes = [
		...fileNamesOf(node, 'makes'),
		...(fetches ? fileNamesOf(node, 'makesSeveral').map(numbered) : []),
	];
	if (fetches && makes.length === 0) return undefined;
	// Most downloads add to the files that the item has.
	return {
		keeps: !node.isTrigger && (makes.length > 0 || MAY_KEEP.has(node.kind)),
		makes,
		isGuess: true,
	};
}
