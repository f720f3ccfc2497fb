// The old node passed over items that lack the source, and kept an item's other files and fields.
// Convert to File and Extract from File do neither, so most settings become a few lines of code.
import { isExpression } from '../../../common/expression';
import { parsePath } from '../../edit/path';
import { feedersOf } from '../graph';
import { base, cannot, codeNode, fixed, newNode, requireSeparateFiles } from '../migration';
import type { Migration, OldNode, Replacement } from '../migration';
import { settingFields } from '../reshape';
import { asCode } from '../script/expression-code';
import { requireObjectReaders } from '../script/lists';
import { literal } from '../script/parse';

interface Given {
	mode: string;
	setAllData?: boolean;
	convertAllData?: boolean;
	sourceKey: string;
	destinationKey: string;
	options: {
		encoding?: string;
		fileName?: string;
		mimeType?: string;
		addBOM?: boolean;
		stripBOM?: boolean;
		dataIsBase64?: boolean;
		keepAsBase64?: boolean;
		jsonParse?: boolean;
		keepSource?: boolean;
		useRawData?: boolean;
	};
}

type Old = OldNode<Given>;
type Lines = (string | false | undefined)[];

const HANDED = 'newFileSettings';

/** Every item of these has a file. */
const FILE_READERS = ['readBinaryFile', 'readBinaryFiles', 'convertToFile'].map(base);

/** Those in which Node's Buffer does what the old node's library did. */
const ENCODINGS = ['utf8', 'ucs2', 'utf16le', 'latin1', 'binary', 'base64', 'hex'];
const HAS_BOM = ['utf8', 'ucs2', 'utf16le'];

export const moveBinaryData: Migration<Given> = {
	type: base('moveBinaryData'),
	migrate(old) {
		requireSeparateFiles(old.workflow);
		const { mode, options, setAllData, convertAllData } = old.values;
		const { fileName, mimeType, ...switches } = options;
		for (const [name, value] of Object.entries({ mode, setAllData, convertAllData, ...switches })) {
			fixed(value, name);
		}
		if (mode === 'jsonToBinary') return toFile(old);
		if (mode !== 'binaryToJson') throw cannot(`It has no mode "${mode}".`);
		if (!setAllData) return extracting(old) ?? inCode(fromFile(old));
		requireObjectReaders(old.workflow, old.node);
		const notes = ['A file that holds a list, and not an object, now makes the node fail.'];
		return { ...inCode(fromFile(old)), notes };
	},
};

function inCode(lines: Lines): Replacement {
	return { successor: codeNode('each', lines.filter(Boolean).join('\n')) };
}

/** Extract from File does the same where the file cannot be missing, and in any encoding. */
function extracting({ node, workflow, values }: Old): Replacement | undefined {
	const { sourceKey, destinationKey, options } = values;
	const { encoding = 'utf8', stripBOM, keepAsBase64, jsonParse, keepSource } = options;
	const hasFile = feedersOf(workflow, node.name).every(
		({ type, onError, continueOnFail, disabled }) =>
			FILE_READERS.includes(type) && !onError && !continueOnFail && !disabled,
	);
	if (!hasFile && (keepAsBase64 || ENCODINGS.includes(encoding))) return undefined;
	return {
		successor: newNode('extractFromFile', 1.1, {
			operation: keepAsBase64 ? 'binaryToPropery' : jsonParse ? 'fromJson' : 'text',
			binaryPropertyName: sourceKey,
			destinationKey,
			options: { encoding, stripBOM, keepSource: keepSource ? 'both' : 'json' },
		}),
		renamed: { sourceKey: 'binaryPropertyName' },
		notes: hasFile ? [] : ['An item without the file now makes the node fail.'],
	};
}

function fromFile({ values }: Old): Lines {
	const { sourceKey, destinationKey, setAllData, options } = values;
	const encoding = options.keepAsBase64 ? 'base64' : encodingOf(options);
	const strips = HAS_BOM.includes(encoding) && options.stripBOM !== false;
	const value = setAllData || options.jsonParse ? 'JSON.parse(text)' : 'text';
	return [
		'// Reads a file into the item. An item without it is passed over.',
		'const { json, binary = {} } = $input.item;',
		`const source = ${literal(fixed(sourceKey, 'Source Key'))};`,
		'if (!binary[source]) return null;',
		'const bytes = await this.helpers.getBinaryDataBuffer($itemIndex, source);',
		`const text = bytes.toString('${encoding}')${strips ? ".replace(/^\\uFEFF/, '')" : ''};`,
		!options.keepSource && 'delete binary[source];',
		...(setAllData ? [] : assigning(destinationKey, value)),
		`return { json${setAllData ? `: ${value}` : ''}, binary };`,
	];
}

