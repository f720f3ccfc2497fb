import {
	decodeJsonBytes,
	encodeText,
	JsonSyntaxError,
	parseJsonText,
} from '../../core/common/json-text';
import { identityOf, workflowsIn } from '../../core/common/workflows-in';
import type { Catalog } from '../../core/workflows/catalog/types';
import type { Workflow } from '../../core/workflows/catalog/workflow';
import { upgradeWorkflow } from '../../core/workflows/upgrade';
import type { LeftToDo, UpgradeChange } from '../../core/workflows/upgrade/types';
import { readUserFile } from '../files';
import { holdsWorkflows, isOtherJson, replace } from '../validate/check-file';
import type { ListedFile } from '../validate/list-files';
import { rewriteJson } from '../validate/rewrite';

export interface UpgradedWorkflow extends ReturnType<typeof identityOf> {
	/** Without the operations, which quote parameters and so may hold secrets. */
	changes: Omit<UpgradeChange, 'operations'>[];
	left: LeftToDo[];
}

export interface UpgradedFile {
	file: string;
	workflows: UpgradedWorkflow[];
	failure?: string;
}

/** Undefined for a file in a folder that turns out to be no workflow. */
export async function upgradeFile(
	{ path, isFromFolder }: ListedFile,
	catalog: Catalog,
	write: boolean,
): Promise<UpgradedWorkflow[] | undefined> {
	const { text, encoding } = decodeJsonBytes(await readUserFile(path));
	let document: unknown;
	try {
		document = parseJsonText(text, 'The file');
	} catch (error) {
		if (error instanceof JsonSyntaxError && isFromFolder && isOtherJson(text)) return undefined;
		throw error;
	}
	if (isFromFolder && !holdsWorkflows(document)) return undefined;

	const results = workflowsIn(document).map((held) => ({
		path: held.path,
		...upgradeWorkflow(held.workflow as Workflow, { catalog }),
	}));
	if (write) {
		const changed = results.filter(({ changes }) => changes.length > 0);
		const values = changed.map((each) => ({ path: each.path, value: each.workflow }));
		const bytes = encodeText(rewriteJson(text, values), encoding);
		if (path === '-') process.stdout.write(bytes);
		else if (changed.length > 0) await replace(path, bytes);
	}
	return results.map(({ workflow, changes, left }) => ({
		...identityOf(workflow),
		changes: changes.map(({ operations, ...change }) => change),
		left,
	}));
}
