import { parseArgs } from 'node:util';
import { ClearsightError } from '../core/common/errors';
import { decodeJsonBytes, parseJsonText } from '../core/common/json-text';
import { findWorkflows } from '../core/common/workflows-in';
import type { Workflow } from '../core/workflows/catalog/workflow';
import { diffMarkdown, diffWorkflows } from '../core/workflows/diff';
import { readUserFile } from './files';

export const usage = `Usage: clearsight diff BEFORE AFTER [options]

Prints what differs between two workflow files, without secrets. "-" is standard input.

  --format FORMAT   markdown (default) or json
  --exit-code       Exit with 1 when they differ`;

async function workflowIn(path: string): Promise<Workflow> {
	const { text } = decodeJsonBytes(await readUserFile(path));
	// What git gives for a file that was added or deleted.
	if (text.trim() === '') return { nodes: [], connections: {} };
	const held = findWorkflows(parseJsonText(text, `"${path}"`));
	if (held.length === 1) return held[0].workflow as Workflow;
	throw new ClearsightError(
		`"${path}" holds ${held.length > 0 ? `${held.length} workflows` : 'no workflow'}.`,
		'Give a file with one workflow, as n8n exports it.',
	);
}

export async function run(args: string[]): Promise<number> {
	const { values, positionals } = parseArgs({
		args,
		options: { format: { type: 'string', default: 'markdown' }, 'exit-code': { type: 'boolean' } },
		allowPositionals: true,
	});
	if (positionals.length !== 2 || positionals.every((path) => path === '-')) {
		throw new ClearsightError('Name two files.', usage);
	}
	if (!['markdown', 'json'].includes(values.format)) {
		throw new ClearsightError(`There is no format "${values.format}".`, 'Use markdown or json.');
	}
	const diff = diffWorkflows(await workflowIn(positionals[0]), await workflowIn(positionals[1]));
	console.log(
		values.format === 'json' ? JSON.stringify(diff, null, 2) : diffMarkdown(diff).trimEnd(),
	);
	return values['exit-code'] && diff.changes.length > 0 ? 1 : 0;
}
