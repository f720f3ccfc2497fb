import { parseTime, type TimeCell } from '../cells/duration';
import { saysDuration, saysHours, saysMinutes, saysTime } from '../words';
import type { Cells } from './cells';
import { plainNumber } from './date-scan';
import type { Draft, Task } from './draft';
import { Strays } from './missing';

const DAY = 86_400;
/** A column that never reaches 3 o'clock in the morning is not one of clock times. */
const SMALL_HOURS = 3 * 3600;

export function timeOf(cells: Cells, code: number, asFraction: boolean): TimeCell | undefined {
	const days = asFraction ? plainNumber(cells, code) : undefined;
	if (days !== undefined) return { seconds: Math.round(days * DAY), form: 'either' };
	const { type } = cells.raw.style(code);
	const text = cells.raw.pool.text(code);
	if (type === 'clock' || type === 'duration')
		return { seconds: Number(text), form: type === 'clock' ? 'either' : 'duration' };
	return type === 'text' ? parseTime(text) : undefined;
}

/** A spreadsheet's times, stripped of their format: long fractions of a day that are whole seconds. */
function areDayFractions(cells: Cells, sample: number[]): boolean {
	if (!saysTime(cells.name)) return false;
	const values = sample.map((code) => plainNumber(cells, code) ?? NaN);
	const isWholeSeconds = (value: number): boolean =>
		Math.abs(value * DAY - Math.round(value * DAY)) < 1e-3;
	return (
		values.every((value) => value < 1 && isWholeSeconds(value)) &&
		values.some((value) => String(value).length > 8)
	);
}

/** Clock times and durations, as seconds. */
export async function draftTimes(task: Task, sample: number[]): Promise<Draft | undefined> {
	const { cells, job, remarks } = task;
	const asFraction = areDayFractions(cells, sample);
	const times = sample
		.flatMap((code) => timeOf(cells, code, asFraction) ?? [])
		.filter(({ form }) => form !== 'unsure');
	if (times.length === 0 || times.length * 4 < sample.length) return undefined;

	const values = new Float64Array(cells.uses.length).fill(NaN);
	const forms = new Set<TimeCell['form']>();
	const short: number[] = [];
	const strays = new Strays(cells);
	let longest = 0;
	await job.inSlices(values.length, (from, to) => {
		for (let code = from; code < to; code++) {
			if (cells.uses[code] === 0) continue;
			const cell = timeOf(cells, code, asFraction);
			if (!cell) {
				if (plainNumber(cells, code) === 0) values[code] = 0;
				else strays.add(code);
				continue;
			}
			values[code] = cell.seconds;
			forms.add(cell.form);
			longest = Math.max(longest, Math.abs(cell.seconds));
			if (cell.form === 'short') short.push(code);
		}
	});
	if (!strays.areFew()) return undefined;

	const { name } = cells;
	const isDuration =
		!forms.has('clock') &&
		(forms.has('duration') ||
			longest > DAY ||
			saysDuration(name) ||
			(longest < SMALL_HOURS && cells.count > 5));
	return {
		async finish() {
			if (isDuration && short.length > 0) {
				// Players write 59:59 and then 1:00:00.
				const besideLong = forms.has('either') && short.every((code) => values[code] < 60 * 3600);
				const inMinutes =
					!saysHours(name) &&
					(besideLong || saysMinutes(name) || (longest > DAY && longest < 60 * 3600));
				if (inMinutes) for (const code of short) values[code] /= 60;

				if (!saysHours(name))
					remarks.add(inMinutes ? 'minutes' : 'hours', cells, short, (t, found) =>
						t('cells.durations', { ...found, inMinutes }),
					);
			}
			strays.report(task, 'time');
			const unit = isDuration ? 'duration' : 'time_of_day';
			return [
				{
					name,
					kind: 'number',
					values: cells.expand(values),
					unit,
					invalidCount: strays.invalidCount,
				},
			];
		},
	};
}
