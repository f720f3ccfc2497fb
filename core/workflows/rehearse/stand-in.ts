// `giveOutput` is copied as text into a Code node, so it uses nothing from outside itself.

export interface Item {
	json: Record<string, unknown>;
	binary?: unknown;
	pairedItem?: { item: number } | { item: number }[];
	/** The node's output that it leaves by. It is the one further key that n8n lets an item have. */
	index?: number;
}

/** What a node was given once, and what it gave. */
export interface Exchange {
	input: unknown[];
	output: Item[];
}

/** All that a stand-in knows. It takes the first of these sources that it has. */
export interface Part {
	fails?: string;
	passesOn?: true;
	each?: Item[];
	always?: Item[];
	runs?: Item[][];
	/** Recorded for single items. */
	byItem?: Exchange[];
	/** Recorded for all the items of a run, where n8n did not say which gave what. */
	byRun?: Exchange[];
	/** No later node takes or reads its output, so it can do without one. */
	isUnread?: boolean;
	/** Where a failure leaves, if the node goes on after one. */
	errorOutput?: number;
	hasSeveralOutputs?: boolean;
}

/** The field in which an item carries its call's values to the stand-in. */
export const CALL_FIELD = 'clearsightCall';
export const NEEDS_OUTPUT = 'clearsightNeedsOutput';

/** `memory` lasts from one run of the node to the next, so that no exchange is used twice. */
export function giveOutput(
	part: Part,
	called: Item[],
	runIndex: number,
	memory: { used?: string },
): Item[] {
	const items = called.map(({ json: { clearsightCall, ...json }, binary }, at) => ({
		json,
		binary,
		at,
		error: clearsightCall ? part.fails : json.error,
	}));
	const sound = items.filter(({ error }) => error === undefined);
	const used: Record<string, boolean> = JSON.parse(memory.used ?? '{}');

	function leaves(value: unknown, path = ''): string[] {
		if (typeof value !== 'object' || value === null) return [`${path}=${JSON.stringify(value)}`];
		return Object.entries(value).flatMap(([key, entry]) => leaves(entry, `${path}.${key}`));
	}

	/** For each input the exchange that had the same, or else the free one that is most like it. */
	function match(
		kind: string,
		exchanges: Exchange[],
		inputs: unknown[][],
	): (Exchange | undefined)[] {
		const holders = new Map<string, number[]>();
		const marksOf = (input: unknown[]): string[] => {
			const marks = input.flatMap((json) => leaves(json)).sort();
			return [`all ${marks.join()}`, ...marks];
		};
		exchanges.forEach(({ input }, id) => {
			for (const mark of marksOf(input)) {
				if (!holders.has(mark)) holders.set(mark, []);
				holders.get(mark)?.push(id);
			}
		});
		const take = (id = -1): Exchange | undefined => {
			used[kind + id] = true;
			return exchanges[id];
		};
		const marks = inputs.map(marksOf);
		const same = marks.map(([all]) => take(holders.get(all)?.find((id) => !used[kind + id])));
		return same.map((exchange, at) => {
			// Where its own is used up, another's would be no better than a guess.
			if (exchange || holders.has(marks[at][0])) return exchange;
			const scores = new Map<number, number>();
			// A value that many items have says little, and would take long to count.
			for (const ids of marks[at].map((mark) => holders.get(mark) ?? [])) {
				for (const id of ids.length > 50 ? [] : ids) {
					if (!used[kind + id]) scores.set(id, (scores.get(id) ?? 0) + 1 / ids.length);
				}
			}
			const [best] = [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
			return take(best?.[0] ?? exchanges.findIndex((_, id) => !used[kind + id]));
		});
	}

	function lacking(at: number): Item[] {
		if (part.isUnread) return [];
		throw new Error(`clearsightNeedsOutput ${at}`);
	}
	const from = (output: Item[], at: number): Item[] =>
		output.map((item) => ({ ...item, pairedItem: { item: at } }));
	function fromAll(output: Item[]): Item[] {
		const place = (at: number): { item: number } => ({ item: (sound[at] ?? sound[0]).at });
		return output.map((item, at) => {
			const sources = item.pairedItem ?? { item: output.length === sound.length ? at : 0 };
			const pairs = [sources].flat().map((source) => place(source.item));
			return { ...item, pairedItem: pairs.length === 1 ? pairs[0] : pairs };
		});
	}

	function answer(): Item[] {
		const { each, byItem = [], byRun = [] } = part;
		if (sound.length === 0) return [];
		if (part.passesOn) return sound.flatMap(({ json, binary, at }) => from([{ json, binary }], at));
		if (each) return sound.flatMap(({ at }) => from(each, at));
		const given = part.always ?? part.runs?.[runIndex];
		if (given) return fromAll(given);
		if (byRun.length > 0) {
			const [exchange] = match('run', byRun, [sound.map(({ json }) => json)]);
			return exchange ? fromAll(exchange.output) : lacking(0);
		}
		return match(
			'item',
			byItem,
			sound.map(({ json }) => [json]),
		).flatMap((exchange, at) =>
			exchange ? from(exchange.output, sound[at].at) : lacking(sound[at].at),
		);
	}

	const failed = items.filter(({ error }) => error !== undefined);
	if (failed.length > 0 && part.errorOutput === undefined) throw new Error('It was told to fail');
	const output = [
		...answer(),
		...failed.flatMap(({ json, error, at }) =>
			from([{ json: { ...(part.errorOutput ? json : {}), error }, index: part.errorOutput }], at),
		),
	];
	memory.used = JSON.stringify(used);
	return output.map(({ json, binary, pairedItem, index = 0 }) => ({
		json,
		pairedItem,
		...(binary ? { binary } : {}),
		...(part.hasSeveralOutputs ? { index } : {}),
	}));
}
