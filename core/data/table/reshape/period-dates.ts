import { dateColumn, textColumn } from '../build';
import { DAY_MS, dayMs } from '../cells/calendar';
import { typeColumns } from '../columns';
import { Grid } from '../grid/grid';
import { Job } from '../job';
import type { Column, DateColumn } from '../types';
import { quoted } from '../examples';
import { namingTexts, yearNamedIn, type Period } from './periods';

export const PERIOD_NAMES = {
	day: 'Date',
	week: 'Week',
	period: 'Period',
	month: 'Month',
	quarter: 'Quarter',
	year: 'Year',
};

/** The first day of a bare month or numbered week in some year. NaN for other periods. */
export function startIn(year: number, { grain, month, number }: Period): number {
	if (month) return dayMs(year, month, 1);
	if (grain !== 'week' || !number) return NaN;
	const fourth = dayMs(year, 1, 4);
	return fourth + ((number - 1) * 7 - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY_MS;
}

/** Where April to March runs into a second year; -1 if the months do not. */
export const newYearAt = (periods: Period[]): number =>
	periods.findIndex(({ month = NaN }, at) => month < (periods[at - 1]?.month ?? NaN));

/** A row for each period: its first day, or its name where nothing gives the year. */
export async function periodColumn(periods: Period[], titles: string[], job: Job): Promise<Column> {
	const [{ grain, text, number }] = periods;
	const name = grain === 'day' && number ? 'Day' : PERIOD_NAMES[grain];
	const texts = periods.map((period) => period.text);
	if (periods.every((period) => !period.month && !period.number)) {
		const dates = await datesOf(texts, name, job);
		const areMonths =
			grain === 'day' && dates.values.every((ms) => new Date(ms).getUTCDate() === 1);
		return areMonths ? { ...dates, name: PERIOD_NAMES.month } : dates;
	}
	// Nothing says which of two years a title names, nor that a project's weeks are the calendar's.
	const newYear = newYearAt(periods);
	const isPlain = newYear < 0 && !number;
	const year = job.options.periodYear ?? (isPlain ? yearNamedIn(namingTexts(titles, job)) : NaN);
	const starts = periods.map((period, at) =>
		startIn((year ?? NaN) + (newYear >= 0 && at >= newYear ? 1 : 0), period),
	);
	if (starts.some(Number.isNaN)) return textColumn(name, texts);
	job.decided.periodYear = year;
	job.warn(job.t('rows.yearAssumed', { period: quoted(text), year: String(year) }));
	return dateColumn(name, starts);
}

/** Headings are read as a column of dates would be, so that their day-month order is decided alike. */
async function datesOf(texts: string[], name: string, job: Job): Promise<DateColumn> {
	const grid = new Grid();
	texts.forEach((text, row) => grid.put(row, 0, text));
	const inner = new Job({ dateOrder: job.options.dateOrder, columns: [{ name, kind: 'date' }] });
	const {
		columns: [dates],
	} = await typeColumns(grid, { headings: [name], rows: Int32Array.from(texts.keys()) }, inner);
	job.warnings.push(...inner.warnings);
	return dateColumn(name, [...(dates as DateColumn).values]);
}
