// The nodes whose source, in n8n 2.41, touches nothing but their items. Whatever is not listed
// here, a later version or another operation included, is never run.
import { BASE_PACKAGE } from '../../catalog';
import type { WorkflowNode } from '../../catalog/workflow';
import { own } from '../../../common/json';

export type Values = Record<string, unknown>;

/** The body of an async function, or of one that compares `a` with `b`. */
export type CodeKind = 'script' | 'comparison';

export interface PureNode {
	/** The newest version that was read. */
	upTo: number;
	/** For each of these parameters that the node has, the values with which it is pure. */
	only?: Record<string, string[]>;
	/** With this choice it reads the clock or draws lots, so a replay prefers the record. */
	varies?: [parameter: string, value: string];
	/** The parameter that holds JavaScript, and what n8n runs it as. */
	code?: [parameter: string, CodeKind];
}

const words = (text: string): string[] => text.split(' ');
const SORTING = {
	varies: ['type', 'random'],
	code: ['code', 'comparison'],
} satisfies Partial<PureNode>;
const SORT_TYPES = words('simple random code');

const PURE: Record<string, PureNode> = {
	aggregate: { upTo: 1 },
	aiTransform: { upTo: 1, code: ['jsCode', 'script'] },
	code: { upTo: 2, only: { language: ['javaScript'] }, code: ['jsCode', 'script'] },
	compareDatasets: { upTo: 2.3 },
	compression: { upTo: 1.1, only: { operation: words('compress decompress') } },
	convertToFile: {
		upTo: 1.1,
		only: { operation: words('csv html iCal toJson ods rtf toText xls xlsx toBinary') },
	},
	// The other actions take a key.
	crypto: { upTo: 2, only: { action: words('hash generate') }, varies: ['action', 'generate'] },
	dateTime: { upTo: 2, varies: ['operation', 'getCurrentDate'] },
	// It writes to the execution, which goes with the copy.
	executionData: { upTo: 1.1, only: { operation: ['save'] } },
	extractFromFile: {
		upTo: 1.1,
		only: {
			operation: words('csv html fromIcs fromJson ods pdf rtf text xml xls xlsx binaryToPropery'),
		},
	},
	filter: { upTo: 2.3 },
	function: { upTo: 1, code: ['functionCode', 'script'] },
	functionItem: { upTo: 1, code: ['functionCode', 'script'] },
	html: {
		upTo: 1.2,
		only: { operation: words('generateHtmlTemplate extractHtmlContent convertToHtmlTable') },
	},
	htmlExtract: { upTo: 1 },
	iCal: { upTo: 1, only: { operation: ['createEventFile'] } },
	if: { upTo: 2.3 },
	itemLists: {
		upTo: 3.1,
		only: {
			operation: words(
				'aggregateItems concatenateItems limit removeDuplicates sort splitOutItems summarize',
			),
			type: SORT_TYPES,
		},
		...SORTING,
	},
	limit: { upTo: 1 },
	markdown: { upTo: 1 },
	// Not by SQL: the engine of that mode can read files and addresses, and only n8n's sandbox stops it.
	merge: {
		upTo: 3.2,
		only: {
			mode: words(
				'append combine chooseBranch keepKeyMatches mergeByIndex mergeByKey multiplex passThrough removeKeyMatches wait',
			),
		},
	},
	moveBinaryData: { upTo: 1.1 },
	noOp: { upTo: 1 },
	readPDF: { upTo: 1 },
	// The other operations keep a history in n8n's database.
	removeDuplicates: { upTo: 2, only: { operation: ['removeDuplicateInputItems'] } },
	renameKeys: { upTo: 1 },
	set: { upTo: 3.5 },
	sort: { upTo: 1, only: { type: SORT_TYPES }, ...SORTING },
	splitInBatches: { upTo: 3 },
	splitOut: { upTo: 1 },
	spreadsheetFile: { upTo: 2, only: { operation: words('fromFile toFile') } },
	stopAndError: { upTo: 1 },
	summarize: { upTo: 1.1 },
	switch: { upTo: 3.4 },
	xml: { upTo: 1 },
};

/** The name of one of n8n's base nodes, or nothing for any other package's. */
export function baseName({ type }: Pick<WorkflowNode, 'type'>): string {
	return type.startsWith(`${BASE_PACKAGE}.`) ? type.slice(BASE_PACKAGE.length + 1) : '';
}

/** How the node is pure, or why it is not taken to be. `values` are its resolved parameters. */
export function purityOf(node: WorkflowNode, values: Values): PureNode | string {
	const pure = own(PURE, baseName(node));
	if (!pure) return 'it may have an effect outside';
	if (!(node.typeVersion <= pure.upTo))
		return `version ${node.typeVersion} is not known to be pure`;
	for (const [name, choices] of Object.entries(pure.only ?? {})) {
		if (name in values && !choices.includes(values[name] as string)) {
			return `its ${name} ${JSON.stringify(values[name])} is not known to be pure`;
		}
	}
	return pure;
}
