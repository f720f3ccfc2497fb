import type { Job } from '../job';
import { inRows, quoted } from '../wording';
import { Ledger, mostlyAgrees } from './ledger';
import { outlineParents } from './outline';
import type { Rows } from './rows';
import type { Shape } from './shape';
import { totalCandidates, type Candidate } from './total-labels';

const MOST_BLOCKS = 60;

export interface Totals {
	/** Rows that add up others. */
	confirmed: number[];
	/** Rows that can only be totals, though the rows here do not add up to them. */
	mismatched: number[];
	/** Group rows of an outline, which hold the sum of the rows under them. */
	parents: number[];
}

/** Where a block of rows may begin: the sums of the records before it, and their number. */
interface Boundary {
	at: number;
	count: number;
	sums: number[];
}

export async function findTotals(shape: Shape, rows: Rows, job: Job): Promise<Totals> {
	const candidates = rows.length > 1 ? await totalCandidates(shape, rows, job) : [];
	const ledger = await Ledger.of(
		shape,
		rows,
		candidates.map(({ row }) => row),
		job,
	);
	if (ledger.columns.length === 0) return { confirmed: [], mismatched: [], parents: [] };

	const check = new TotalCheck(shape, rows, ledger, candidates);
	await check.sweep(1, job);
	await check.sweep(-1, job);
	check.settleCategories();
	const open = check.open().filter(({ wording }) => wording === 'exact');
	const grand = open.find(({ at }) => at === 0 || at === rows.length - 1);
	const parents = grand ? outlineParents(ledger, rows.length, grand.at, check.confirmed) : [];
	if (grand && parents.length > 0) check.confirmed.add(grand.at);
	check.confirmStatistics();

	const mismatched = check.open().filter((candidate) => check.isStaleTotal(candidate));
	const stale = new Set(mismatched);
	const kept = open.filter(
		(candidate) =>
			!check.confirmed.has(candidate.at) &&
			!stale.has(candidate) &&
			ledger.figuresAt(candidate.at).some(Boolean),
	);
	if (kept.length > 0) {
		job.warn(
			`${quoted(kept[0].label)} is kept as data, because the other rows do not add up to it: ` +
				`${inRows(shape.grid.rowSet(kept.map(({ row }) => row)))}. If it is a total, sums count it twice.`,
		);
	}
	return {
		confirmed: [...check.confirmed].map((at) => rows[at]),
		mismatched: mismatched.map(({ row }) => row),
		parents: parents.map((at) => rows[at]),
	};
}

class TotalCheck {
	/** Positions among the rows. */
	readonly confirmed = new Set<number>();
	private readonly byPosition: Map<number, Candidate>;

	constructor(
		private readonly shape: Shape,
		private readonly rows: Rows,
		private readonly ledger: Ledger,
		private readonly candidates: Candidate[],
	) {
		this.byPosition = new Map(candidates.map((candidate) => [candidate.at, candidate]));
	}

	open(): Candidate[] {
		return this.candidates.filter(({ at }) => !this.confirmed.has(at));
	}

	/** Goes down the rows for totals under their blocks, or up them for totals over their blocks. */
	async sweep(direction: 1 | -1, job: Job): Promise<void> {
		const { rows, ledger } = this;
		const sums = ledger.zeros();
		const first = direction > 0 ? 0 : rows.length - 1;
		const boundaries: Boundary[] = [{ at: first, count: 0, sums: [...sums] }];
		let count = 0;
		const mark = (at: number): void => {
			if (boundaries[boundaries.length - 1].count < count)
				boundaries.push({ at, count, sums: [...sums] });
		};
		const visit = (at: number): void => {
			// A blank row or a heading starts a block too.
			if (
				Math.abs(rows[at] - rows[at - direction]) > 1 ||
				ledger.columns.every((values) => values[at] === 0)
			)
				mark(at);
			const candidate = this.byPosition.get(at);
			if (candidate && !this.confirmed.has(at)) {
				const nearest = Math.max(1, boundaries.length - MOST_BLOCKS);
				const start = [boundaries[0], ...boundaries.slice(nearest)].findLast((boundary) =>
					this.addsUp(candidate, boundary, count - boundary.count, sums, direction),
				);
				if (start) {
					this.confirmed.add(at);
					boundaries.length = boundaries.lastIndexOf(start) + 1;
				}
			}
			if (this.confirmed.has(at) || (candidate?.wording === 'exact' && candidate.unlikeRecords))
				return mark(at + direction);
			ledger.addRow(sums, at);
			count++;
			if (candidate) mark(at + direction);
		};
		await job.inSlices(
			this.open().length > 0 ? rows.length : 0,
			(from, to) => {
				for (let step = from; step < to; step++) visit(first + step * direction);
			},
			1024,
		);
	}

