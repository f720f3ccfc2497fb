// Whether periods hold enough rows for a change between them to mean something.
import { median } from '../engine/quantile';
import type { Calendar } from './calendar';

/** Between fewer scattered rows than this, a change is an accident of their dates. */
const FEWEST_ROWS = 8;
/** A period at either end with less than this share of the usual rows is a stray or still filling up. */
const THIN = 0.25;

/** A table that has rows for each of its periods, as a monthly summary does, however few they are. */
export function isRegular({ cadence, density }: Calendar): boolean {
	return cadence !== 'day' || density >= 0.75;
}

/** `rows` are those of each period. Gives the first and the last period that are not thin. */
export function solidStretch(rows: ArrayLike<number>, calendar: Calendar): [number, number] {
	const counts = Array.from(rows);
	const usual = median(counts.filter((count) => count > 0));
	// Many rows that are far fewer than usual are a real fall.
	const isThin = (count: number): boolean =>
		count < usual * THIN && (count < 4 * FEWEST_ROWS || !isRegular(calendar));
	return [
		counts.findIndex((count) => !isThin(count)),
		counts.findLastIndex((count) => !isThin(count)),
	];
}

export function areEnough(rows: number, calendar: Calendar): boolean {
	return rows >= (isRegular(calendar) ? 1 : FEWEST_ROWS);
}
