import { dayMs, isYear } from '../cells/calendar';
import { periodWithinYear } from '../cells/months';
import type { Job } from '../job';
import { Names } from '../layout/names';
import type { Column, DateColumn } from '../types';
import { quotedList } from '../examples';
import { saysDay, saysMonth, saysOtherCalendar, saysQuarter, saysYear, wordsOf } from '../words';

const MOST_LABELS = 300;
const ROWS_COMPARED = 200;

interface Part {
	column: Column;
	at(row: number): number;
}

/** A part's value from a cell, or NaN if the cell cannot be that part. */
type Reader = (cell: number | string) => number;

const whole =
	(low: number, high: number): Reader =>
	(cell) =>
		Number.isInteger(+cell) && +cell >= low && +cell <= high ? +cell : NaN;
const named = (grain: string, cell: number | string): number | undefined => {
	const period = typeof cell === 'string' ? periodWithinYear(cell) : undefined;
	return period?.grain === grain ? period.month : undefined;
};
const readYear: Reader = (cell) => (isYear(+cell) ? +cell : NaN);
const readMonth: Reader = (cell) =>
	named('month', cell) ??
	whole(1, 12)(typeof cell === 'string' ? cell.replace(/^M(?=\d)/, '') : cell);
const readQuarter: Reader = (cell) => named('quarter', cell) ?? whole(1, 4)(cell) * 3 - 2;

/** Adds a date put together from year, month and day columns, unless the table already has it. */
export async function withJoinedDate(
	columns: Column[],
	rowCount: number,
	job: Job,
): Promise<Column[]> {
	const find = (says: (name: string) => boolean, read: Reader, beside?: Part): Part | undefined => {
		const candidates = columns.filter(
			(column) => column !== beside?.column && says(column.name) && !saysOtherCalendar(column.name),
		);
		const parts = candidates.flatMap((column) => partOf(column, read, rowCount) ?? []);
		return parts.find((part) => !beside || belongTogether(beside.column.name, part.column.name));
	};
	const year = find(saysYear, readYear);
	const month = year && find(saysMonth, readMonth, year);
	const within = month ?? (year && find(saysQuarter, readQuarter, year));
	if (!year || !within) return columns;
	const day = month && find(saysDay, whole(1, 31), month);

	const values = new Float64Array(rowCount);
	let invalidCount = 0;
	await job.inSlices(rowCount, (from, to) => {
		for (let row = from; row < to; row++) {
			const parts = [year.at(row), within.at(row), day?.at(row) ?? 1] as const;
			values[row] = dayMs(...parts);
			if (Number.isNaN(values[row]) && !parts.some(Number.isNaN)) invalidCount++;
		}
	});
	if (columns.some((column) => column.kind === 'date' && isSameDate(column, values, month ? 1 : 3)))
		return columns;

	const sources = [year, within, ...(day ? [day] : [])].map(({ column }) => column);
	const derivedFrom = sources.map(({ name }) => name);
	const name = new Names(columns.map((column) => column.name)).claim('Date');
	const said = [
		job.t('rows.dateFromParts', { column: name, parts: quotedList(derivedFrom, job.t) }),
	];
	if (invalidCount > 0) said.push(job.t('rows.noRealDate', { count: invalidCount }));
	job.warn(said.join(' '));
	const after = Math.max(...sources.map((column) => columns.indexOf(column)));
	return columns.toSpliced(after + 1, 0, {
		name,
		kind: 'date',
		values,
		hasTime: false,
		invalidCount,
		derivedFrom,
	});
}

function partOf(column: Column, read: Reader, rowCount: number): Part | undefined {
	if (column.kind === 'date' || (column.kind === 'text' && column.labels.size > MOST_LABELS))
		return undefined;
	const byLabel =
		column.kind === 'text'
			? Array.from({ length: column.labels.size }, (_, code) => read(column.labels.get(code)))
			: [];
	const at = (row: number): number =>
		column.kind === 'text' ? (byLabel[column.codes[row]] ?? NaN) : read(column.values[row]);
	let [stated, readable] = [0, 0];
	for (let row = 0; row < rowCount; row++) {
		if (column.kind === 'text' ? column.codes[row] >= 0 : !Number.isNaN(column.values[row]))
			stated++;
		if (!Number.isNaN(at(row))) readable++;
	}
	return readable > 0 && readable >= stated * 0.98 ? { column, at } : undefined;
}

/** "arrival_year" goes with "arrival_month", but "Year built" does not go with "Month sold". */
function belongTogether(one: string, other: string): boolean {
	const isPartWord = (word: string): boolean =>
		[saysYear, saysMonth, saysDay, saysQuarter].some((says) => says(word)) ||
		/^(?:of|the|name|number|num|no|id|date|calendar|cal)$/.test(word);
	const subject = (name: string): string =>
		wordsOf(name)
			.split(' ')
			.filter((word) => !isPartWord(word))
			.join(' ');
	return subject(one) === subject(other);
}

function isSameDate({ values }: DateColumn, joined: Float64Array, monthsAPeriod: number): boolean {
	const period = (ms: number): number =>
		Math.floor((new Date(ms).getUTCFullYear() * 12 + new Date(ms).getUTCMonth()) / monthsAPeriod);
	const step = Math.ceil(values.length / ROWS_COMPARED);
	let same = 0;
	for (let row = 0; row < values.length; row += step)
		if (period(values[row]) === period(joined[row])) same++;
	return same * step > values.length / 2;
}