	/** The weaker the wording, the more the figures and the layout have to show. */
	private addsUp(
		candidate: Candidate,
		start: Boundary,
		count: number,
		sums: number[],
		direction: number,
	): boolean {
		const { wording, unlikeRecords, at } = candidate;
		if (count === 0 || wording === 'statistic') return false;
		const block = sums.map((sum, column) => sum - start.sums[column]);
		const agreement = this.ledger.compare(
			this.ledger.figuresAt(at),
			block,
			wording === 'none' ? Math.min(count, 4) : count,
		);
		if (agreement.matching === 0) return false;
		if (wording === 'exact')
			return count > 1 || unlikeRecords || agreement.matching === agreement.stated;
		const atEdge = at === 0 || at === this.rows.length - 1;
		if (wording === 'none')
			return (
				count > 1 &&
				((atEdge && count > 3) || (mostlyAgrees(agreement) && (direction > 0 || atEdge)))
			);
		if (this.namesItsBlock(candidate, start.at)) return true;
		if (unlikeRecords) return count > 1 || agreement.matching === agreement.stated;
		// "Total Energies" in a row as complete as any other.
		return count > 1 && (agreement.matching > 1 || count > 3 || atEdge);
	}

	/** "East Total" under the rows of East. */
	private namesItsBlock({ label, at }: Candidate, start: number): boolean {
		const beside = [start, at + Math.sign(start - at)].flatMap((position) =>
			this.shape.grid.texts(this.rows[position]),
		);
		return beside.some(
			(text) => text.length > 0 && text !== label && ` ${label} `.includes(` ${text} `),
		);
	}

	/**
	 * In statistics, "Total" is a category like any other, with a row for every group. Such rows
	 * stand or fall together, by most of their blocks or by their sum over the whole table.
	 */
	settleCategories(): void {
		const groups = new Map<string, Candidate[]>();
		for (const candidate of this.candidates) {
			if (candidate.wording === 'none' || candidate.unlikeRecords) continue;
			const key = `${candidate.column} ${candidate.label}`;
			if (!groups.has(key)) groups.set(key, []);
			groups.get(key)?.push(candidate);
		}
		for (const group of groups.values()) {
			if (group.length < 2) continue;
			const proved = group.filter(({ at }) => this.confirmed.has(at)).length;
			const areTotals =
				proved * 2 > group.length || (group[0].wording === 'exact' && this.equalsTheRest(group));
			for (const { at } of group) this.confirmed[areTotals ? 'add' : 'delete'](at);
		}
	}

	private equalsTheRest(group: Candidate[]): boolean {
		const stated = this.ledger.zeros();
		for (const { at } of group) this.ledger.addRow(stated, at);
		const { sums, count } = this.records(new Set(group.map(({ at }) => at)));
		return this.ledger.compare(stated, sums, count).matching > 0;
	}

	/** "Average" and the like at the end: next to a total, or equal to the mean. */
	confirmStatistics(): void {
		const statistics = this.candidates.filter(({ wording }) => wording === 'statistic');
		if (statistics.length === 0) return;
		const positions = new Set(statistics.map(({ at }) => at));
		const { sums, count } = this.records(positions);
		const means = sums.map((sum) => sum / count);
		const isSummary = (at: number): boolean => positions.has(at) || this.confirmed.has(at);
		let first = this.rows.length;
		while (isSummary(first - 1)) first--;
		const tail = statistics.filter(({ at }) => at >= first);
		const besideTotal = tail.length < this.rows.length - first;
		if (
			besideTotal ||
			(count > 2 &&
				tail.some(({ at }) =>
					mostlyAgrees(this.ledger.compare(this.ledger.figuresAt(at), means, 1)),
				))
		) {
			for (const { at } of tail) this.confirmed.add(at);
		}
	}

	/** A total of a filtered or edited table: it no longer adds up, but it is no record either. */
	isStaleTotal({ wording, unlikeRecords, at, column }: Candidate): boolean {
		if (wording === 'partial')
			return (
				unlikeRecords && this.shape.columns[column].kind !== 'text' && column <= this.shape.usual[0]
			);
		if (wording !== 'exact') return false;
		// To the right of the figures, "Total" is a remark on them.
		if (unlikeRecords)
			return column <= this.shape.columns.findLastIndex(({ kind }) => kind === 'number');
		if (at < this.rows.length - 1) return false;
		const { sums, count } = this.records(new Set([at]));
		const near = (value: number, index: number): boolean =>
			value !== 0 && Math.abs(value - sums[index]) <= Math.abs(value) * 0.05;
		return count > 2 && this.ledger.figuresAt(at).some(near);
	}

	private records(except: Set<number>): { sums: number[]; count: number } {
		const sums = this.ledger.zeros();
		let count = 0;
		for (let at = 0; at < this.rows.length; at++) {
			if (except.has(at) || this.confirmed.has(at)) continue;
			this.ledger.addRow(sums, at);
			count++;
		}
		return { sums, count };
	}
}
