// Checks each candidate against the block of rows next to it.
import type { Job } from '../job';
import { mostlyAgrees, type Ledger } from './ledger';
import type { Rows } from './rows';
import type { Shape } from './shape';
import type { Candidate } from './total-labels';

const MOST_BLOCKS = 60;
/** Comparisons in all, so that a million candidates each look only at the nearest blocks. */
const EFFORT = 500_000;
const ROWS_A_SLICE = 1024;

/** `whole`: it adds up all of a table too long for that to be chance. */
export type Proof = 'whole' | 'block';

export interface Evidence {
	shape: Shape;
	rows: Rows;
	ledger: Ledger;
	candidates: Candidate[];
}

/** Where a block of rows may begin: the sums of the records before it, and their number. */
interface Boundary {
	at: number;
	count: number;
	sums: number[];
}

/** The candidates that equal a block above or below them, by position among the rows. */
export async function proveByBlocks(evidence: Evidence, job: Job): Promise<Map<number, Proof>> {
	const proofs = new Map<number, Proof>();
	await sweep(evidence, proofs, 1, job);
	if (proofs.size < evidence.candidates.length) await sweep(evidence, proofs, -1, job);
	return proofs;
}

/** Goes down the rows for totals under their blocks, or up them for totals over their blocks. */
async function sweep(
	evidence: Evidence,
	proofs: Map<number, Proof>,
	direction: 1 | -1,
	job: Job,
): Promise<void> {
	const { rows, ledger, candidates } = evidence;
	const byPosition = new Map(candidates.map((candidate) => [candidate.at, candidate]));
	const reach = Math.min(MOST_BLOCKS, Math.ceil(EFFORT / candidates.length));
	const first = direction > 0 ? 0 : rows.length - 1;
	const sums = ledger.zeros();
	const origin: Boundary = { at: first, count: 0, sums: [...sums] };
	let boundaries = [origin];
	let count = 0;

	const mark = (at: number): void => {
		if (boundaries[boundaries.length - 1].count < count)
			boundaries.push({ at, count, sums: [...sums] });
		if (boundaries.length > MOST_BLOCKS * 20)
			boundaries = [origin, ...boundaries.slice(-MOST_BLOCKS)];
	};
	const prove = (candidate: Candidate): void => {
		const blockFrom = (start: Boundary): Block => ({
			start: start.at,
			count: count - start.count,
			sums: sums.map((sum, column) => sum - start.sums[column]),
			whole: start === origin && count > 3 && count * 2 > rows.length,
		});
		const start = [origin, ...boundaries.slice(-reach)].findLast((each) =>
			addsUp(evidence, candidate, blockFrom(each)),
		);
		if (!start) return;
		proofs.set(candidate.at, blockFrom(start).whole ? 'whole' : 'block');
		// A total further on covers this block whole or not at all.
		boundaries.length = boundaries.lastIndexOf(start) + 1;
	};
	const visit = (at: number): void => {
		// A blank row or a heading starts a block too.
		if (Math.abs(rows[at] - rows[at - direction]) > 1 || ledger.isZero(at)) mark(at);
		const candidate = byPosition.get(at);
		if (candidate && !proofs.has(at)) prove(candidate);
		const isTotal =
			candidate &&
			(proofs.has(at) ||
				candidate.wording === 'statistic' ||
				(candidate.wording === 'exact' && candidate.unlikeRecords));
		if (!isTotal && !ledger.isZero(at)) {
			ledger.addRow(sums, at);
			count++;
		}
		if (candidate) mark(at + direction);
	};
	const visitRange = (from: number, to: number): void => {
		for (let step = from; step < to; step++) visit(first + step * direction);
	};
	await job.inSlices(rows.length, visitRange, ROWS_A_SLICE);
}

interface Block {
	start: number;
	/** Its rows with figures. */
	count: number;
	sums: number[];
	whole: boolean;
}

/** The weaker the wording, the more the figures and the layout have to show. */
function addsUp(evidence: Evidence, candidate: Candidate, block: Block): boolean {
	const { ledger, shape, rows } = evidence;
	const { wording, unlikeRecords, at } = candidate;
	const { count } = block;
	if (count === 0 || wording === 'statistic') return false;
	const agreement = ledger.compare(
		ledger.figuresAt(at),
		block.sums,
		wording === 'none' ? Math.min(count, 4) : count,
	);
	if (agreement.matching === 0) return false;
	if (block.whole) return true;
	const convincing = count > 1 || agreement.matching === agreement.stated;
	if (wording === 'exact') return convincing || unlikeRecords;
	if (wording === 'none')
		return count > 1 && mostlyAgrees(agreement) && (at > block.start || at === 0);
	if (unlikeRecords || namesItsBlock(evidence, candidate, block.start)) return convincing;
	// "Total Energies", in a row as complete as any other.
	const onlyLabel =
		shape.usual.filter((column) => shape.columns[column].kind !== 'number').length === 1;
	const expected = onlyLabel && (at === rows.length - 1 || evidence.candidates.length > 1);
	return count > 1 && (agreement.matching > 1 || count > 3 || expected);
}

/** "East Total" under the rows of East. */
function namesItsBlock(
	{ shape, rows }: Evidence,
	{ label, at }: Candidate,
	start: number,
): boolean {
	const words = ` ${label.toLowerCase()} `;
	const beside = [start, at + Math.sign(start - at)].flatMap((position) =>
		shape.grid.texts(rows[position]),
	);
	return beside.some(
		(text) => text !== '' && text !== label && words.includes(` ${text.toLowerCase()} `),
	);
}
