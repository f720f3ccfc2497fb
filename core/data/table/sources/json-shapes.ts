export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
	typeof value === 'object' && value !== null && !Array.isArray(value);

const ITEM_KEYS = ['json', 'binary', 'pairedItem', 'error', 'index'];
const LIST_NAMES = /^(?:data|items|rows|records|results?|values?|entries|list|features|hits)$/i;
const DEEPEST_LIST = 4;
const ENTITY_FIELDS = 6;

/** Takes off n8n's item wrapper, and the `row` that Extract From File puts a headerless row in. */
export function unwrapped(record: unknown): unknown {
	if (!isObject(record)) return record;
	if (isObject(record.json) && Object.keys(record).every((key) => ITEM_KEYS.includes(key))) {
		return unwrapped(record.json);
	}
	return Array.isArray(record.row) && Object.keys(record).length === 1 ? record.row : record;
}

/** Of these, Facebook's figures for the parts of one action cannot be added. */
const RATES = /cost_per|ctr|roas|rate|avg/;

/** Facebook's `[{ action_type: 'purchase', value: '3' }]` as `{ purchase: '3' }`. */
export function byActionType(name: string, list: unknown): JsonObject | undefined {
	if (!Array.isArray(list) || list.length === 0) return undefined;
	if (!list.every((pair) => isObject(pair) && typeof pair.action_type === 'string'))
		return undefined;
	if (!list.some((pair) => 'value' in pair)) return undefined;
	const values = new Map<string, unknown>();
	for (const { action_type: type, value = null } of list) {
		// A breakdown, by device say, lists a type once for each part.
		const sum = RATES.test(name) ? NaN : Number(values.get(type)) + Number(value);
		const both = Number.isNaN(sum) ? `${values.get(type)}, ${value}` : +sum.toPrecision(15);
		values.set(type, values.has(type) ? both : value);
	}
	return Object.fromEntries(values);
}

export interface InnerRows {
	rows: unknown[];
	/** Where the list stood, if it was one thing among others and so a choice. */
	chosenPath?: string;
}

/** The rows inside a lone record, such as the `data` of an API's answer. */
export function innerRows(record: unknown): InnerRows | undefined {
	if (!isObject(record)) return undefined;
	const lists = listsIn(record, []).sort((a, b) => b.rows.length - a.rows.length);
	if (lists.length === 0) return transposed(record);
	const [{ rows, path, parent }] = lists;
	const named = LIST_NAMES.test(path[path.length - 1]);
	const alone = Object.keys(record).length === 1;
	if (rows.length < 2 && !named && !alone) return undefined;
	if (isEntity(record)) return undefined;
	const header = Array.isArray(rows[0]) && (parent.columns ?? parent.headers ?? parent.fields);
	const names = Array.isArray(header)
		? [header.map((each) => (isObject(each) ? each.name : each))]
		: [];
	const obvious = named || (alone && lists.length === 1);
	return { rows: [...names, ...rows], chosenPath: obvious ? undefined : path.join('.') };
}

/** One order among its lines is read as it would be among other orders. */
function isEntity(record: JsonObject): boolean {
	const keys = Object.keys(record);
	return (
		keys.some((key) => /^(?:id|Id|[A-Z][a-z]+ID)$/.test(key)) &&
		keys.filter((key) => typeof record[key] !== 'object').length >= ENTITY_FIELDS
	);
}

function listsIn(
	parent: JsonObject,
	above: string[],
): { rows: unknown[]; path: string[]; parent: JsonObject }[] {
	return Object.entries(parent).flatMap(([key, value]) => {
		const path = [...above, key];
		if (isObject(value)) return path.length < DEEPEST_LIST ? listsIn(value, path) : [];
		if (
			!Array.isArray(value) ||
			byActionType(key, value) ||
			/^(?:columns|headers|fields)$/.test(key)
		)
			return [];
		const holdsRows =
			value.length > 0 ? value.every((row) => typeof row === 'object') : LIST_NAMES.test(key);
		return holdsRows ? [{ rows: value, path, parent }] : [];
	});
}

/** Columns as lists of one length, or as objects keyed 0, 1, 2 as pandas writes them. */
function transposed(record: JsonObject): InnerRows | undefined {
	const columns = Object.values(record).map((value) => {
		if (Array.isArray(value)) return value as unknown[];
		return isObject(value) && Object.keys(value).every((key) => /^\d+$/.test(key))
			? Object.values(value)
			: [];
	});
	const length = columns[0]?.length ?? 0;
	if (length < 2 || columns.some((column) => column.length !== length)) return undefined;
	const names = Object.keys(record);
	const row = (index: number): JsonObject =>
		Object.fromEntries(names.map((name, at) => [name, columns[at][index]]));
	return { rows: Array.from({ length }, (_, index) => row(index)) };
}
