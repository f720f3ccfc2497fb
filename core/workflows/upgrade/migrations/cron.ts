import { isExpression } from '../../../common/expression';
import { nodesOf } from '../../edit/nodes';
import { base, cannot, fixed, joined, newNode } from '../migration';
import type { Migration, OldNode, Replacement, Values } from '../migration';
import { reshapeByFields } from '../reshape';

interface Time {
	mode: string;
	hour: unknown;
	minute: unknown;
	dayOfMonth: unknown;
	weekday: unknown;
	cronExpression: string;
	value: unknown;
	unit: string;
}

export const cron: Migration<{ triggerTimes: { item?: Time[] } }> = {
	type: base('cron'),
	migrate(old) {
		const times = old.values.triggerTimes.item ?? [];
		return times.length > 0 ? schedule(old, times.map(ruleFor)) : neverFiring(old);
	},
};

/** The old triggers gave an empty item, and Schedule Trigger gives the time. */
export function schedule(old: OldNode<unknown>, interval: Values[], version = 1.3): Replacement {
	return {
		successor: newNode('scheduleTrigger', version, { rule: { interval } }),
		after: reshapeByFields(old),
	};
}

export function byCron(...fields: unknown[]): Values {
	return { field: 'cronExpression', expression: joined(fields, ' ') };
}

function ruleFor(time: Time): Values {
	const { hour, minute, dayOfMonth, weekday, value } = time;
	const at = { triggerAtHour: Number(hour), triggerAtMinute: Number(minute) };
	const isPlain = [hour, minute, dayOfMonth, weekday].every(
		(each) => each === undefined || /^\d+$/.test(String(each)),
	);
	switch (fixed(time.mode, 'Mode')) {
		case 'everyMinute':
			return { field: 'minutes', minutesInterval: 1 };
		case 'everyHour':
			return isPlain
				? { field: 'hours', triggerAtMinute: Number(minute) }
				: byCron(minute, '* * * *');
		case 'everyDay':
			return isPlain ? { field: 'days', ...at } : byCron(minute, hour, '* * *');
		case 'everyWeek':
			return isPlain
				? { field: 'weeks', triggerAtDay: [Number(weekday)], ...at }
				: byCron(minute, hour, '* *', weekday);
		case 'everyMonth':
			return isPlain
				? { field: 'months', triggerAtDayOfMonth: Number(dayOfMonth), ...at }
				: byCron(minute, hour, dayOfMonth, '* *');
		case 'everyX':
			return everySoOften(value, fixed(time.unit, 'Unit'));
		case 'custom': {
			const text = time.cronExpression;
			return byCron(isExpression(text) ? text : text.trim());
		}
		default:
			throw cannot(`It has no mode "${time.mode}".`);
	}
}

/** Cron starts counting anew each hour or day, and Schedule Trigger's own intervals do not. */
function everySoOften(value: unknown, unit: string): Values {
	const step = joined(['*/', value], '');
	if (unit === 'hours') return byCron(0, step, '* * *');
	if (unit !== 'minutes') throw cannot(`It has no unit "${unit}".`);
	const minutes = Number(value);
	const fitsAnHour = minutes < 60 && 60 % minutes === 0;
	return fitsAnHour ? { field: 'minutes', minutesInterval: minutes } : byCron(step, '* * * *');
}

/** A Schedule Trigger always has a time, and would start what never ran by itself. */
function neverFiring(old: OldNode<unknown>): Replacement {
	const note = 'It had no times, so it never started the workflow by itself.';
	const manual = newNode('manualTrigger', 1, {});
	// A workflow may have one Manual Trigger.
	if (!nodesOf(old.workflow).some(({ type }) => type === manual.type)) {
		return { successor: manual, notes: [`${note} To run it on time, add a Schedule Trigger.`] };
	}
	return {
		successor: newNode('scheduleTrigger', 1.3, {}),
		settings: { disabled: true },
		notes: [`${note} The new node is deactivated until you give it a time.`],
	};
}
