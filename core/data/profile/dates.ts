import type { TimeStep } from './types';

export const DAY = 86_400_000;

export function isoDate(time: number, hasTime: boolean): string {
	const iso = new Date(time).toISOString();
	return iso.slice(0, hasTime ? -5 : iso.indexOf('T'));
}

/** The finest step at which the dates differ: monthly figures are not to be drawn by day. */
export function granularityOf(values: Float64Array, distinct: number): TimeStep {
	const timeOfDay = new Map<number, number>();
	for (let row = 0; row < values.length && timeOfDay.size < distinct; row++) {
		const time = values[row];
		if (Number.isNaN(time)) continue;
		const day = Math.floor(time / DAY) | 0;
		const seen = timeOfDay.get(day);
		if (seen === undefined) timeOfDay.set(day, time);
		else if (seen !== time) return 'hour';
	}

	const days = [...timeOfDay.keys()].sort((a, b) => a - b);
	if (days.length < 2) return 'day';
	const dates = days.map((day) => new Date(day * DAY));
	const months = dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth());
	const atMonthEdge =
		dates.every((date) => date.getUTCDate() === 1) ||
		days.every((day) => new Date((day + 1) * DAY).getUTCDate() === 1);
	const onceAMonth = days.length >= 6 && new Set(months).size === days.length;
	if (atMonthEdge || onceAMonth) {
		if (inStepsOf(12, months)) return 'year';
		return inStepsOf(3, months) ? 'quarter' : 'month';
	}
	return days.length > 2 && inStepsOf(7, days) ? 'week' : 'day';
}

function inStepsOf(step: number, positions: number[]): boolean {
	return positions.every((position) => (position - positions[0]) % step === 0);
}
