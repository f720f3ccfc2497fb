// Numbers such as -999 that instruments and surveys write for "no reading".
import { saysCode, saysMeasure, saysMoney } from '../words';
import type { Cells } from './cells';
import type { Habits, Task } from './draft';
import { isListed } from './missing';
import type { NumberScan } from './number-scan';

interface Extreme {
	value: number;
	rows: number;
	/** Its distance from the nearest other value, in widths of the range of the others. */
	distance: number;
	/** No other value is on its side of zero. */
	alone: boolean;
	others: number;
}

const NINES = /^-?(?:9{2,}(?:\.9+)?|9{3,}8)$/;

function extremeOf(cells: Cells, { values }: NumberScan, side: 1 | -1): Extreme | undefined {
	let [first, second, last, rows, entries] = [-Infinity, -Infinity, Infinity, 0, 0];
	for (let code = 0; code < values.length; code++) {
		const value = values[code] * side;
		if (Number.isNaN(value)) continue;
		entries++;
		if (value > first) [second, first, rows] = [first, value, 0];
		else if (value < first && value > second) second = value;
		if (value === first) rows += cells.uses[code];
		if (value < last) last = value;
	}
	if (entries === 0) return undefined;
	const distance = second > last ? (first - second) / (second - last) : 0;
	return { value: first * side, rows, distance, alone: second <= 0, others: entries - 1 };
}

const isMoney = ({ name }: Cells, scan: NumberScan): boolean =>
	scan.currencies.length > 0 || saysMoney(name);

/** A round or all-nines negative that recurs at the very bottom of a column of readings. */
export function suspectOf(
	cells: Cells,
	scan: NumberScan,
): { value: number; far: boolean } | undefined {
	const low = extremeOf(cells, scan, -1);
	if (!low || low.value > -99 || low.rows < 2 || isMoney(cells, scan)) return undefined;
	const isCodeLike = low.value % 100 === 0 || NINES.test(String(low.value));
	return isCodeLike && (low.alone || low.distance > 1)
		? { value: low.value, far: low.distance > 2 && low.others >= 4 }
		: undefined;
}

export function dropSentinels(
	{ cells, job, remarks }: Task,
	scan: NumberScan,
	habits: Habits,
): void {
	if (scan.currencies.length > 0) return;
	const money = isMoney(cells, scan);
	const isSentinel = ({ value, rows, distance, alone, others }: Extreme): boolean => {
		if (habits.missingCodes.has(value) && !money && (alone || distance > 1)) return true;
		if (others < 3 || saysCode(cells.name)) return false;
		const nines = NINES.test(String(value));
		if (value > 0)
			return (
				nines &&
				!money &&
				value >= 99 &&
				distance > (value < 999 ? 8 : 5) &&
				(rows > 1 || value >= 9999) &&
				others >= 4 &&
				(value >= 9999 || !saysMeasure(cells.name))
			);
		if (!nines)
			return (
				value <= -100 && value % 100 === 0 && !money && rows >= 3 && others >= 10 && distance > 3
			);
		if (money) return value <= -999 && alone && distance > (rows > 1 ? 3 : 10);
		return distance > 2 || (alone && value <= -999 && (rows > 1 || distance > 0.5));
	};
	for (const side of [-1, 1] as const) {
		const extreme = extremeOf(cells, scan, side);
		if (!extreme || !isSentinel(extreme) || isListed(job.options.keepValues, String(extreme.value)))
			continue;
		const codes = cells.codesWhere((code) => scan.values[code] === extreme.value);
		remarks.add(`code ${extreme.value}`, cells, codes, (t, found) =>
			t('cells.sentinel', { ...found, code: extreme.value }),
		);
		for (const code of codes) scan.values[code] = NaN;
	}
}
