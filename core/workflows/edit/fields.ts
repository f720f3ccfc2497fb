import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import type { Operation } from './types';

export function invalidField(field: string, wanted: string): ClearsightError {
	return new ClearsightError(
		`"${field}" must be ${wanted}`,
		`Give "${field}" as ${wanted}.`,
		'invalid_operation',
	);
}

export function isGiven(value: unknown): boolean {
	return value !== undefined && value !== null;
}

export function asText(value: unknown, field: string): string {
	if (typeof value !== 'string' || value.trim() === '') throw invalidField(field, 'some text');
	return value;
}

/** A value as a word to compare. An object is no word, and `String` throws on some. */
export function wordOf(value: unknown): string {
	return typeof value === 'object' ? '' : String(value);
}

export function nestsDeeperThan(value: unknown, levels: number): boolean {
	if (typeof value !== 'object' || value === null) return false;
	return levels === 0 || Object.values(value).some((child) => nestsDeeperThan(child, levels - 1));
}

export function asRecord(value: unknown, field: string): Record<string, unknown> {
	if (!isRecord(value)) throw invalidField(field, 'an object');
	return value;
}

export function asPosition(value: unknown, field: string): [number, number] {
	if (!Array.isArray(value) || value.length !== 2 || !value.every(Number.isFinite)) {
		throw invalidField(field, 'two numbers, [x, y]');
	}
	return [value[0], value[1]];
}

// Outputs are stored as a list, so an absurd index would fill memory with empty ones.
const MAX_INDEX = 1000;

export function looksLikeIndex(value: unknown): boolean {
	return typeof value === 'number' || (typeof value === 'string' && /^\d+$/.test(value));
}

export function optionalIndex(value: unknown, field: string): number | undefined {
	if (!isGiven(value)) return undefined;
	const index = looksLikeIndex(value) ? Number(value) : NaN;
	if (!Number.isInteger(index) || index < 0 || index > MAX_INDEX) {
		throw invalidField(field, `a whole number from 0 to ${MAX_INDEX}`);
	}
	return index;
}

export function flag(operation: Operation | Record<string, unknown>, field: string): boolean {
	const value = operation[field] ?? false;
	if (value === 'true' || value === 'false') return value === 'true';
	if (typeof value !== 'boolean') throw invalidField(field, 'true or false');
	return value;
}
