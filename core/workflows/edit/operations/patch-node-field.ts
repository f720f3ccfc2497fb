import { runInNewContext } from 'node:vm';
import { ClearsightError, messageOf } from '../../../common/errors';
import type { OperationDefinition } from '../draft';
import { asRecord, asText, flag, invalidField } from '../fields';
import { writeFields } from '../node-fields';
import { namedNode, NODE_REFERENCE } from '../nodes';
import { parsePath, valueAt } from '../path';

const REGEX_TIME_LIMIT_MS = 1000;

export const patchNodeField: OperationDefinition = {
	fields: [...NODE_REFERENCE, 'fieldPath', 'patches'],
	apply(draft, operation) {
		const node = namedNode(draft, operation);
		const fieldPath = asText(operation.fieldPath, 'fieldPath');
		const { patches } = operation;
		if (!Array.isArray(patches) || patches.length === 0) {
			throw invalidField('patches', 'a list of { "find", "replace" }');
		}
		const text = valueAt(node, parsePath(fieldPath));
		const place = `${fieldPath} of "${node.name}"`;
		if (typeof text !== 'string') {
			throw new ClearsightError(
				`${place} ${text === undefined ? 'does not exist' : 'is not text'}`,
				'Check the path, or set the value with updateNode.',
				'invalid_path',
			);
		}
		const patched = patches.reduce<string>(
			(current, patch) => applyPatch(current, asRecord(patch, 'patches[]'), place),
			text,
		);
		const change = writeFields(draft, node, [[fieldPath, patched]]);
		return change && `Patched ${place}`;
	},
};

function applyPatch(text: string, patch: Record<string, unknown>, place: string): string {
	const { find, replace } = patch;
	if (typeof find !== 'string' || find === '') throw invalidField('find', 'some text');
	if (typeof replace !== 'string') throw invalidField('replace', 'text, which may be empty');
	const { count, result } = (flag(patch, 'regex') ? replacePattern : replaceText)(
		text,
		find,
		replace,
	);
	const shown = JSON.stringify(find.length > 60 ? `${find.slice(0, 60)}…` : find);
	if (count === 0) {
		throw new ClearsightError(
			`${shown} is not in ${place}`,
			'Read the field again: the text must match exactly, spaces and line ends included.',
			'patch_not_found',
		);
	}
	if (count > 1 && !flag(patch, 'replaceAll')) {
		throw new ClearsightError(
			`${shown} is in ${place} ${count} times`,
			'Add the text around it to "find", or set "replaceAll": true.',
			'patch_ambiguous',
		);
	}
	return result;
}

interface Replacement {
	count: number;
	result: string;
}

/** Not `replaceAll`, which would read the `$'` of n8n code as a pattern. */
function replaceText(text: string, find: string, replace: string): Replacement {
	const parts = text.split(find);
	const overlaps = parts.length === 2 && text.indexOf(find) !== text.lastIndexOf(find);
	return { count: overlaps ? 2 : parts.length - 1, result: parts.join(replace) };
}

/** The script is fixed and the pattern is data: the context only serves to stop a runaway match. */
function replacePattern(text: string, find: string, replace: string): Replacement {
	try {
		return runInNewContext(
			`const pattern = new RegExp(find, 'g');
			({ count: text.match(pattern)?.length ?? 0, result: text.replace(pattern, replace) })`,
			{ text, find, replace },
			{ timeout: REGEX_TIME_LIMIT_MS },
		);
	} catch (error) {
		const timedOut = (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
		throw new ClearsightError(
			timedOut ? 'The regular expression took too long and was stopped' : messageOf(error),
			'Simplify the pattern, or find plain text without "regex".',
			'invalid_regex',
		);
	}
}
