import { access, chmod, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';

import { ClearsightError, messageOf } from '../../core/common/errors';
import {
	decodeJsonBytes,
	encodeText,
	JsonSyntaxError,
	parseJsonText,
	type TextEncoding,
} from '../../core/common/json-text';
import { isRecord } from '../../core/common/records';
import { findWorkflows, identityOf, workflowsIn } from '../../core/common/workflows-in';
import { fixWorkflow, validateWorkflow } from '../../core/workflows/validate';
import type { Finding, ListedFix } from '../../core/workflows/validate/types';
import { readUserFile } from '../files';
import type { ListedFile } from './list-files';
import { locator } from './locate';
import type { CheckOptions, FileResult, PlacedFinding, WorkflowResult } from './results';
import { rewriteJson } from './rewrite';

interface Source {
	text: string;
	encoding: TextEncoding;
	document: unknown;
}

/** Undefined for a file in a folder that turns out to be no workflow. */
export async function checkFile(
	{ path, isFromFolder }: ListedFile,
	options: CheckOptions,
): Promise<FileResult | undefined> {
	let text = '';
	let source: Source;
	try {
		const decoded = decodeJsonBytes(await readUserFile(path));
		text = decoded.text;
		source = { ...decoded, document: parseJsonText(text, 'The file') };
	} catch (error) {
		if (!(error instanceof JsonSyntaxError)) return failed(path, error);
		if (isFromFolder && isOtherJson(text)) return undefined;
		return { file: path, workflows: [notJson(error, options)] };
	}
	if (isFromFolder && !holdsWorkflows(source.document)) return undefined;
	if (!options.fix) return { file: path, workflows: validateAll(source, options) };

	const { repaired, fixes } = fixAll(source, options);
	try {
		if (path === '-') process.stdout.write(encodeText(repaired.text, source.encoding));
		else if (repaired.text !== text)
			await replace(path, encodeText(repaired.text, source.encoding));
	} catch (error) {
		return { ...failed(path, error), workflows: validateAll(source, options) };
	}
	const workflows = validateAll(repaired, options);
	return {
		file: path,
		workflows: workflows.map((each, index) => ({ ...each, fixes: fixes[index] })),
	};
}

/** For text that does not parse, such as a tsconfig.json with comments. */
export function isOtherJson(text: string): boolean {
	return text.trim() !== '' && !/"(nodes|connections)"/.test(text);
}

/** An exported catalog has `nodes` too, and no `connections`. */
export function holdsWorkflows(document: unknown): boolean {
	return findWorkflows(document).some(
		({ workflow }) => isRecord(workflow) && !('formatVersion' in workflow),
	);
}

function failed(file: string, error: unknown): FileResult {
	if (!(error instanceof ClearsightError)) throw error;
	return { file, workflows: [], failure: `${error.message} ${error.advice}` };
}

/** The report on no workflow at all, with the cause in place of its one error. */
function notJson(
	{ message, advice, position }: JsonSyntaxError,
	{ catalog }: CheckOptions,
): WorkflowResult {
	const report = validateWorkflow(null, { catalog });
	const error = {
		...report.errors[0],
		message: `${message} ${advice}`,
		line: 1,
		column: 1,
		...position,
	};
	return { ...report, errors: [error], warnings: [], suggestions: [] };
}

function validateAll({ text, document }: Source, options: CheckOptions): WorkflowResult[] {
	const locate = locator(text);
	return workflowsIn(document).map((held) => {
		const report = validateWorkflow(held.workflow, options);
		const placed = (finding: Finding): PlacedFinding => ({ ...finding, ...locate(held, finding) });
		return {
			...identityOf(held.workflow),
			...report,
			errors: report.errors.map(placed),
			warnings: report.warnings.map(placed),
			suggestions: report.suggestions.map(placed),
		};
	});
}

function fixAll(source: Source, options: CheckOptions): { repaired: Source; fixes: ListedFix[][] } {
	const results = workflowsIn(source.document).map(({ workflow, path }) => ({
		path,
		...fixWorkflow(workflow, { ...options, ...options.fix }),
	}));
	const changes = results
		.filter(({ fixes }) => fixes.length > 0)
		.map(({ path, workflow }) => ({ path, value: workflow }));
	const text = rewriteJson(source.text, changes);
	return {
		repaired: { ...source, text, document: JSON.parse(text) },
		fixes: results.map(({ fixes }) => fixes),
	};
}

/** Written beside the file and moved over it, so that an interruption cannot leave half of it. */
export async function replace(path: string, bytes: Buffer): Promise<void> {
	const target = await realpath(path);
	const draft = `${target}.${process.pid}.tmp`;
	try {
		await access(target, constants.W_OK);
		const { mode } = await stat(target);
		await writeFile(draft, bytes, { mode });
		await chmod(draft, mode);
		await rename(draft, target);
	} catch (error) {
		await rm(draft, { force: true });
		const message = `The changes could not be saved (${messageOf(error)}).`;
		throw new ClearsightError(message, 'The file is unchanged.');
	}
}
