// Puts the rows of several sheets under one another.
import { memo } from '../../../common/memo';
import { withoutNoise } from '../../../common/sum';
import { rowsOf, textColumn } from '../build';
import { DAY_MS } from '../cells/calendar';
import { cellText } from '../codes';
import { Job } from '../job';
import { Names } from '../layout/names';
import { checkCount } from '../limits';
import { saysLevel } from '../report/words';
import { periodColumn } from '../reshape/period-dates';
import type { Period } from '../reshape/periods';
import type { Column, Result } from '../types';
import { readAlike } from './agree';
import { periodNamedBy } from './names';
import { columnLike, datesOf, looseName, type Piece } from './piece';
import { markCurrencies, stacked, withOneSpelling } from './stack';

export interface Appended {
	columns: Column[];
	results: Result[];
	/** In the order of their rows, and read again where that made them agree. */
	pieces: Piece[];
}

/** `titles` may name the year of sheets that are named only by month. */
export async function append(
	given: Piece[],
	titles: string[],
	job: Job,
	tagHeading = given[0].sheet.file ? 'File' : 'Sheet',
): Promise<Appended> {
	const { pieces, periods } = await inOrder(await readAlike(given, job), titles, job);
	const rowCount = pieces.reduce((sum, piece) => sum + piece.rowCount, 0);
	checkCount(rowCount, 'rows');
	const sources = new Int32Array(rowCount);
	pieces.reduce((start, piece, at) => (sources.fill(at, start), start + piece.rowCount), 0);

	const headers = new Map<string, string>();
	for (const [at, piece] of pieces.entries())
		for (const { name } of piece.columns) {
			const isOwn =
				pieces[at].columns.filter((each) => looseName(each.name) === looseName(name)).length > 1;
			memo(headers, isOwn ? name : looseName(name), () => name);
		}
	const wanted = [...new Set(headers.values())];
	checkCount(rowCount * wanted.length, 'cells');
	const names = new Names(wanted);
	const columns: Column[] = [];
	for (const name of wanted) {
		const parts = pieces.map((piece) => columnLike(piece, name));
		const column = stacked(name, parts, pieces, rowCount);
		columns.push(
			column.kind === 'text' && !job.options.keepSpellings ? withOneSpelling(column, job) : column,
		);
		await job.pause();
	}
	for (const column of [...columns])
		if (column.kind === 'number') markCurrencies(column, columns, pieces, sources, names);

	const tagName = names.claim(tagHeading);
	const tag = textColumn(
		tagName,
		pieces.map(({ name }) => name),
	);
	columns.push({ ...rowsOf(tag, sources), derivedFrom: [] });
	if (periods?.kind === 'date')
		columns.push({
			...rowsOf(periods, sources),
			name: names.claim(periods.name),
			derivedFrom: [tagName],
		});
	return { columns, pieces, results: resultsOf(pieces, periods) };
}

/** Sheets that are periods go in the order of the calendar, and date the rows that have no dates. */
async function inOrder(
	pieces: Piece[],
	titles: string[],
	job: Job,
): Promise<{ pieces: Piece[]; periods?: Column }> {
	const named = pieces.map(({ name }) => periodNamedBy(name));
	const kindOf = (period?: Period): string =>
		`${period?.grain} ${!period?.month && !period?.number}`;
	if (named.some((period) => !period || kindOf(period) !== kindOf(named[0]))) return { pieces };
	// A folder lists April first, and a workbook may too, as the start of its year.
	const ranks = (named as Period[]).map(({ month, number }) => month ?? number ?? 0);
	const falls = ranks.filter((rank, at) => rank < ranks[at - 1]).length;
	const isRun =
		falls === 0 ||
		(falls === 1 &&
			pieces.length > 2 &&
			!pieces[0].sheet.file &&
			ranks[ranks.length - 1] < ranks[0]);
	const order = [...pieces.keys()].sort((a, b) => (isRun ? 0 : ranks[a] - ranks[b]));
	const sorted = order.map((at) => pieces[at]);
	const areDated = pieces.every(
		(piece) => datesOf(piece) && (piece.form !== 'list' || isOfOnePeriod(piece)),
	);
	const periods = await periodColumn(
		order.map((at) => named[at] as Period),
		titles,
		areDated ? new Job({}) : job,
	);
	if (periods.kind !== 'date') return { pieces: sorted, periods: areDated ? undefined : periods };
	const byDate = Int32Array.from(sorted.keys()).sort(
		(a, b) => periods.values[a] - periods.values[b],
	);
	return {
		pieces: Array.from(byDate, (at) => sorted[at]),
		periods: areDated ? undefined : rowsOf(periods, byDate),
	};
}

/** Dates of birth or of hiring say nothing of the month that a sheet is for. */
function isOfOnePeriod({ columns }: Piece): boolean {
	return columns.some((column) => {
		if (column.kind !== 'date') return false;
		const dates = column.values.filter((ms) => !Number.isNaN(ms)).sort();
		return (
			dates[Math.floor(dates.length * 0.9)] - dates[Math.floor(dates.length * 0.1)] < 370 * DAY_MS
		);
	});
}

function resultsOf(pieces: Piece[], periods?: Column): Result[] {
	const sums = new Map<string, Result>();
	for (const [at, { results = [] }] of pieces.entries()) {
		for (const { period, ...result } of results) {
			const own = period ?? (periods && cellText(periods, at));
			const column = columnLike(pieces[at], result.column);
			const isRatio =
				(column?.kind === 'number' && column.unit === 'percent') ||
				/%/.test(result.label) ||
				(Math.abs(result.value) < 1 && result.value !== 0);
			const targets =
				period || !periods ? [own] : saysLevel(result.label) ? [own] : [own, undefined];
			for (const target of targets) {
				if (isRatio && (!periods || !target)) continue;
				const entry = memo(sums, JSON.stringify([result.label, result.column, target]), () => ({
					...result,
					value: 0,
					...(target && { period: target }),
				}));
				entry.value = withoutNoise(entry.value + result.value);
			}
		}
	}
	return [...sums.values()].sort((a, b) => Number(!!a.period) - Number(!!b.period));
}
