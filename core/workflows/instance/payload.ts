import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { own } from '../../common/json';
import { isRecord } from '../../common/records';
import { NODE_FIELDS } from '../edit/node-fields';
import { SETTING_VALUES } from './refusals';
import { changedContent, isSame } from './revision';

type Settings = Record<string, unknown>;

// The API refuses a whole workflow for one field or value that it does not know.
const REFUSED_NODE_FIELDS = ['extendsCredential'];
const WRITABLE_SETTINGS = Object.keys(SETTING_VALUES);
/** It takes these and drops them. */
const IGNORED_SETTINGS = ['binaryMode', 'credentialResolverId'];
/** It merges settings into the stored ones, and only these can be sent back to their default. */
const RESETTABLE_SETTINGS = ['timezone', 'errorWorkflow'];

function settingsOf({ settings }: Workflow): Settings {
	const entries = Object.entries(isRecord(settings) ? settings : {});
	return Object.fromEntries(entries.filter(([, value]) => value !== 'DEFAULT' && value !== null));
}

function isWritable(field: string, value: unknown): boolean {
	return value !== null && NODE_FIELDS.includes(field) && !REFUSED_NODE_FIELDS.includes(field);
}

function writableNode(node: WorkflowNode): unknown {
	if (!isRecord(node)) return node;
	return Object.fromEntries(
		Object.entries(node).filter(([field, value]) => isWritable(field, value)),
	);
}

function writableSettings(next: Workflow, before?: Workflow): Settings {
	const wanted = settingsOf(next);
	const stored = before ? settingsOf(before) : {};
	const reset = RESETTABLE_SETTINGS.filter((name) => name in stored && !(name in wanted));
	return Object.fromEntries([
		...Object.entries(wanted).filter(([name]) => WRITABLE_SETTINGS.includes(name)),
		...reset.map((name) => [name, 'DEFAULT']),
	]);
}

/**
 * The body of a POST or, with `before`, of a PUT. Static data is never in it: triggers write that
 * as they run, and an old copy would make them repeat their work.
 */
export function payloadOf(next: Workflow, before?: Workflow): Record<string, unknown> {
	const changed = changedContent(next, before ?? { nodes: [], connections: {} });
	return {
		name: next.name,
		nodes: next.nodes.map(writableNode),
		connections: next.connections ?? {},
		settings: writableSettings(next, before),
		...(changed.includes('nodeGroups') && { nodeGroups: next.nodeGroups ?? [] }),
		...(changed.includes('pinData') && { pinData: next.pinData ?? {} }),
		...(before && changed.includes('description') && { description: next.description ?? '' }),
	};
}

/**
 * n8n drops these defaults from the stored settings at every save, whatever is sent. It takes that
 * for a change of the settings, and so publishes the live version again.
 */
export function storedDefaults({ settings }: Workflow): string[] {
	const isDropped = ([name, value]: [string, unknown]): boolean =>
		name === 'executionTimeout'
			? value === -1
			: name === 'credentialResolverId'
				? !value
				: value === 'DEFAULT' && (RESETTABLE_SETTINGS.includes(name) || name.startsWith('save'));
	return Object.entries(isRecord(settings) ? settings : {})
		.filter(isDropped)
		.map(([name]) => name);
}

export function differingSettings(a: Workflow, b: Workflow): string[] {
	const [first, second] = [settingsOf(a), settingsOf(b)];
	return Object.keys({ ...first, ...second }).filter(
		(name) => !isSame(own(first, name), own(second, name)),
	);
}

/** Why the API cannot make the stored settings into the wanted ones, if it cannot. */
export function settingsObstacle(before: Workflow, next: Workflow): string | undefined {
	const wanted = settingsOf(next);
	for (const name of differingSettings(before, next)) {
		if (IGNORED_SETTINGS.includes(name)) return `n8n's API cannot change the setting "${name}"`;
		if (!Object.hasOwn(wanted, name)) {
			if (!RESETTABLE_SETTINGS.includes(name))
				return `n8n's API cannot remove the setting "${name}"`;
		} else if (!WRITABLE_SETTINGS.includes(name)) {
			return `n8n's API has no setting "${name}". It has: ${WRITABLE_SETTINGS.join(', ')}`;
		}
	}
	return undefined;
}

/** Says where what n8n stored is not what was wanted. */
export function notesOnLosses(wanted: Workflow, stored: Workflow): string[] {
	// n8n adds a caller policy of its own, and does not store the -1 that means no time limit.
	const { callerPolicy, executionTimeout } = settingsOf(wanted);
	const settings = differingSettings(wanted, stored)
		.filter((name) => name !== 'callerPolicy' || callerPolicy !== undefined)
		.filter((name) => name !== 'executionTimeout' || executionTimeout !== -1);
	const fields = wanted.nodes.flatMap((node) =>
		Object.entries(node ?? {})
			.filter(([field, value]) => value !== null && !isWritable(field, value))
			.map(([field]) => field),
	);
	const notes = [];
	if (settings.length > 0)
		notes.push(`n8n kept its own value for the settings: ${settings.join(', ')}.`);
	if (fields.length > 0) {
		notes.push(
			`n8n's API does not take these fields of nodes: ${[...new Set(fields)].join(', ')}.`,
		);
	}
	return notes;
}
