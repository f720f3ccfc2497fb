// Puts the rows of several sheets under one another.
import { memo } from '../../../common/memo';
import { withoutNoise } from '../../../common/sum';
import { labelsOf, rowsOf, textColumn } from '../build';
import { DAY_MS } from '../cells/calendar';
import { cellText, isEmpty, textsOf } from '../codes';
import { Job } from '../job';
import { Names } from '../layout/names';
import { checkCount } from '../limits';
import { saysLevel } from '../report/words';
import { periodColumn } from '../reshape/period-dates';
import type { Period } from '../reshape/periods';
import type { Column, ColumnOverride, NumberColumn, Result, TextColumn } from '../types';
import { periodNamedBy } from './names';
import { columnLike, datesOf, looseName, readPiece, type Piece } from './piece';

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
		columns.push(stacked(name, parts, pieces, rowCount));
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

/** One sheet may settle what another leaves open: that 03/04 is in April, or that 120 is a code like 007. */
async function readAlike(pieces: Piece[], job: Job): Promise<Piece[]> {
	const read: Piece[] = [];
	for (const piece of pieces) {
		const settled = piece.typedNames.flatMap((name): ColumnOverride[] => {
			const own = piece.decisions.find((each) => each.name === name);
			const shown = pieces
				.flatMap(({ decisions }) =>
					decisions.filter((each) => looseName(each.name) === looseName(name)),
				)
				.sort((a, b) => Number(a.assumed ?? 0) - Number(b.assumed ?? 0))
				.find((each) => !each.decimal === !own?.decimal);
			const differs = shown?.dateOrder !== own?.dateOrder || shown?.decimal !== own?.decimal;
			const way =
				own?.assumed && shown && (differs || !shown.assumed)
					? { dateOrder: shown.dateOrder, decimal: shown.decimal }
					: undefined;
			const column = columnLike(piece, name);
			const kind = commonKind(pieces.flatMap((each) => columnLike(each, name) ?? []));
			if (column && !isEmpty(column) && column.kind !== kind) return [{ name, kind }];
			return way ? [{ name, ...way }] : [];
		});
		read.push(settled.length > 0 ? await readPiece(piece.sheet, job, settled) : piece);
	}
	return read;
}

/** As for one column: numbers or dates if four in five are, unless the rest are codes. */
function commonKind(all: Column[]): Column['kind'] {
	const columns = all.filter((column) => !isEmpty(column));
	if (new Set(columns.map(({ kind }) => kind)).size < 2) return columns[0]?.kind ?? 'text';
	const rowsOfKind = (kind: string): number =>
		columns.reduce((sum, column) => sum + (column.kind === kind ? filledCount(column) : 0), 0);
	const holdsCodes = columns.some(
		(column) =>
			column.kind === 'text' &&
			Array.from({ length: Math.min(column.labels.size, 200) }, (_, code) =>
				column.labels.get(code),
			).some((text) => /^0\d+$|^\d{16,}$/.test(text)),
	);
	const total = rowsOfKind('number') + rowsOfKind('date') + rowsOfKind('text');
	const kind = rowsOfKind('date') > rowsOfKind('number') ? 'date' : 'number';
	// A sheet's column is text only with a fifth of words in it, so most of its cells may yet be figures.
	const figures = columns.reduce(
		(sum, column) => sum + (column.kind === 'text' ? digitCount(column) : 0),
		rowsOfKind(kind),
	);
	return !holdsCodes && figures >= total * 0.8 ? kind : 'text';
}

function filledCount(column: Column): number {
	return column.kind === 'text'
		? column.codes.reduce((count, code) => count + Number(code >= 0), 0)
		: column.values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
}

function digitCount({ codes, labels }: TextColumn): number {
	return codes.reduce(
		(count, code) => count + Number(code >= 0 && /^\P{L}*\d\P{L}*$/u.test(labels.get(code))),
		0,
	);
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

function stacked(
	name: string,
	parts: (Column | undefined)[],
	pieces: Piece[],
	rowCount: number,
): Column {
	const present = parts.filter((part) => part !== undefined);
	const filled = present.filter((part) => !isEmpty(part));
	const model = filled[0] ?? present[0];
	const common = {
		name,
		invalidCount: present.reduce((count, part) => count + part.invalidCount, 0),
		...(present.some(({ hidden }) => hidden) && { hidden: true }),
		...(model.derivedFrom && {
			derivedFrom: [...new Set(present.flatMap(({ derivedFrom = [] }) => derivedFrom))],
		}),
	};
	let start = 0;
	if (model.kind !== 'text' && filled.every(({ kind }) => kind === model.kind)) {
		const values = new Float64Array(rowCount).fill(NaN);
		for (const [at, part] of parts.entries()) {
			if (part && part.kind !== 'text') values.set(part.values, start);
			start += pieces[at].rowCount;
		}
		const hasTime = filled.some((part) => part.kind === 'date' && part.hasTime);
		return { ...model, ...common, values, ...(model.kind === 'date' && { hasTime }) };
	}
	const known = new Map<string, number>();
	const codeOf = (text: string): number => (text === '' ? -1 : memo(known, text, () => known.size));
	const codes = new Int32Array(rowCount).fill(-1);
	for (const [at, part] of parts.entries()) {
		const moved = part?.kind === 'text' ? textsOf(part.labels).map(codeOf) : [];
		for (let row = 0; part && row < pieces[at].rowCount; row++)
			codes[start + row] =
				part.kind === 'text' ? (moved[part.codes[row]] ?? -1) : codeOf(cellText(part, row));
		start += pieces[at].rowCount;
	}
	return { kind: 'text', ...common, codes, labels: labelsOf([...known.keys()]) };
}

/** Sheets in different currencies get a column that gives each row's, so that they are not added. */
function markCurrencies(
	column: NumberColumn,
	columns: Column[],
	pieces: Piece[],
	sources: Int32Array,
	names: Names,
): void {
	const parts = pieces.map((piece) => columnLike(piece, column.name) as NumberColumn | undefined);
	const currencies = new Set(parts.flatMap((part) => part?.currency ?? []));
	const listed = parts.find((part) => part?.currencyColumn)?.currencyColumn;
	if (!listed && currencies.size < 2) {
		if (currencies.size === 1) [column.currency] = currencies;
		return;
	}
	const at = columns.findIndex(({ name }) => name === listed);
	const own = columns[at] as Column | undefined;
	const name = own?.name ?? names.claim(`${column.name} Currency`);
	const texts = Array.from(
		sources,
		(source, row) => parts[source]?.currency ?? (own && cellText(own, row)),
	);
	columns[at < 0 ? columns.length : at] = {
		...textColumn(name, texts),
		derivedFrom: [column.name],
	};
	delete column.currency;
	column.currencyColumn = name;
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
