import { ClearsightError } from '../../common/errors';
import { cloneJson } from '../../common/json';
import { isRecord } from '../../common/records';
import type { Workflow } from '../catalog/workflow';
import { soundLinksOf } from '../diff/content';
import { checkWorkflow } from '../edit/apply';
import { nodesOf } from '../edit/nodes';
import { isStickyNote } from '../edit/rename';
import type { StoredExecution } from '../instance/types';
import { type Cast, castOf, type Setting } from './cast';
import { type Copy, copyOf } from './copy';
import { checkedExpectations } from './expectations';
import { recordingOf } from './record';
import type { Expectation, RehearsalOptions } from './types';

export interface Plan {
	setting: Setting;
	cast: Cast;
	copy: Copy;
	expectations: Expectation[];
}

/** What n8n takes where neither the workflow nor the instance names one. */
const DEFAULT_ZONE = 'America/New_York';

export const refusal = (message: string, advice: string): ClearsightError =>
	new ClearsightError(message, advice, 'cannot_rehearse');

/** All that can be decided before the instance is written to. */
export function planRehearsal(
	given: Workflow,
	execution: StoredExecution | undefined,
	options: RehearsalOptions,
): Plan {
	checkWorkflow(given);
	const workflow = cloneJson(given);
	const nodes = nodesOf(workflow).filter((node) => !isStickyNote(node));
	const names = nodes.map(({ name }) => name);
	const links = soundLinksOf(workflow).filter(
		({ type, source }) => type === 'main' && names.includes(source),
	);
	const { outputs = {}, catalog, input, trigger } = options;
	checkShape({ nodes, links }, outputs);

	const setting: Setting = {
		workflow,
		nodes,
		links,
		catalog,
		recording: execution && recordingOf(execution, workflow, catalog),
		input,
		outputs,
		pinned: isRecord(workflow.pinData) ? workflow.pinData : {},
		trigger,
		now: instantOf(options.now),
		timeZone: zoneOf(workflow),
	};
	const expectations = checkedExpectations(options.expect, names, !!execution);
	const cast = castOf(setting);
	return { setting, cast, copy: copyOf(setting, cast), expectations };
}

function checkShape({ nodes, links }: Pick<Setting, 'nodes' | 'links'>, outputs: unknown): void {
	const names = nodes.map(({ name }) => name);
	const broken = (why: string): ClearsightError =>
		refusal(`The workflow cannot run: ${why}`, 'Validate it, and put that right first.');
	for (const [index, { name, type }] of nodes.entries()) {
		if (typeof name !== 'string' || typeof type !== 'string')
			throw broken('a node has no name or no type');
		if (names.indexOf(name) < index) throw broken(`two nodes are called "${name}"`);
	}
	const loose = links.find(({ target }) => !names.includes(target));
	if (loose) throw broken(`"${loose.source}" is linked to "${loose.target}", which is not there`);

	const example = 'Give them by node name, such as {"Fetch": [{"id": 1}]}.';
	if (!isRecord(outputs)) throw refusal('The outputs are not an object', example);
	for (const [name, output] of Object.entries(outputs)) {
		if (!names.includes(name)) {
			throw refusal(
				`An output is given for "${name}", which is no node`,
				`The nodes are: ${names.join(', ')}.`,
			);
		}
		if (!output) throw refusal(`The output given for "${name}" holds no items`, example);
	}
}

function instantOf(now: RehearsalOptions['now']): number | undefined {
	const time = now ? new Date(now).getTime() : undefined;
	if (!Number.isNaN(time)) return time;
	throw refusal(`"${now}" is not a time`, 'Write it like 2025-03-31T08:00:00Z.');
}

function zoneOf({ settings }: Workflow): string {
	const named = settings?.timezone !== 'DEFAULT' && settings?.timezone;
	const timeZone = String(named || process.env.GENERIC_TIMEZONE || DEFAULT_ZONE);
	try {
		new Intl.DateTimeFormat('en', { timeZone });
		return timeZone;
	} catch {
		throw refusal(`"${timeZone}" is not a time zone`, "Choose one in the workflow's settings.");
	}
}
