import { createHash } from 'node:crypto';
import type { Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import { tagNames } from '../edit/tags';

/** What a save writes. n8n's own `versionId` covers only nodes, connections and groups. */
export const CONTENT = [
	'name',
	'description',
	'nodes',
	'connections',
	'nodeGroups',
	'settings',
	'pinData',
] as const;

/** The same text for the same data, whatever the order of keys or the way of being empty. */
function canonical(value: unknown): string {
	const text = JSON.stringify(value ?? null, (_, each: unknown) =>
		isRecord(each)
			? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
			: each,
	);
	return ['{}', '[]', '""'].includes(text) ? 'null' : text;
}

export function isSame(a: unknown, b: unknown): boolean {
	return canonical(a) === canonical(b);
}

export function changedContent(a: Workflow, b: Workflow): (typeof CONTENT)[number][] {
	return CONTENT.filter((field) => !isSame(a[field], b[field]));
}

export function hasSameTags(a: Workflow, b: Workflow): boolean {
	return isSame(tagNames(a).sort(), tagNames(b).sort());
}

/** Changes whenever the content or the tags do. `r1` is the version of the method. */
export function revisionOf(workflow: Workflow): string {
	const text = canonical([
		...CONTENT.map((field) => canonical(workflow[field])),
		tagNames(workflow).sort(),
	]);
	return `r1-${createHash('sha256').update(text).digest('hex').slice(0, 16)}`;
}

export function changedMeanwhile({ name }: Workflow): ClearsightError {
	return new ClearsightError(
		`"${name}" has been changed since it was read, so nothing was saved`,
		'Get the workflow again, and make your change to what it is now.',
		'workflow_changed',
	);
}

export function checkRevision(current: Workflow, expected?: string): void {
	if (expected && expected.trim() !== revisionOf(current)) throw changedMeanwhile(current);
}

/** Without the marks of when it was read, so that replacing with it is not taken for a conflict. */
export function backupOf(workflow: Workflow): Workflow {
	const fields = ['id', ...CONTENT].map((field) => [field, workflow[field]]);
	return { ...Object.fromEntries(fields), tags: tagNames(workflow) };
}
