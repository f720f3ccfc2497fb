import type { TimeStep } from '../../profile/types';
import type { Field } from '../fields';

export const TIME_STEPS = ['hour', 'day', 'week', 'month', 'quarter', 'year'] as const;

const FEWEST_POINTS = 7;
const MOST_POINTS = 31;
/** People think in months, and ask for the last one. */
const MOST_MONTHS = 48;
const DAY = 86_400_000;

function periodOf(iso: string, step: TimeStep): number {
	const date = new Date(iso.includes('T') ? `${iso}Z` : iso);
	const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
	const positions = {
		hour: date.getTime() / 3_600_000,
		day: date.getTime() / DAY,
		// Weeks start on Monday, and 1 January 1970 was a Thursday.
		week: (date.getTime() / DAY + 3) / 7,
		month,
		quarter: month / 3,
		year: month / 12,
	};
	return Math.floor(positions[step]);
}

/** The periods that a column's dates reach into, from its first to its last. */
export function periodCount({ date_min: from, date_max: to }: Field, step: TimeStep): number {
	return from && to ? periodOf(to, step) - periodOf(from, step) + 1 : 0;
}

/** Whether a line at this step has a value for its points, and few enough of them to draw. */
export function isDrawable(date: Field, step: TimeStep): boolean {
	const isFiner = TIME_STEPS.indexOf(step) < TIME_STEPS.indexOf(date.granularity ?? 'day');
	const points = periodCount(date, step);
	return !isFiner && points >= 2 && points <= 400;
}

/** The finest step that gives about 7 to 30 points, or else the one that misses by least. */
export function chooseStep(date: Field): TimeStep {
	const miss = (step: TimeStep): number => {
		const points = periodCount(date, step);
		return Math.max(
			1,
			// Five monthly pay runs, drawn by week, would be mostly zeros.
			date.cardinality >= 4 ? points / date.cardinality / 2 : 0,
			FEWEST_POINTS / points,
			points / (step === 'month' ? MOST_MONTHS : MOST_POINTS),
		);
	};
	return TIME_STEPS.slice(TIME_STEPS.indexOf(date.granularity ?? 'day')).reduce((best, step) =>
		miss(step) < miss(best) ? step : best,
	);
}
