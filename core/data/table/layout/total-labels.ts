import { BLANK } from '../grid/raw-column';
import type { Job } from '../job';
import { IS_STATISTIC, IS_TOTAL, MENTIONS_TOTAL, SURELY_TOTAL } from '../words';
import type { Rows } from './rows';
import type { Shape } from './shape';

const LONGEST_LABEL = 120;
const STATISTICS_AT_END = 6;

/** `exact` is "Total"; `partial` is "East Total" or "Total Energies"; `none` has only figures. */
type Wording = 'exact' | 'partial' | 'none' | 'statistic';

interface Mention {
	wording: Wording;
	/** -1 where there is no label. */
	column: number;
}

/** A row that may be a total. Arithmetic decides. */
export interface Candidate extends Mention {
	/** Its position among the rows. */
	at: number;
	row: number;
	label: string;
	/** It lacks something that every record has, or its wording leaves no doubt. */
	unlikeRecords: boolean;
}

export async function totalCandidates(shape: Shape, rows: Rows, job: Job): Promise<Candidate[]> {
	const { grid } = shape;
	const keys = shape.usual.filter((column) => shape.columns[column].kind !== 'number');
	const mentions = await labelledRows(shape, rows, job);
	await addUnlabelledRows(mentions, shape, keys, rows, job);

	const suspects = new Set([...mentions.keys()].map((at) => rows[at]));
	const records = shape.sample.filter((row) => !suspects.has(row) && shape.isOrdinary(row));
	const required = keys.filter(
		(key) => records.filter((row) => grid.isBlank(row, key)).length <= records.length * 0.05,
	);
	const lastColumn = mainBlockEnd(shape);

	const candidates = [...mentions].flatMap(([at, { wording, column }]) => {
		const row = rows[at];
		const incomplete = required.some((key) => grid.isBlank(row, key));
		// A pivot table beside the data has totals of its own, on the rows of real records.
		if (column > lastColumn && !incomplete) return [];
		const label = column < 0 ? '' : grid.columns[column].textAt(row);
		const misplaced = column >= 0 && shape.columns[column].kind !== 'text';
		const unlikeRecords =
			incomplete || misplaced || (wording === 'exact' && SURELY_TOTAL.test(label));
		return [{ at, row, wording, label, column, unlikeRecords }];
	});
	// Where "Total" is a category, a gap in some of its rows means no more than in any other.
	for (const group of groupsOf(
		candidates,
		({ wording, column, label }) => wording === 'exact' && `${column} ${label}`,
	)) {
		const unlike = group.filter(({ unlikeRecords }) => unlikeRecords);
		if (group.length > 3 && unlike.length * 3 < group.length)
			for (const each of unlike) each.unlikeRecords = false;
	}
	return candidates.sort((a, b) => a.at - b.at);
}

/** Candidates by a key, leaving out those that have none. */
export function groupsOf(
	candidates: Candidate[],
	keyOf: (candidate: Candidate) => string | false,
): Candidate[][] {
	const groups = new Map<string, Candidate[]>();
	for (const candidate of candidates) {
		const key = keyOf(candidate);
		if (key === false) continue;
		if (!groups.has(key)) groups.set(key, []);
		groups.get(key)?.push(candidate);
	}
	return [...groups.values()];
}

/** The last usual column before an empty one that follows the figures. */
function mainBlockEnd({ columns, usual }: Shape): number {
	const firstFigure = columns.findIndex(({ kind }) => kind === 'number');
	const gap = columns.findIndex(({ filled }, column) => column > firstFigure && filled === 0);
	return usual.findLast((column) => gap < 0 || column < gap) ?? columns.length;
}

/** By position among the rows. */
async function labelledRows({ grid }: Shape, rows: Rows, job: Job): Promise<Map<number, Mention>> {
	const mentions = new Map<number, Mention>();
	for (const [column, raw] of grid.columns.entries()) {
		const byCode = new Map<number, Mention>();
		for (const code of await raw.search(MENTIONS_TOTAL, job)) {
			const label = raw.text(code);
			if (label.length <= LONGEST_LABEL)
				byCode.set(code, { wording: IS_TOTAL.test(label) ? 'exact' : 'partial', column });
		}
		await job.inSlices(byCode.size > 0 ? rows.length : 0, (from, to) => {
			for (let at = from; at < to; at++) {
				const mention = byCode.get(raw.codeAt(rows[at]));
				const earlier = mention && mentions.get(at);
				if (mention && (!earlier || (earlier.wording === 'partial' && mention.wording === 'exact')))
					mentions.set(at, mention);
			}
		});
	}
	return mentions;
}

async function addUnlabelledRows(
	mentions: Map<number, Mention>,
	shape: Shape,
	keys: number[],
	rows: Rows,
	job: Job,
): Promise<void> {
	const { grid } = shape;
	const add = (at: number, wording: Wording, column = -1): void => {
		if (!mentions.has(at)) mentions.set(at, { wording, column });
	};
	const labelling = (keys.length > 0 ? keys : shape.usual.slice(0, 1)).map(
		(column) => grid.columns[column],
	);
	const blanksIn = (row: number): number =>
		labelling.filter((column) => column.codeAt(row) === BLANK).length;
	await job.inSlices(labelling.length > 0 ? rows.length : 0, (from, to) => {
		for (let at = from; at < to; at++) {
			if (labelling[0].codeAt(rows[at]) === BLANK && blanksIn(rows[at]) === labelling.length)
				add(at, 'none');
		}
	});
	for (let at = Math.max(2, rows.length - STATISTICS_AT_END); at < rows.length; at++) {
		const column = grid.texts(rows[at]).findIndex((text) => IS_STATISTIC.test(text));
		if (column >= 0) add(at, 'statistic', column);
	}
	// A first or last row may name the report or count its lines beside the sums.
	for (const at of [0, rows.length - 1]) {
		const lacksFirst = labelling[0]?.codeAt(rows[at]) === BLANK;
		if (lacksFirst || blanksIn(rows[at]) * 2 > labelling.length) add(at, 'none');
	}
}
