import { BLANK } from '../grid/raw-column';
import type { Job } from '../job';
import { IS_STATISTIC, IS_TOTAL, MENTIONS_TOTAL, SURELY_TOTAL } from '../words';
import type { Rows } from './rows';
import type { Shape } from './shape';

const LONGEST_LABEL = 120;
const STATISTICS_AT_END = 6;

/** A row that may be a total. Arithmetic decides. */
export interface Candidate {
	/** Its position among the rows. */
	at: number;
	row: number;
	/** `exact` is "Total"; `partial` is "East Total" or "Total Energies"; `none` has only figures. */
	wording: 'exact' | 'partial' | 'none' | 'statistic';
	label: string;
	column: number;
	/** It lacks something that every record has, or its wording leaves no doubt. */
	unlikeRecords: boolean;
}

export async function totalCandidates(shape: Shape, rows: Rows, job: Job): Promise<Candidate[]> {
	const { grid } = shape;
	const found = new Map<number, Candidate>();
	const keys = shape.usual.filter((column) => shape.columns[column].kind !== 'number');
	const required = keys.filter((column) => shape.columns[column].filled >= 0.6);
	const add = (at: number, wording: Candidate['wording'], column: number): void => {
		if (found.get(at)?.wording === 'exact' || (found.has(at) && wording !== 'exact')) return;
		const row = rows[at];
		const label = column < 0 ? '' : grid.columns[column].textAt(row);
		const unlikeRecords =
			required.some((key) => grid.isBlank(row, key)) ||
			(column >= 0 && (shape.columns[column].kind !== 'text' || !shape.usual.includes(column))) ||
			(wording === 'exact' && SURELY_TOTAL.test(label));
		found.set(at, { at, row, wording, label, column, unlikeRecords });
	};

	for (const [index, column] of grid.columns.entries()) {
		const wordings = new Map<number, Candidate['wording']>();
		for (const code of await column.search(MENTIONS_TOTAL, job)) {
			const label = column.text(code);
			if (label.length <= LONGEST_LABEL)
				wordings.set(code, IS_TOTAL.test(label) ? 'exact' : 'partial');
		}
		if (wordings.size === 0) continue;
		await job.inSlices(rows.length, (from, to) => {
			for (let at = from; at < to; at++) {
				const wording = wordings.get(column.codeAt(rows[at]));
				if (wording) add(at, wording, index);
			}
		});
	}

	const labelling = (keys.length > 0 ? keys : shape.usual.slice(0, 1)).map(
		(column) => grid.columns[column],
	);
	const isBlankLabel = (row: number): boolean =>
		labelling.every((column) => column.codeAt(row) === BLANK);
	await job.inSlices(labelling.length > 0 ? rows.length : 0, (from, to) => {
		for (let at = from; at < to; at++) if (isBlankLabel(rows[at])) add(at, 'none', -1);
	});
	for (let at = Math.max(2, rows.length - STATISTICS_AT_END); at < rows.length; at++) {
		const column = grid.texts(rows[at]).findIndex((text) => IS_STATISTIC.test(text));
		if (column >= 0) add(at, 'statistic', column);
		// A last row that names the report or counts its lines, and has nothing else but sums.
		else if (
			at === rows.length - 1 &&
			required.filter((key) => grid.isBlank(rows[at], key)).length * 2 > required.length
		)
			add(at, 'none', -1);
	}
	return [...found.values()].sort((a, b) => a.at - b.at);
}
