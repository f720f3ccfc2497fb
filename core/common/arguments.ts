// The library is called from plain JavaScript, where nothing else checks what it is given.
import { ClearsightError } from './errors';
import { isRecord } from './records';

/** What an argument, or a part of one, must be. */
export interface Shape {
	/** Completes "must be". */
	wanted: string;
	fits(value: unknown): boolean;
	advice?: string;
	isOptional?: boolean;
	/** Others are let through. */
	fields?: Record<string, Shape>;
	items?: Shape;
}

export const shape = (wanted: string, fits: Shape['fits'], advice?: string): Shape => ({
	wanted,
	fits,
	advice,
});
export const optional = (inner: Shape): Shape => ({ ...inner, isOptional: true });

const isPromise = (value: unknown): boolean =>
	typeof (value as Promise<unknown>)?.then === 'function';
const isObject = (value: unknown): boolean => isRecord(value) && !isPromise(value);

export const text = shape('text', (value) => typeof value === 'string');
export const number = shape('a number', (value) => typeof value === 'number');
export const callable = shape('a function', (value) => typeof value === 'function');
export const bytes = shape('a Buffer', (value) => ArrayBuffer.isView(value));
/** For what the function itself has better words for. */
export const given = shape('a value', (value) => !isPromise(value));

export function either(...shapes: Shape[]): Shape {
	const wanted = shapes.map((each) => each.wanted).join(' or ');
	return shape(wanted, (value) => shapes.some(({ fits }) => fits(value)));
}

export function listOf(items: Shape): Shape {
	return { wanted: 'a list', fits: Array.isArray, items };
}

export function object(fields: Record<string, Shape> = {}): Shape {
	return { wanted: 'an object', fits: isObject, fields };
}

/** An object that may be left out, as may each field but the `required`. */
export function options(
	fields: Record<string, Shape> = {},
	required: Record<string, Shape> = {},
): Shape {
	const entries = Object.entries(fields).map(([name, each]) => [name, optional(each)]);
	return {
		...object({ ...Object.fromEntries(entries), ...required }),
		isOptional: Object.keys(required).length === 0,
	};
}

/** What another function of the library gives, known by its fields. */
export function made(wanted: string, advice: string, fields: Record<string, Shape>): Shape {
	const fits = (value: unknown): boolean =>
		isObject(value) &&
		Object.entries(fields).every(([name, each]) =>
			holds((value as Record<string, unknown>)[name], each),
		);
	return shape(wanted, fits, advice);
}

function holds(value: unknown, { fits, items }: Shape): boolean {
	return fits(value) && (!items || (value as unknown[]).every((item) => holds(item, items)));
}

type Callable = (...args: never[]) => unknown;

/** A function that checks its arguments first. An optional one that is null counts as not given. */
export function checked<F extends Callable>(
	name: string,
	call: F,
	parameters: Record<string, Shape>,
): F {
	const shapes = Object.entries(parameters);
	const checking = (...args: unknown[]): unknown => {
		const values = shapes.map(([parameter, each], index) =>
			// `list.map(profileTable)` hands over an index where the options go.
			each.isOptional &&
			each.fields &&
			args[index + 1] instanceof Array &&
			typeof args[index] === 'number'
				? undefined
				: check(args[index], each, `${name}: ${parameter}`),
		);
		return call(...([...values, ...args.slice(values.length)] as never[]));
	};
	return Object.defineProperty(checking, 'name', { value: name }) as unknown as F;
}

/** The same for a function that gives a promise, which a wrong call then rejects. */
export function checkedAsync<F extends Callable>(
	name: string,
	call: F,
	parameters: Record<string, Shape>,
): F {
	const checking = checked(name, call, parameters);
	const rejecting = async (...args: never[]): Promise<unknown> => await checking(...args);
	return Object.defineProperty(rejecting, 'name', { value: name }) as unknown as F;
}

function check(value: unknown, expected: Shape, path: string): unknown {
	const { wanted, fits, advice, isOptional, fields, items } = expected;
	const isAbsent = value === undefined || value === null;
	if (isAbsent && isOptional) return undefined;
	if (!fits(value)) {
		throw new ClearsightError(
			`${path} must be ${wanted}, and is ${nameOf(value)}`,
			isPromise(value)
				? 'Put "await" before the call that gave it.'
				: (advice ?? `Give ${wanted}.`),
			'invalid_argument',
		);
	}
	if (items)
		return (value as unknown[]).map((item, index) => check(item, items, `${path}[${index}]`));
	if (!fields) return value;
	const record = value as Record<string, unknown>;
	const changes = Object.entries(fields)
		.map(([name, each]) => [name, check(record[name], each, `${path}.${name}`)] as const)
		.filter(([name, each]) => each !== record[name]);
	const nulls = Object.keys(record).filter((name) => record[name] === null && !(name in fields));
	if (changes.length + nulls.length === 0) return value;
	return {
		...record,
		...Object.fromEntries([...changes, ...nulls.map((name) => [name, undefined])]),
	};
}

function nameOf(value: unknown): string {
	if (value === undefined) return 'missing';
	if (value === null) return 'null';
	if (isPromise(value)) return 'a promise';
	if (Array.isArray(value)) return 'a list';
	// Its text might be a key.
	if (typeof value === 'string') return 'text';
	return typeof value === 'object' ? 'another kind of object' : `a ${typeof value}`;
}
