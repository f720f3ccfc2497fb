// Where a rehearsal begins, and with which items.
import { ClearsightError } from '../../common/errors';
import { own } from '../../common/json';
import type { WorkflowNode } from '../catalog/workflow';
import type { Setting } from './cast';
import { baseName } from './purity/nodes';
import { outputOf } from './record';
import type { Part } from './stand-in';
import { itemsIn, suppliedPart } from './supplied';
import type { OutputSource } from './types';

/** These tell no more than that it is time to run. */
const WITHOUT_DATA = ['manualTrigger', 'start', 'cron', 'interval', 'scheduleTrigger'];

export function isTrigger(node: WorkflowNode, { catalog, links }: Setting): boolean {
	if (links.some(({ target }) => target === node.name)) return false;
	const description = catalog.description(node.type, node.typeVersion);
	return (
		WITHOUT_DATA.includes(baseName(node)) ||
		(description ? description.group.includes('trigger') : /trigger$/i.test(node.type))
	);
}

export function chooseStart(setting: Setting): WorkflowNode {
	const { nodes, links, recording, outputs, pinned, trigger } = setting;
	const roots = nodes.filter(
		({ name, disabled }) =>
			!disabled &&
			links.some(({ source }) => source === name) &&
			!links.some(({ target }) => target === name),
	);
	const triggers = nodes.filter((node) => !node.disabled && isTrigger(node, setting));
	const choices = trigger
		? [nodes.filter(({ name }) => name === trigger)]
		: [
				nodes.filter(
					(node) => node.name === recording?.start && [...triggers, ...roots].includes(node),
				),
				triggers.filter(({ name }) => own(outputs, name)),
				triggers.filter(({ name }) => own(pinned, name)),
				triggers.filter((node) => roots.includes(node)),
				triggers,
			];
	const fitting = choices.find((choice) => choice.length > 0) ?? [];
	if (fitting.length === 1) return fitting[0];
	const names = (triggers.length > 0 ? triggers : roots).map(({ name }) => name).join(', ');
	const cause = trigger
		? `no node "${trigger}"`
		: fitting.length > 1
			? 'several triggers'
			: 'no trigger';
	throw new ClearsightError(
		`The workflow has ${cause} to start at`,
		names ? `Give one of these as the trigger: ${names}.` : 'Add a trigger.',
		'cannot_rehearse',
	);
}

export function startingPart(node: WorkflowNode, setting: Setting): [OutputSource, Part] {
	const { input, recording, outputs, pinned, now, timeZone } = setting;
	if (input !== undefined) return ['supplied', { always: itemsIn(input, 'The input') }];
	const [supplied, pins] = [own(outputs, node.name), own(pinned, node.name)];
	if (supplied) return ['supplied', suppliedPart(supplied, node.name)];
	const recorded = recording?.nodes.get(node.name)?.runs[0];
	if (recorded?.data) return ['record', { always: outputOf(recorded) }];
	if (pins) return ['pinned', { always: itemsIn(pins, `The pinned data of "${node.name}"`) }];
	if (!WITHOUT_DATA.includes(baseName(node))) return ['none', {}];
	const isSchedule = baseName(node) === 'scheduleTrigger';
	return [
		'none',
		{ always: [{ json: isSchedule ? scheduleItem(now ?? Date.now(), timeZone) : {} }] },
	];
}

/** The fields that Schedule Trigger gives. */
function scheduleItem(time: number, timeZone: string): Record<string, string> {
	const parts = (options: Intl.DateTimeFormatOptions): Record<string, string> => {
		const format = new Intl.DateTimeFormat('en-US', { timeZone, ...options });
		return Object.fromEntries(format.formatToParts(time).map(({ type, value }) => [type, value]));
	};
	const two = '2-digit';
	const { month: monthName, weekday } = parts({ month: 'long', weekday: 'long' });
	const { year, month, day, hour, minute, second, fractionalSecond, timeZoneName } = parts({
		...{ year: 'numeric', month: two, day: two, hour: two, minute: two, second: two },
		...{ hourCycle: 'h23', fractionalSecondDigits: 3, timeZoneName: 'longOffset' },
	});
	const offset = timeZoneName.slice(3) || '+00:00';
	const clock = `${Number(hour) % 12 || 12}:${minute}:${second} ${Number(hour) < 12 ? 'am' : 'pm'}`;
	const suffix = (day[0] !== '1' && ['', 'st', 'nd', 'rd'][Number(day[1])]) || 'th';
	return {
		timestamp: `${year}-${month}-${day}T${hour}:${minute}:${second}.${fractionalSecond}${offset}`,
		'Readable date': `${monthName} ${Number(day)}${suffix} ${year}, ${clock}`,
		'Readable time': clock,
		'Day of week': weekday,
		Year: year,
		Month: monthName,
		'Day of month': day,
		Hour: hour,
		Minute: minute,
		Second: second,
		Timezone: `${timeZone} (UTC${offset})`,
	};
}
