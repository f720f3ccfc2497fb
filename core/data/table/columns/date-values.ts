import { wallClockIn } from '../cells/zone';
import type { DateOrder } from '../types';
import { saysBirth } from '../words';
import { centuryRule } from './date-order';
import { DateForm, dayOf, NO_OFFSET, yearOf, type DateScan } from './date-scan';
import type { Task } from './draft';

/** The wall-clock time of each entry. */
export async function dateValues(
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
	const keepsClock =
		!hasClock ||
		(job.options.timeZone === undefined && areOfOneZone(offsets.filter((_, code) => isRead(code))));
	const toWallClock = wallClockIn(job.options.timeZone);

	const values = new Float64Array(forms.length).fill(NaN);
	await job.inSlices(forms.length, (from, to) => {
		for (let code = from; code < to; code++) {
			if (!isRead(code)) continue;
			const written = dayOf(scan, code, orderOf(code), century) + times[code];
			if (Number.isNaN(written)) scan.strays.add(code);
			else
				values[code] =
					!keepsClock && offsets[code] !== NO_OFFSET
						? toWallClock(written - offsets[code] * 60_000)
						: written;
		}
	});
	remarks.add(
		'mixed order',
		cells,
		misfits.filter((code) => !Number.isNaN(values[code])),
		(t, found) => t('cells.mixedOrder', found),
	);
	swapHalfConverted(task, scan, open, values);
	return values;
}

/** Summer and winter time lie an hour apart. */
function areOfOneZone(offsets: DateScan['offsets']): boolean {
	const given = [...new Set(offsets)].filter((offset) => offset !== NO_OFFSET);
	return given.length === 1 || (given.length === 2 && Math.abs(given[0] - given[1]) === 60);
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
	remarks.add('swapped', cells, converted, (t, found) => t('cells.swapped', found));
}
