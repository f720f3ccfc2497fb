// Items and outputs as a user or an agent gives them.
import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import type { Item, Part } from './stand-in';

const FORMS = ['each', 'runs', 'branches', 'fail'];
const ITEM_KEYS = ['json', 'binary', 'pairedItem', 'index'];

/** One item or a list, each plain or as `{ json, binary }`. `what` names them in an error. */
export function itemsIn(given: unknown, what: string): Item[] {
	return [given].flat().map((entry) => {
		if (!isRecord(entry)) {
			throw new ClearsightError(
				`${what} holds ${JSON.stringify(entry)?.slice(0, 40)}, which is not an item`,
				'Give an object for each item, such as [{"id": 1}].',
			);
		}
		const { json, binary } = entry;
		const isWrapped = isRecord(json) && Object.keys(entry).every((key) => ITEM_KEYS.includes(key));
		return isWrapped ? { json, binary: filesIn(binary, () => false) } : { json: entry };
	});
}

/** An `id` points at a file in n8n's storage, and stays only where `mayKeep` says so. */
export function filesIn(binary: unknown, mayKeep: (id: string) => boolean): unknown {
	if (!isRecord(binary)) return undefined;
	const files = Object.entries(binary).map(([field, file]) => {
		const { id, ...rest } = isRecord(file) ? file : ({} as Record<string, unknown>);
		return [field, !id || mayKeep(String(id)) ? file : { ...rest, data: '' }];
	});
	return Object.fromEntries(files);
}

export function suppliedPart(given: unknown, node: string): Part {
	const what = `The output given for "${node}"`;
	const [form, ...others] = isRecord(given) ? Object.keys(given) : [];
	if (!FORMS.includes(form) || others.length > 0) return { always: itemsIn(given, what) };
	const value = (given as Record<string, unknown>)[form];
	if (form === 'fail') return { fails: String(value) };
	if (form === 'each') return { each: itemsIn(value, what) };
	const lists = [value].flat().map((entry) => itemsIn(entry, what));
	if (form === 'runs') return { runs: lists };
	return { always: lists.flatMap((items, index) => items.map((item) => ({ ...item, index }))) };
}
