// What one field of the items on a link holds.
import { isExpression } from '../../../common/expression';
import { memo } from '../../../common/memo';
import { isRecord } from '../../../common/records';
import type { NodeModel, Script, Text, WholeLink, WorkflowModel } from '../model/types';
import { ownFieldsOf } from '../rules/data-flow/outputs';
import { fieldReadIn } from '../rules/items';
import { chosenInput, isMerge, mergeModeOf } from './branches';
import { codeOutputOf } from './code-items';
import { valueReturned } from './code-values';
import {
	isErrorLink,
	isOpaque,
	kinds,
	passesItemsOn,
	roleOf,
	setting,
	waitsForSomeone,
} from './kinds';

export type Value = { origin: NodeModel } & (
	| { is: 'absent' | 'number' | 'list' | 'object' }
	/** Text whose samples are all that it can be. */
	| { is: 'fixed'; samples: string[] }
	/** Text of unknown content; `prose` is written by a model or a person, or taken from a document. */
	| { is: 'text' | 'prose' }
	/** What an outside service or a caller gives under that name, if anything. */
	| { is: 'outside' }
);

/** Where each node puts text that nobody controls. */
const PROSE: [kinds: RegExp, path: RegExp][] = [
	[/^ai\.(chatTrigger|manualChatTrigger)$/, /^chatInput$/],
	[/^ai\.(agent|openAiAssistant)$/, /^output$/],
	[/^ai\.chain/, /^(text|(response|output)(\.text)?)$/],
	[
		/^(ai\.(openAi|anthropic|googleGemini|ollama|moonshot|minimax|alibabaCloud)|openAi|perplexity)$/,
		/(^|\.)(text|content)$/,
	],
	[/^(extractFromFile|readPDF)$/, /^text$/],
	[
		/^(gmail|emailReadImap|microsoftOutlook)/,
		/^(text|html|textPlain|textHtml|textAsHtml|subject|Subject|snippet|bodyPreview)$/,
	],
	[/^html$/, /^(html|table)$/],
	[/^errorTrigger$/, /\.(message|stack|description)$/],
];

/** They give back records or messages whose fields are the user's own, or the very items they were given. */
const OPEN_ENDED =
	/^(httpRequest|graphql|splitOut|extractFromFile|spreadsheetFile|moveBinaryData|xml|html|renameKeys|compareDatasets|ftp|git|coda|dataTable|googleSheets|microsoft(Excel|Sql)|airtable|baserow|nocoDb|seaTable|grist|supabase|postgres|mySql|mongoDb|oracle|snowflake|redis|mqtt|rabbitmq|amqp|kafka|sse|awsDynamoDb|elasticsearch|googleBigQuery|googleFirebase|editImage|readWriteFile|compression|writeBinaryFile|readBinaryFile|ai\.)/;
const ADDING = kinds('crypto markdown ai.sentimentAnalysis');

/** `path` holds the keys from the item's JSON inwards. Undefined where it is not known. */
export function valueOn(
	link: WholeLink,
	path: string[],
	workflow: WorkflowModel,
): Value | undefined {
	return new Search(workflow).on(link, path);
}

/** The value of a `{{ }}` that only reads a field, for the node that it stands in. */
export function valueRead(
	script: Script,
	node: NodeModel,
	workflow: WorkflowModel,
): Value | undefined {
	return new Search(workflow).read(script, node);
}

