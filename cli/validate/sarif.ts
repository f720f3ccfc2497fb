// SARIF 2.1.0, which GitHub code scanning and most editors read.
import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

import type { Position } from '../../core/common/json-text';
import { RULES } from '../../core/workflows/validate';
import type { Rule } from '../../core/workflows/validate/rule';
import { findingsOf, type FileResult, type Level } from './results';

const LEVELS: Record<Level, string> = { error: 'error', warning: 'warning', suggestion: 'note' };

export function toSarif(files: FileResult[]): string {
	const results = files.flatMap(({ file, workflows }) =>
		workflows.flatMap(findingsOf).map(({ rule, level, node, message, ...position }) => ({
			ruleId: rule,
			level: LEVELS[level],
			message: textOf(node === null ? message : `${node}: ${message}`),
			locations: [locationOf(file, position)],
		})),
	);
	const notifications = files.flatMap(({ file, failure }) =>
		failure ? { level: 'error', message: textOf(failure), locations: [locationOf(file, {})] } : [],
	);
	const used = new Set(results.map(({ ruleId }) => ruleId));
	const run = {
		tool: {
			driver: {
				name: 'Clearsight',
				rules: RULES.filter(({ id }) => used.has(id)).map(describeRule),
			},
		},
		invocations: [
			{
				executionSuccessful: notifications.length === 0,
				toolExecutionNotifications: notifications,
			},
		],
		columnKind: 'utf16CodeUnits',
		results,
	};
	const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
	return JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, null, 2);
}

/** In SARIF a single brace starts a placeholder, and a doubled one stands for itself. */
function textOf(words: string): { text: string } {
	return { text: words.replace(/[{}]/g, '$&$&') };
}

function describeRule({ id, docs, severity, category, example }: Rule): object {
	return {
		id,
		shortDescription: textOf(docs.split(/(?<=\.) /)[0]),
		fullDescription: textOf(docs),
		help: textOf(`${docs}\n\nExample: ${example}`),
		defaultConfiguration: { level: LEVELS[severity] },
		properties: { tags: [category] },
	};
}

function locationOf(file: string, { line = 1, column = 1 }: Partial<Position>): object {
	const path = relative('.', file);
	const isOutside = path.startsWith(`..${sep}`) || isAbsolute(path);
	const uri = isOutside
		? pathToFileURL(file).href
		: path.split(sep).map(encodeURIComponent).join('/');
	return {
		physicalLocation: {
			artifactLocation: { uri },
			region: { startLine: line, startColumn: column },
		},
	};
}
