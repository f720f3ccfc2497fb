import { labelsOf } from '../build';
import { LabelPool } from '../grid/label-pool';
import { TEXT_TAG } from '../grid/styles';
import type { Labels, TextColumn } from '../types';
import type { Task } from './draft';
import { commonestSpellings } from './spellings';

/** Up to this many labels are kept as strings, which is quicker for those who read them often. */
const FEW_LABELS = 4096;

export async function textColumnOf(task: Task): Promise<TextColumn> {
	const { cells, job } = task;
	const commonest = commonestSpellings(task);
	const { raw, uses, rows } = cells;
	const distinct = new LabelPool(raw.pool);
	const labelOf = new Int32Array(uses.length).fill(-1);
	const codes = new Int32Array(rows.length);
	// Row by row, so that labels are numbered in the order in which the table shows them.
	await job.inSlices(rows.length, (from, to) => {
		for (let at = from; at < to; at++) {
			const code = raw.codeAt(rows[at]);
			if (labelOf[code] < 0 && uses[code] > 0) {
				const entry = commonest.size > 0 ? (commonest.get(code) ?? code) : code;
				labelOf[code] =
					raw.pool.tag(entry) === TEXT_TAG
						? distinct.addFrom(raw.pool, entry)
						: distinct.addText(raw.text(entry), TEXT_TAG);
			}
			codes[at] = labelOf[code];
		}
	});
	return { name: cells.name, kind: 'text', codes, labels: labelsIn(distinct), invalidCount: 0 };
}

function labelsIn(pool: LabelPool): Labels {
	if (pool.size <= FEW_LABELS)
		return labelsOf(Array.from({ length: pool.size }, (_, code) => pool.text(code)));
	pool.close();
	return { size: pool.size, get: (code) => pool.text(code) };
}
