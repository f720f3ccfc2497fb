// What all tools that save have in common.
import type { Catalog } from '../../workflows/catalog/types';
import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import { REDACTED } from '../../common/secrets';
import { valueAt } from '../../workflows/edit/path';
import type { Operation } from '../../workflows/edit/types';
import type { SaveOptions, SaveResult } from '../../workflows/instance/types';
import type { ListedFix } from '../../workflows/validate/types';
import { briefFindings } from '../findings';
import { withFullType } from '../node-types/full-type';
import type { Answer, ToolContext } from '../types';

export const SEE_ALL_FINDINGS = 'validate_workflow lists every finding.';

/** Below full access, the instance code itself refuses whatever would change what is live. */
export async function saveOptions(
	context: ToolContext,
	{ revision, allowErrors }: { revision?: string; allowErrors?: boolean } = {},
): Promise<SaveOptions> {
	return {
		catalog: await context.catalog(),
		draftsOnly: context.access !== 'full',
		createBackup: false,
		expectedRevision: revision,
		allowErrors,
	};
}

export function savedAnswer(result: SaveResult, further: Answer = {}): Answer {
	const { id, name, saved, active, published, revision, notes, validation } = result;
	return {
		workflowId: id,
		name,
		saved,
		active,
		published,
		revision,
		notes,
		...further,
		diff: result.diff,
		...briefFindings(validation),
	};
}

export function briefFixes(fixes: ListedFix[]): Answer[] {
	return fixes.map(({ node, description, confidence }) => ({ node, description, confidence }));
}

/** One operation or a list of them. Their own faults are reported when they are applied. */
export function operationsIn(given: unknown, catalog: Catalog): Operation[] {
	const list = isRecord(given) && !('type' in given) ? (given.operations ?? given) : given;
	return [list ?? []].flat().map((operation) => {
		refuseStandIn(operation);
		const isAddition = isRecord(operation) && operation.type === 'addNode';
		return isAddition ? { ...operation, node: withFullType(operation.node, catalog) } : operation;
	}) as Operation[];
}

/** A model that writes back what it read would put the stand-in in place of the user's secret. */
function refuseStandIn(operation: unknown): void {
	const patches = valueAt(operation, ['patches']);
	// A patch may find the stand-in that a template left, and keep it.
	const written = Array.isArray(patches)
		? patches.filter((patch) => !JSON.stringify(patch?.find ?? '').includes(REDACTED))
		: operation;
	if (!JSON.stringify(written ?? '').includes(REDACTED)) return;
	throw new ClearsightError(
		`Nothing was changed: ${REDACTED} stands for a secret that you cannot see, and would be saved in its place.`,
		'Update only the paths that change, or use patchNodeField. In a new node, use a credential.',
		'invalid_operation',
	);
}

export function giveOneOf(first: string, second: string): ClearsightError {
	return new ClearsightError(
		`The call needs either "${first}" or "${second}".`,
		'Give one of them, and not both.',
		'invalid_arguments',
	);
}
