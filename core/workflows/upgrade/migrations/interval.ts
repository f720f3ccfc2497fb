import { own } from '../../../common/json';
import { base, cannot, fixed, type Migration, type Values } from '../migration';
import { byCron, schedule } from './cron';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const SECONDS: Record<string, number> = { seconds: 1, minutes: MINUTE, hours: HOUR };

export const interval: Migration<{ interval: unknown; unit: string }> = {
	type: base('interval'),
	migrate(old) {
		const { interval: count, unit } = old.values;
		const seconds = Number(fixed(count, 'Interval')) * (own(SECONDS, fixed(unit, 'Unit')) ?? 1);
		const rules = rulesFor(seconds);
		// From version 1.3 on, more than 59 minutes are refused.
		const version = Number(rules[0].minutesInterval) > 59 ? 1.2 : undefined;
		const notes = [
			'It runs as often as before, but by the clock and not from when it is published.',
		];
		return { ...schedule(old, rules, version), notes };
	},
};

function rulesFor(seconds: number): Values[] {
	if (Number.isInteger(seconds) && seconds > 0) {
		if (seconds % DAY === 0) return [{ field: 'days', daysInterval: seconds / DAY }];
		if (seconds % HOUR === 0 && seconds < DAY) {
			return [{ field: 'hours', hoursInterval: seconds / HOUR }];
		}
		if (seconds % MINUTE === 0) return [{ field: 'minutes', minutesInterval: seconds / MINUTE }];
		if (MINUTE % seconds === 0) return [{ field: 'seconds', secondsInterval: seconds }];
		if (HOUR % seconds === 0) return withinEachHour(seconds);
	}
	throw cannot(
		`Schedule Trigger cannot run every ${seconds} seconds.`,
		'Choose whole minutes, or seconds that divide an hour, and upgrade again.',
	);
}

/** One rule for each second on which it fires, with the minutes in which it does. */
function withinEachHour(seconds: number): Values[] {
	const minutes = new Map<number, number[]>();
	for (let at = 0; at < HOUR; at += seconds) {
		minutes.set(at % MINUTE, [...(minutes.get(at % MINUTE) ?? []), Math.floor(at / MINUTE)]);
	}
	return [...minutes].map(([second, list]) => byCron(second, list.join(','), '* * * *'));
}
