import { ACTIVITY_COLUMNS } from '../data/dashboard/runs/types';
import { DAY } from '../data/query/time/periods';
import type { InstanceClient } from '../workflows/instance/types';
import { checkMinutesSaved } from '../data/plan/runs';
import { dateColumn, numberColumn, tableOf, textColumn } from '../data/table/build';
import { wallClockIn } from '../data/table/cells/zone';
import { checkedOptions, invalidOption } from '../data/table/options';
import type { Table } from '../data/table/types';
import { listRuns, recordsBegin, type Listing } from './runs';
import { sampleNodes } from './sample';
import type { Activity, ActivityOptions, Run } from './types';
import { instantOf } from './until';
import { chooseWorkflows, type Watched } from './workflows';

export { activityDashboard } from '../data/dashboard/runs/activity';

const MOST_DAYS = 366;
const LARGEST_SAMPLE = 500;

/** An instance's executions in a period and the one before, as run logs for `activityDashboard`. */
export async function readActivity(
	client: InstanceClient,
	options: ActivityOptions = {},
): Promise<Activity> {
	checkOptions(options);
	const { days = 7, timeZone = 'UTC', sampleSize = 50, minutesSaved, ownExecution } = options;
	const until = options.until ? instantOf(options.until, timeZone) : undefined;
	const workflows = await chooseWorkflows(client, options);
	const since = (until ?? Date.now()) - 2 * days * DAY;
	const listing = await listChosen(client, workflows, since, options);
	// On another instance, the same id is someone else's run.
	const ownWorkflow = workflows.find(({ id }) => id === ownExecution?.workflowId)?.name;
	const isCounted = ({ id, workflow, mode, started }: Run): boolean =>
		!(id === ownExecution?.id && workflow === ownWorkflow) &&
		!(options.skipManualRuns && (mode === 'manual' || mode === 'evaluation')) &&
		started < (until ?? Infinity);
	const all = listing.runs.sort((a, b) => a.started - b.started || Number(a.id) - Number(b.id));
	const start = since + days * DAY;
	const current = all.filter((run) => isCounted(run) && run.started >= start);
	const earlier = all.filter((run) => isCounted(run) && run.started < start);
	const nodes = await sampleNodes(client, current.toReversed(), sampleSize);

	const wallClock = wallClockIn(timeZone);
	const begin = listing.reachesBack ? undefined : recordsBegin(all, since);
	const ran = new Set([...earlier, ...current].map(({ workflow }) => workflow));
	const inUse = workflows.filter(({ name, isPublished }) => isPublished || ran.has(name));
	const namesOf = (test: (workflow: Watched) => boolean): string[] =>
		inUse.filter(test).map(({ name }) => name);
	return {
		table: runLog(current, timeZone),
		earlier: runLog(earlier, timeZone),
		days,
		start: wallClock(start),
		end: wallClock(start + days * DAY),
		recordsBegin: begin && wallClock(begin),
		successesUnsaved: namesOf(({ savesSuccesses }) => !savesSuccesses),
		failuresUnsaved: namesOf(({ savesFailures }) => !savesFailures),
		unpublished: namesOf(({ isPublished }) => !isPublished),
		nodes,
		timeSaved: [
			...inUse.flatMap(({ name, minutesSaved: minutes }) =>
				minutes && ran.has(name) ? { workflow: name, minutes } : [],
			),
			...(minutesSaved ? [{ minutes: minutesSaved }] : []),
		],
	};
}

function checkOptions({ days, sampleSize, timeZone, minutesSaved }: ActivityOptions): void {
	const checkCount = (
		name: string,
		value: number | undefined,
		least: number,
		most: number,
	): void => {
		if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
		throw invalidOption(name, value, `Give a whole number from ${least} to ${most}.`);
	};
	checkCount('days', days, 1, MOST_DAYS);
	checkCount('sampleSize', sampleSize, 0, LARGEST_SAMPLE);
	checkedOptions({ timeZone });
	checkMinutesSaved(minutesSaved);
}

/** One client's few workflows are listed one by one, so that no page of the others' is read. */
async function listChosen(
	client: InstanceClient,
	workflows: Watched[],
	since: number,
	{ tags, workflows: picked }: ActivityOptions,
): Promise<Listing> {
	const names = new Map(workflows.map(({ id, name }) => [id, name]));
	if (!tags?.length && !picked?.length) return await listRuns(client, since, names);
	const listings: Listing[] = [];
	for (const { id } of workflows) listings.push(await listRuns(client, since, names, id));
	return {
		runs: listings.flatMap(({ runs }) => runs),
		reachesBack: listings.some(({ reachesBack }) => reachesBack),
	};
}

function runLog(runs: Run[], timeZone: string): Table {
	const wallClock = wallClockIn(timeZone);
	const cells = <Key extends keyof Run>(key: Key): Run[Key][] => runs.map((run) => run[key]);
	const table = tableOf([
		dateColumn(ACTIVITY_COLUMNS.start, cells('started').map(wallClock)),
		textColumn(ACTIVITY_COLUMNS.workflow, cells('workflow')),
		textColumn(ACTIVITY_COLUMNS.status, cells('outcome')),
		{ ...numberColumn(ACTIVITY_COLUMNS.duration, cells('seconds')), unit: 'duration' },
		textColumn(ACTIVITY_COLUMNS.trigger, cells('mode')),
		textColumn(ACTIVITY_COLUMNS.error, cells('error')),
	]);
	return { ...table, reading: { ...table.reading, timeZone } };
}
