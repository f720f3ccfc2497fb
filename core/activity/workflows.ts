import { distinctNames } from '../common/distinct-names';
import { ClearsightError } from '../common/errors';
import { nearest } from '../common/nearest';
import { collect } from '../workflows/instance/client';
import { listTags } from '../workflows/instance/tags';
import type { InstanceClient, StoredWorkflow } from '../workflows/instance/types';
import { eachWorkflow } from '../workflows/instance/workflows';
import type { ActivityOptions } from './types';

/** What is kept of a workflow. */
export interface Watched {
	id: string;
	/** No other has it. */
	name: string;
	isPublished: boolean;
	savesSuccesses: boolean;
	savesFailures: boolean;
	minutesSaved?: number;
}

/** For a run whose workflow was deleted while the runs were read. */
export const DELETED_WORKFLOW = 'Deleted workflow';

export async function chooseWorkflows(
	client: InstanceClient,
	{ tags = [], workflows: picked = [] }: ActivityOptions,
): Promise<Watched[]> {
	const all = await collect(eachWorkflow(client, { tags, excludePinnedData: true }), watched);
	if (all.length === 0 && tags.length > 0) {
		const known = (await listTags(client)).map(({ name }) => name);
		for (const tag of tags) if (!known.includes(tag)) throw notFound('tag', tag, known);
	}
	const chosen = new Set(picked.length > 0 ? picked.flatMap((each) => pick(each, all)) : all);
	// Of two namesakes, the one in service keeps the plain name.
	const ordered = [...chosen].sort((a, b) => Number(b.isPublished) - Number(a.isPublished));
	const names = distinctNames(ordered, [DELETED_WORKFLOW]);
	return ordered.map((workflow) => ({ ...workflow, name: names.get(workflow.id) as string }));
}

function watched({ id, name, active, settings }: StoredWorkflow): Watched {
	const given: Record<string, unknown> = { ...settings };
	// In the dynamic mode nodes work the minutes out, and the fixed figure is a leftover.
	const minutes = given.timeSavedMode === 'dynamic' ? 0 : Number(given.timeSavedPerExecution);
	return {
		id: String(id),
		name,
		isPublished: active,
		savesSuccesses: given.saveDataSuccessExecution !== 'none',
		savesFailures: given.saveDataErrorExecution !== 'none',
		...(minutes > 0 && { minutesSaved: minutes }),
	};
}

function pick(wanted: string, all: Watched[]): Watched[] {
	const found = all.filter(({ id, name }) => id === wanted || name.trim() === wanted.trim());
	if (found.length > 0) return found;
	const names = all.map(({ name }) => name);
	throw notFound('workflow', wanted, names);
}

function notFound(kind: 'tag' | 'workflow', wanted: string, known: string[]): ClearsightError {
	const close = nearest(wanted, known).map((name) => `"${name}"`);
	return new ClearsightError(
		`There is no ${kind} "${wanted}" to report on.${close.length ? ` The nearest are ${close.join(', ')}.` : ''}`,
		`Choose a ${kind} that the API key can see.`,
		`${kind}_not_found`,
	);
}