const PLAIN_READ = /^\s*\$(\w|\??\.|\[\d+\]|\(\)|[[(]('[^']*'|"[^"]*")[\])])*\s*$/;
/** What leaves text as hard to paste as it was: a method such as trim(), or a fixed fallback. */
const STILL_TEXT =
	/\??\.(trim|toString|to(Upper|Lower)Case)\(\)|\s*(\|\||\?\?)\s*('[^']*'|"[^"]*")\s*$/g;

/** The node and the keys that a `{{ }}` reads, if it does no more than that. A list's index is `0`. */
export function plainPathOf({
	uses,
	source,
}: Script): { from?: string; path: string[] } | undefined {
	const read =
		uses.length === 1 && PLAIN_READ.test(source.replace(STILL_TEXT, ''))
			? fieldReadIn(uses[0])
			: undefined;
	const call = read?.steps.findIndex((step) => step.args) ?? -1;
	if (
		!read ||
		(call >= 0 && /\(\)/.test(source.replace(STILL_TEXT, '').replace(/^[^]*json\b/, '')))
	)
		return undefined;
	const steps = call < 0 ? read.steps : read.steps.slice(0, Math.max(0, call - 1));
	return steps.length > 0
		? { from: read.from, path: steps.map(({ key }) => key ?? '0') }
		: undefined;
}

class Search {
	private readonly known = new Map<WholeLink, Map<string, Value | undefined>>();
	private fuel = 200;

	constructor(private readonly workflow: WorkflowModel) {}

	read(script: Script, node: NodeModel): Value | undefined {
		const read = plainPathOf(script);
		if (!read) return undefined;
		const { routes, byName } = this.workflow;
		if (read.from === undefined) return this.onAll(routes.linksInto(node), read.path);
		const link = byName.get(read.from)?.outgoing.find((each) => each.type === 'main');
		return link && this.on(link, read.path);
	}

	on(link: WholeLink, path: string[]): Value | undefined {
		const known = memo(this.known, link, () => new Map<string, Value | undefined>());
		const key = path.join('.');
		const { pinData } = this.workflow.json;
		if (!known.has(key) && this.fuel-- > 0 && !(pinData && Object.hasOwn(pinData, link.source))) {
			// Unknown while it is being worked out, which is also the answer for a cycle.
			known.set(key, undefined);
			known.set(key, this.madeBy(link, path));
		}
		return known.get(key);
	}

	/** Of several ways, those without the field say nothing about what it holds on the others. */
	private onAll(links: WholeLink[], path: string[]): Value | undefined {
		const values = links.map((link) => this.on(link, path));
		const present = values.filter((value) => value?.is !== 'absent');
		if (present.length === 0) return values[0];
		return (
			present.find((value) => value?.is === 'prose') ??
			(present.length === 1 ? present[0] : undefined)
		);
	}

	private madeBy(link: WholeLink, path: string[]): Value | undefined {
		const { from: origin } = link;
		const role = roleOf(origin);
		const chosen = chosenInput(origin);
		const given = (keys = path): Value | undefined => {
			const links = this.workflow.routes.linksBefore(link);
			return this.onAll(
				links.filter(({ targetIndex }) => targetIndex === (chosen ?? targetIndex)),
				keys,
			);
		};
		if (isErrorLink(link)) return path[0] === 'error' ? undefined : given();
		if (passesItemsOn(origin)) return given();
		if (isMerge(origin)) return mergeModeOf(origin) === 'combineBySql' ? undefined : given();
		if (role === 'set') return this.assigned(origin, path, given);
		const code = codeOutputOf(origin);
		if (code) return valueReturned(code, path, origin, given);
		if (isOpaque(origin) || waitsForSomeone(origin)) return undefined;
		if (isProse(origin, path)) return { origin, is: 'prose' };

		const fields = role === 'manualTrigger' ? [] : ownFieldsOf(origin);
		if (fields && !fields.includes(path[0])) return { origin, is: 'absent' };
		if (role === 'aggregate') return path.length === 1 ? { origin, is: 'list' } : undefined;
		if (
			role === 'dateTime' &&
			/Date$/.test(path[0]) &&
			path[0] === setting(origin, 'outputFieldName') &&
			setting(origin, 'operation') !== 'formatDate'
		)
			return { origin, is: 'text' };
		if (
			role === 'extractFromFile' &&
			setting(origin, 'operation') === 'text' &&
			!setting(origin, 'options.keepSource')
		)
			return { origin, is: 'absent' };
		if (role === 'formTrigger') return formValue(origin, path);
		if (JSON.stringify(origin.json.parameters ?? {}).includes(`"${path[0]}"`)) return undefined;
		if (
			ADDING.has(role) ||
			(role === 'dateTime' && setting(origin, 'options.includeInputFields') !== false)
		) {
			const value = given();
			return value?.is === 'absent' || role !== 'dateTime' ? value : undefined;
		}
		return { origin, is: 'outside' };
	}

	private assigned(
		node: NodeModel,
		path: string[],
		given: () => Value | undefined,
	): Value | undefined {
		const { includeOtherFields, include, keepOnlySet, mode, values } = node.parameters.values;
		if (mode === 'raw') {
			const fields = ownFieldsOf(node);
			return fields && !fields.includes(path[0])
				? { origin: node, is: 'absent' }
				: rawValue(node, path);
		}
		const entries = isRecord(values)
			? Object.entries(values).flatMap(([type, list]) =>
					[list].flat().map((entry) => ({ type, ...(entry as object) })),
				)
			: [setting(node, 'assignments.assignments') ?? setting(node, 'fields.values') ?? []].flat();
		if (!entries.every(isRecord) || entries.some(({ name }) => isExpression(name)))
			return undefined;
		const named = (entries as Record<string, unknown>[]).filter(
			({ name }) => String(name).split(/[.[]/)[0] === path[0] || name === path[0],
		);
		if (named.length === 0) {
			const keeps =
				node.json.typeVersion < 3 ? !keepOnlySet : (includeOtherFields ?? include !== 'none');
			const listed = String(setting(node, 'includeFields') ?? setting(node, 'excludeFields') ?? '');
			if (isExpression(listed) || listed.includes('.')) return undefined;
			const isListed = listed.split(',').some((name) => name.trim() === path[0]);
			return keeps && isListed === (include === 'selected')
				? given()
				: { origin: node, is: 'absent' };
		}
		const entry = named.reverse().find(({ name }) => name === path.join('.'));
		return entry && this.valueOfEntry(entry, node);
	}

	private valueOfEntry(entry: Record<string, unknown>, origin: NodeModel): Value | undefined {
		const type = String(entry.type ?? 'string').replace(/Value$/, '');
		if (type === 'number' || type === 'boolean') return { origin, is: 'number' };
		if (type === 'array' || type === 'object')
			return { origin, is: type === 'array' ? 'list' : type };
		const value = entry.value ?? entry.stringValue;
		if (type !== 'string' || value === undefined) return undefined;
		if (!isExpression(value)) return { origin, is: 'fixed', samples: [String(value)] };
		const text = origin.texts.find((each) => each.value === value);
		return text && this.valueOfText(text, origin);
	}

	private valueOfText({ between, scripts }: Text, origin: NodeModel): Value | undefined {
		const around = between.join('');
		if (scripts.length === 0) return { origin, is: 'fixed', samples: [around] };
		const parts = scripts.map((script) => this.read(script, origin));
		// Set writes a list or an object as JSON when it makes text of it.
		if (scripts.length === 1 && !around)
			return /^(absent|list|object)$/.test(parts[0]?.is ?? '') ? undefined : parts[0];
		if (/^\s*[[{"]/.test(around)) return undefined;
		const prose = parts.find((part) => part?.is === 'prose');
		if (prose || /["\n]/.test(around)) return prose ?? { origin, is: 'prose' };
		return /[a-z]/i.test(around) ? { origin, is: 'text' } : undefined;
	}
}

/** Whether a node that reaches outside gives only fields of its own, so that it has no room for ours. */
export function hasOwnFields(node: NodeModel): boolean {
	return (
		node.kind !== 'ai.chatTrigger' &&
		node.kind !== 'ai.manualChatTrigger' &&
		(!OPEN_ENDED.test(node.kind) ||
			/^ai\.(agent|chain|openAi|anthropic|googleGemini|vectorStore|memory)/.test(node.kind))
	);
}

function isProse(node: NodeModel, path: string[]): boolean {
	const isParsed =
		node.incoming.some((link) => link.type === 'ai_outputParser') ||
		setting(node, 'jsonOutput') === true;
	if (isParsed) return false;
	if (node.kind === 'markdown') return path.join('.') === setting(node, 'destinationKey');
	if (node.kind === 'extractFromFile' && /^(text|xml)$/.test(String(setting(node, 'operation'))))
		return path.join('.') === setting(node, 'destinationKey');
	return PROSE.some(([kind, key]) => kind.test(node.kind) && key.test(path.join('.')));
}

function formValue(origin: NodeModel, [key]: string[]): Value | undefined {
	const field = [setting(origin, 'formFields.values')]
		.flat()
		.filter(isRecord)
		.find(({ fieldLabel, fieldName }) => key === fieldLabel || key === fieldName);
	const type = field && String(field.fieldType ?? 'text');
	if (type === 'textarea' || type === 'number')
		return { origin, is: type === 'number' ? type : 'prose' };
	return type === 'text' || type === 'email' ? { origin, is: 'text' } : undefined;
}

function rawValue(origin: NodeModel, path: string[]): Value | undefined {
	let value: unknown;
	try {
		value = JSON.parse(String(setting(origin, 'jsonOutput')));
	} catch {
		return undefined;
	}
	for (const key of path) value = (value as Record<string, unknown> | undefined)?.[key];
	if (typeof value === 'string') return { origin, is: 'fixed', samples: [value] };
	if (typeof value !== 'object' || !value)
		return value === undefined ? undefined : { origin, is: 'number' };
	return { origin, is: Array.isArray(value) ? 'list' : 'object' };
}