function toFile(old: Old): Replacement {
	// What only an expression can work out is handed over in fields, which the code takes off again.
	const handed: Record<string, string> = {};
	const lines = writing(old, (name, value) => {
		const code = asCode(value);
		if (code === undefined) handed[`${HANDED}.${name}`] = value;
		return code ?? `${HANDED}.${name}`;
	});
	if (Object.keys(handed).length === 0) return inCode(lines);
	const [comment, reading, ...rest] = lines;
	return {
		...inCode([comment, reading, `const { ${HANDED} } = json;`, `delete json.${HANDED};`, ...rest]),
		before: { name: old.nameFor('file settings'), ...settingFields(handed) },
	};
}

function writing({ node, values }: Old, codeFor: (name: string, value: string) => string): Lines {
	const { sourceKey, destinationKey, convertAllData, options } = values;
	const { dataIsBase64, useRawData, addBOM, keepSource, fileName, mimeType } = options;
	const encoding = dataIsBase64 ? 'base64' : encodingOf(options);
	const source = convertAllData ? 'json' : `json${stepsOf(sourceKey, 'Source Key').join('?.')}`;
	const isRaw = dataIsBase64 || (useRawData && !convertAllData);
	const rawText = dataIsBase64
		? 'value'
		: "typeof value === 'object' ? JSON.stringify(value) : String(value)";
	const JSON_TYPE = "'application/json'";
	const rawType = dataIsBase64
		? 'undefined'
		: `(typeof value === 'object' ? ${JSON_TYPE} : undefined)`;
	const usualType = isRaw && node.typeVersion > 1 ? rawType : JSON_TYPE;
	const name = codeFor('fileName', fileName ?? '');
	const ownType = mimeType && codeFor('mimeType', mimeType);
	const type = isExpression(mimeType) ? `${ownType} || ${usualType}` : ownType || usualType;
	const bom = addBOM && HAS_BOM.includes(encoding) ? "'\\uFEFF' + " : '';
	return [
		'// Turns data into a file. An item without it is passed over.',
		'const { json, binary = {} } = $input.item;',
		`const value = ${source};`,
		!convertAllData && 'if (value === undefined) return null;',
		`const text = ${isRaw ? rawText : 'JSON.stringify(value)'};`,
		`const fileName = ${name};`,
		`const mimeType = ${type};`,
		`const bytes = Buffer.from(${bom}text, '${encoding}');`,
		'const file = await this.helpers.prepareBinaryData(bytes, fileName, mimeType);',
		node.typeVersion > 1 &&
			"file.fileName ||= ['file', file.fileExtension].filter(Boolean).join('.');",
		`binary[${codeFor('destinationKey', destinationKey)}] = file;`,
		!keepSource && !convertAllData && `delete ${source};`,
		`return { json${convertAllData && !keepSource ? ': {}' : ''}, binary };`,
	];
}

function encodingOf({ encoding }: Given['options']): string {
	if (!encoding || ENCODINGS.includes(encoding)) return encoding || 'utf8';
	throw cannot(`A Code node cannot use its encoding, ${encoding}.`);
}

/** `a.b[0]` as `["a"]`, `["b"]` and `[0]`. */
function stepsOf(key: string, label: string): string[] {
	return parsePath(fixed(key, label)).map((step) => `[${literal(step)}]`);
}

function assigning(key: string, value: string): string[] {
	const steps = stepsOf(key, 'Destination Key');
	return steps.map((_, index) => {
		const place = `json${steps.slice(0, index + 1).join('')}`;
		const next = steps[index + 1];
		return next
			? `${place} ??= ${/^\["?\d+"?\]$/.test(next) ? '[]' : '{}'};`
			: `${place} = ${value};`;
	});
}
