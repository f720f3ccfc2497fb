import { hasTimes, isoText } from '../cells/calendar';
import { parseDate } from '../cells/date';
import { wallClockIn } from '../cells/zone';
import type { DateOrder } from '../types';
import { saysBirth, saysDate } from '../words';
import type { Cells } from './cells';
import { centuryRule, guessOrder, possibleOrders } from './date-order';
import {
	DateForm,
	dayOf,
	NO_OFFSET,
	plainNumber,
	scanDates,
	yearOf,
	type DateScan,
} from './date-scan';
import type { Draft, Habits, Task } from './draft';
import { numericDatesOf, SERIALS, type NumericDates } from './numeric-dates';

export async function draftDates(task: Task, sample: number[]): Promise<Draft | undefined> {
	const { cells, override } = task;
	const { raw, name } = cells;
	const forced = override.kind === 'date';
	const dates = sample.filter(
		(code) =>
			raw.style(code).type === 'date' ||
			(raw.style(code).type === 'text' && parseDate(raw.text(code))),
	);
	const numbers = sample.flatMap((code) => plainNumber(cells, code) ?? []);
	// A spreadsheet that took only some of a column for dates leaves day numbers among the texts.
	const mixed = dates.length > 0 && (saysDate(name) || dates.length >= numbers.length);
	const numeric = numericDatesOf(name, numbers, forced) ?? (mixed ? SERIALS : undefined);
	if (!forced && (dates.length === 0 ? !numeric : onlyResembleMonths(cells, dates)))
		return undefined;

	const scan = await scanDates(task, numeric);
	const withForm = (form: number): number[] =>
		cells.codesWhere((code) => scan.forms[code] === form);
	const placeholders = withForm(DateForm.Placeholder);
	const unproved =
		dates.length === 0 && scan.strays.invalidCount > cells.count * (saysDate(name) ? 0.05 : 0);
	if (!forced && (!scan.strays.areFew() || unproved || cells.countOf(placeholders) === cells.count))
		return undefined;
	const open = withForm(DateForm.Open);
	const possible = open.length > 0 ? possibleOrders(cells, scan, open) : [];

	return {
		dateOrder: possible.length === 1 ? possible[0] : undefined,
		async finish(habits) {
			const order = settleOrder(task, scan, open, possible, habits);
			const byEntry = await resolve(task, scan, order, open);
			report(task, scan, byEntry, placeholders, numeric);
			const values = cells.expand(byEntry);
			return [
				{
					name,
					kind: 'date',
					values,
					hasTime: hasTimes(values),
					invalidCount: scan.strays.invalidCount,
				},
			];
		},
	};
}

/** Financial years (2011-12, 2012-13), and days with no year (Jan 05, Jan 06). */
function onlyResembleMonths({ raw }: Cells, dates: number[]): boolean {
	const texts = dates.map((code) => raw.text(code));
	const spansYears = (text: string): boolean =>
		/^\d{4}[-/]\d\d$/.test(text) && Number(text.slice(2, 4)) + 1 === Number(text.slice(5));
	if (texts.length < 2) return false;
	if (texts.every(spansYears)) return true;
	if (!texts.every((text) => /^\p{L}+\.?[ -]\d\d$/u.test(text))) return false;
	const sameMonth = texts.filter(
		(text, index) => text.slice(0, -2) === texts[index - 1]?.slice(0, -2),
	);
	const years = new Set(texts.map((text) => Number(text.slice(-2))));
	return Math.max(...years) <= 31 && sameMonth.length > texts.length / 2 && years.size > 5;
}

function settleOrder(
	task: Task,
	scan: DateScan,
	open: number[],
	possible: DateOrder[],
	habits: Habits,
): DateOrder {
	const { cells, override, remarks } = task;
	if (open.length === 0) return 'ymd';
	// A year of four digits at the end rules "year first" out, whatever was asked for the whole file.
	const chosen =
		override.dateOrder === 'ymd' && yearOf(scan, open[0], 'dmy') > 99
			? undefined
			: override.dateOrder;
	const settled = chosen ?? (possible.length === 1 ? possible[0] : undefined);
	const { order, assumed } = settled
		? { order: settled, assumed: false }
		: guessOrder(cells, scan, open, possible, habits);
	task.record({ dateOrder: order, ...(assumed && { assumed }) });
	if (assumed) {
		const example =
			open.find((code) => dayOf(scan, code, 'dmy') !== dayOf(scan, code, 'mdy')) ?? open[0];
		const day = new Date(dayOf(scan, example, order));
		const spelled = `${day.getUTCDate()} ${day.toLocaleString('en', { month: 'long', timeZone: 'UTC' })}`;
		const text = cells.raw.text(example);
		remarks.add(
			`assumed ${order}`,
			cells,
			open,
			(_, columns) =>
				`The order of day and month is ambiguous in ${columns}: "${text}" was read as ${spelled}. If that is wrong, set the date order.`,
		);
	}
	return order;
}

