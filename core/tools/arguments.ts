// Reads a model's arguments: the usual slips are put right, and the rest are named with their remedy.
import { z } from 'zod/v3';
import { ClearsightError } from '../common/errors';
import { own } from '../common/json';
import { matchName } from '../common/match-name';
import { isRecord } from '../common/records';
import { formatPath, type Path } from '../workflows/edit/path';
import type { Tool } from './types';

/** n8n's agent writes these into the calls that it shows the model, which then copies them. */
const ADDED_BY_AGENT = ['id', 'tool', 'toolCallId'];
const PROBLEMS_NAMED = 6;

/** What models write from habit, for a choice that the schema has under another word. */
const SYNONYMS: Record<string, string> = {
	'=': 'in',
	'==': 'in',
	eq: 'in',
	equals: 'in',
	'!=': 'not_in',
	ne: 'not_in',
	neq: 'not_in',
	'>': 'gt',
	'>=': 'gte',
	'<': 'lt',
	'<=': 'lte',
	avg: 'average',
	mean: 'average',
	total: 'sum',
	ascending: 'asc',
	descending: 'desc',
	failed: 'error',
};

export function readArguments({ name, schema }: Tool, given: unknown): Record<string, unknown> {
	const problems: string[] = [];
	const args = parsedIfJson(given ?? {});
	const meant = isRecord(args)
		? Object.fromEntries(Object.entries(args).filter(([key]) => !ADDED_BY_AGENT.includes(key)))
		: args;
	const result = schema.safeParse(mended(meant, schema, [], problems));
	problems.push(...(result.error?.issues.map(describeIssue) ?? []));
	if (result.success && problems.length === 0) return result.data;
	throw new ClearsightError(
		problems.slice(0, PROBLEMS_NAMED).join(' '),
		`${name} takes ${signature(schema)}.`,
		'invalid_arguments',
	);
}

function mended(value: unknown, type: z.ZodTypeAny, path: Path, problems: string[]): unknown {
	const schema = unwrapped(type);
	if (schema instanceof z.ZodObject) return mendedObject(value, schema, path, problems);
	if (schema instanceof z.ZodArray) {
		const entries = [parsedIfJson(value)].flat();
		return entries.map((entry, at) => mended(entry, schema.element, [...path, at], problems));
	}
	if (typeof value !== 'string') {
		return schema instanceof z.ZodString ? JSON.stringify(value) : value;
	}
	const word = value.trim().toLowerCase();
	if (schema instanceof z.ZodEnum) {
		return matchName(own(SYNONYMS, word) ?? word, schema.options) ?? value;
	}
	if (schema instanceof z.ZodNumber && word && Number.isFinite(Number(word))) return Number(word);
	if (schema instanceof z.ZodBoolean && /^(true|false)$/.test(word)) return word === 'true';
	return value;
}

function mendedObject(
	given: unknown,
	{ shape }: z.AnyZodObject,
	path: Path,
	problems: string[],
): unknown {
	const keys = Object.keys(shape);
	const value = parsedIfJson(given);
	// A bare "Region" stands for { column: "Region" }.
	if (typeof value === 'string' && path.length > 0) {
		return { [keys[0]]: mended(value, shape[keys[0]], [...path, keys[0]], problems) };
	}
	if (!isRecord(value)) return value;
	const fields: Record<string, unknown> = {};
	for (const [written, entry] of Object.entries(value)) {
		// Some models fill in every argument, with a blank for those they do not mean.
		if ((entry ?? '') === '') continue;
		const key = matchName(written, keys) ?? matchName(`${written}s`, keys);
		if (key) fields[key] = mended(entry, shape[key], [...path, key], problems);
		else problems.push(`There is no argument "${formatPath([...path, written])}".`);
	}
	return fields;
}

function parsedIfJson(value: unknown): unknown {
	if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
	try {
		return JSON.parse(value);
	} catch {
		return value;
	}
}

function unwrapped(type: z.ZodTypeAny): z.ZodTypeAny {
	if (type instanceof z.ZodOptional) return unwrapped(type.unwrap());
	return type instanceof z.ZodEffects ? unwrapped(type.innerType()) : type;
}

function describeIssue(issue: z.ZodIssue): string {
	const place = issue.path.length > 0 ? `"${formatPath(issue.path)}"` : 'The arguments';
	if (issue.code === 'invalid_type' && issue.received === 'undefined')
		return `${place} is missing.`;
	return `${place}: ${issue.message.replace(/\.?$/, '.')}`;
}

/** Like `{query: string, limit?: number}`. */
function signature(type: z.ZodTypeAny): string {
	const schema = unwrapped(type);
	if (schema instanceof z.ZodArray) return `[${signature(schema.element)}]`;
	if (schema instanceof z.ZodEnum) return schema.options.join('|');
	if (schema instanceof z.ZodNumber) return 'number';
	if (schema instanceof z.ZodBoolean) return 'boolean';
	if (!(schema instanceof z.ZodObject)) return 'string';
	const fields = Object.entries<z.ZodTypeAny>(schema.shape).map(
		([key, field]) => `${key}${field.isOptional() ? '?' : ''}: ${signature(field)}`,
	);
	return `{${fields.join(', ')}}`;
}
