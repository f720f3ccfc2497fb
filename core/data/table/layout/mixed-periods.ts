// Years among their own quarters or months, in one column, would count everything twice.
import type { Job } from '../job';
import { inRows, quoted } from '../examples';
import { Ledger } from './ledger';
import { overlapsIn, type Overlap, type Stretch } from './period-overlaps';
import { mixedSpans, type Span } from './period-spans';
import { judge } from './period-verdict';
import { rowsWhere, type Rows } from './rows';
import { seriesKeys } from './series-keys';
import type { Shape } from './shape';

const SHIFTS = Array.from({ length: 11 }, (_, index) => [index + 1, -index - 1]).flat();

/** The rows that repeat what rows of another length of period hold. It says so, and what is in doubt. */
export async function overlappingPeriods(
	shape: Shape,
	all: Rows,
	headings: string[],
	job: Job,
): Promise<number[]> {
	const { grid } = shape;
	for (const [column, raw] of grid.columns.entries()) {
		const spans = mixedSpans(raw);
		if (!spans) continue;
		const rows = Int32Array.from(rowsWhere(all, (row) => spans.has(raw.codeAt(row))));
		const spanAt = (at: number): Span => spans.get(raw.codeAt(rows[at])) as Span;
		const lengths = rows.map((_, at) => spanAt(at).months);
		if (rows.length * 2 < all.length || lengths.every((each) => each === lengths[0])) continue;
		const ledger = await Ledger.of(shape, rows, [...shape.sample], job, column);
		if (ledger.columns.length === 0) continue;

		const shortest = lengths.reduce((a, b) => Math.min(a, b));
		const { series, namesRows } = seriesKeys(shape, rows, column, (at) => lengths[at] === shortest);
		const overlaps = await bestOverlaps(await bySeries(series, spanAt, job), ledger, job);
		const { wholes, parts, doubtful } = judge(overlaps, namesRows);
		const name = quoted(headings[column] || `Column ${column + 1}`);
		const say = (
			found: number[],
			key: 'rows.longerPeriods' | 'rows.partPeriods' | 'rows.nestedPeriods',
		): void => {
			if (found.length === 0) return;
			const sorted = found.map((at) => rows[at]).sort((a, b) => a - b);
			const where = {
				rows: inRows(grid.rowSet(sorted), job.t),
				example: quoted(raw.textAt(sorted[0])),
			};
			job.note(job.t(key, { column: name, count: found.length, ...where }));
		};
		say(wholes, 'rows.longerPeriods');
		say(parts, 'rows.partPeriods');
		say(doubtful, 'rows.nestedPeriods');
		const gone = new Set([...wholes, ...parts]);
		if (doubtful.length === 0 && new Set(lengths.filter((_, at) => !gone.has(at))).size > 1) {
			job.note(job.t('rows.mixedPeriods', { column: name }));
		}
		return [...gone].map((at) => rows[at]);
	}
	return [];
}

async function bySeries(
	series: Int32Array,
	spanAt: (at: number) => Span,
	job: Job,
): Promise<Stretch[][]> {
	const all: Map<number, Stretch>[] = [];
	await job.inSlices(series.length, (from, to) => {
		for (let at = from; at < to; at++) {
			const { start, months } = spanAt(at);
			const stretches = (all[series[at]] ??= new Map());
			const key = start * 13 + months;
			const known = stretches.get(key);
			if (known) known.rows.push(at);
			else stretches.set(key, { start, months, rows: [at] });
		}
	});
	return all.map((stretches) => [...stretches.values()]);
}

/** A financial year need not start in January. The sums of the longest series show where it does. */
async function bestOverlaps(series: Stretch[][], ledger: Ledger, job: Job): Promise<Overlap[]> {
	const longest = series.reduce((a, b) => (b.length > a.length ? b : a));
	// Equal months add up to the same wherever they are put, and three may by chance.
	const isVaried = ({ parts }: Overlap): boolean =>
		ledger.columns.some((values) => new Set(parts.map(({ rows }) => values[rows[0]])).size > 2);
	const proofs = (shift: number): number => {
		const count = overlapsIn(longest, ledger, shift)
			.filter((each) => each.isFilled && each.fit === 'sum' && isVaried(each))
			.reduce((parts, each) => parts + each.parts.length, 0);
		return count > 3 ? count : 0;
	};
	const [{ shift }] = [0, ...SHIFTS]
		.map((each) => ({ shift: each, count: proofs(each) }))
		.sort((a, b) => b.count - a.count);
	const overlaps: Overlap[] = [];
	for (const stretches of series) {
		overlaps.push(...overlapsIn(stretches, ledger, shift));
		await job.pause();
	}
	return overlaps;
}