/** The wall-clock time of each entry. */
async function resolve(
	task: Task,
	scan: DateScan,
	order: DateOrder,
	open: number[],
): Promise<Float64Array> {
	const { cells, job, remarks } = task;
	const { forms, times, offsets } = scan;
	const isRead = (code: number): boolean =>
		forms[code] !== DateForm.Unread && forms[code] !== DateForm.Placeholder;
	const misfits = open.filter((code) => Number.isNaN(dayOf(scan, code, order)));
	const misfit = new Set(misfits);
	const orderOf = (code: number): DateOrder => {
		if (forms[code] !== DateForm.Open) return 'ymd';
		if (!misfit.has(code)) return order;
		return (
			(['dmy', 'mdy'] as const).find((other) => !Number.isNaN(dayOf(scan, code, other))) ?? order
		);
	};
	const short = cells.codesWhere((code) => isRead(code) && yearOf(scan, code, orderOf(code)) < 100);
	const century = centuryRule(
		short.map((code) => yearOf(scan, code, orderOf(code))),
		saysBirth(cells.name),
	);
	// A database's dates arrive as midnights in UTC. Moving those would put them on the day before.
	const hasClock = times.some((time) => time !== 0);
	const toWallClock = wallClockIn(job.options.timeZone);

	const values = new Float64Array(forms.length).fill(NaN);
	await job.inSlices(forms.length, (from, to) => {
		for (let code = from; code < to; code++) {
			if (!isRead(code)) continue;
			const written = dayOf(scan, code, orderOf(code), century) + times[code];
			if (Number.isNaN(written)) scan.strays.add(code);
			else
				values[code] =
					hasClock && offsets[code] !== NO_OFFSET
						? toWallClock(written - offsets[code] * 60_000)
						: written;
		}
	});
	remarks.add(
		'mixed order',
		cells,
		misfits.filter((code) => !Number.isNaN(values[code])),
		(where, _, examples) =>
			`Day and month are the other way round in ${where}, such as ${examples}. Dates that fit both ways may be in either order.`,
	);
	swapHalfConverted(task, scan, open, values);
	return values;
}

/**
 * A spreadsheet set to the other date order converts the dates that it can, swapping day and month,
 * and leaves the rest as text. That leaves a mark no sound column has: every text has a day past 12
 * and no converted date does.
 */
function swapHalfConverted(
	{ cells, remarks, job }: Task,
	scan: DateScan,
	open: number[],
	values: Float64Array,
): void {
	const chosen = job.options.columns?.some(
		({ name, kind }) => name === cells.name && kind === 'date',
	);
	const dayAt = (code: number): number => new Date(values[code]).getUTCDate();
	if (chosen || open.length < 5 || !open.every((code) => dayAt(code) > 12)) return;
	const converted = cells.codesWhere(
		(code) => scan.forms[code] === DateForm.Native || scan.forms[code] === DateForm.Numeric,
	);
	const months = new Set(converted.map((code) => new Date(values[code]).getUTCMonth()));
	if (converted.length < 5 || months.size < 4 || !converted.every((code) => dayAt(code) <= 12))
		return;
	for (const code of converted) {
		const date = new Date(values[code]);
		values[code] = date.setUTCMonth(date.getUTCDate() - 1, date.getUTCMonth() + 1);
	}
	remarks.add(
		'swapped',
		cells,
		converted,
		(where) =>
			`A spreadsheet had swapped day and month in ${where}. They were swapped back to match the other dates.`,
	);
}

function report(
	task: Task,
	scan: DateScan,
	values: Float64Array,
	placeholders: number[],
	numeric?: NumericDates,
): void {
	const { cells, remarks } = task;
	if (numeric?.description) {
		const codes = cells.codesWhere((code) => scan.forms[code] === DateForm.Numeric);
		const example =
			codes.length > 0
				? `${cells.raw.text(codes[0])} is ${isoText(values[codes[0]]).slice(0, 10)}`
				: '';
		remarks.add(
			numeric.description,
			cells,
			codes,
			(_, columns) =>
				`The numbers in ${columns} are read as dates (${numeric.description}): ${example}.`,
		);
	}
	remarks.add(
		'no date',
		cells,
		placeholders,
		(where, _, examples) => `A stand-in for "no date" (${examples}) counts as missing in ${where}.`,
	);
	scan.strays.report(task, 'a date');
}
