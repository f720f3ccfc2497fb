import { own } from '../../common/json';
import { isRecord } from '../../common/records';
import { wordOf } from './fields';
import { type Path, setAt, valueAt } from './path';

const ANY = ['exists', 'notExists', 'empty', 'notEmpty'];
const EQUALITY = [...ANY, 'equals', 'notEquals'];
const words = (text: string): string[] => text.split(' ');

/** The operations that n8n's filter knows, for each type of value. */
export const FILTER_OPERATIONS: Record<string, readonly string[]> = {
	string: [
		...EQUALITY,
		...words('contains notContains startsWith notStartsWith endsWith notEndsWith regex notRegex'),
	],
	number: [...EQUALITY, ...words('gt lt gte lte')],
	dateTime: [...EQUALITY, ...words('after before afterOrEquals beforeOrEquals')],
	boolean: [...EQUALITY, ...words('true false')],
	array: [
		...ANY,
		...words('contains notContains lengthEquals lengthNotEquals'),
		...words('lengthGt lengthLt lengthGte lengthLte'),
	],
	object: ANY,
};

/** What people and n8n's first If node call them, in lower case. */
const SYNONYMS: Record<string, string[]> = {
	empty: words('isempty'),
	notEmpty: words('isnotempty'),
	notExists: words('doesnotexist notexist'),
	true: words('istrue'),
	false: words('isfalse'),
	equals: words('equal eq isequalto'),
	notEquals: words('notequal ne neq isnotequalto'),
	notContains: words('doesnotcontain'),
	gt: words('larger greaterthan'),
	lt: words('smaller lessthan'),
	gte: words('largerequal greaterthanorequal greaterthanorequals'),
	lte: words('smallerequal lessthanorequal lessthanorequals'),
};
const CANONICAL = new Map(
	Object.values(FILTER_OPERATIONS)
		.flat()
		.flatMap((name) => [name.toLowerCase(), ...(SYNONYMS[name] ?? [])].map((word) => [word, name])),
);

type Fields = Record<string, unknown>;

export function isUnary(operation: string): boolean {
	return ANY.includes(operation) || operation === 'true' || operation === 'false';
}

function canonical(word: unknown): string | undefined {
	return CANONICAL.get(wordOf(word).toLowerCase().replace(/[\s_]/g, ''));
}

/** The operator as n8n needs it. What cannot be understood stays as it is, for validation to name. */
export function normalizeOperator(operator: unknown, rightValue?: unknown): unknown {
	const given = typeof operator === 'string' ? { operation: operator } : operator;
	if (!isRecord(given)) return operator;
	const types = Object.keys(FILTER_OPERATIONS);
	const statedType = types.find((type) => type.toLowerCase() === wordOf(given.type).toLowerCase());
	// A common slip puts the operation where the type belongs.
	const operation = canonical(given.operation ?? given.type);
	if (!operation || (given.operation && given.type && !statedType)) return operator;

	const fits = (type: string): boolean => !!own(FILTER_OPERATIONS, type)?.includes(operation);
	const likely = isUnary(operation) ? types : [typeof rightValue, ...types];
	const type = statedType ?? likely.find(fits);
	const shaped: Fields = { ...given, type, operation };
	if (isUnary(operation)) shaped.singleValue = true;
	else if (shaped.singleValue) delete shaped.singleValue;
	// Without it, n8n would ask for a list on the right as well.
	if (type === 'array' && !isUnary(operation)) {
		shaped.rightType ??= operation.startsWith('length') ? 'number' : 'any';
	}
	return shaped;
}

type Filter = Fields & { conditions: unknown[] };

function isFilter(value: unknown): value is Filter {
	if (!isRecord(value) || !Array.isArray(value.conditions)) return false;
	const isCondition = (each: unknown): boolean => isRecord(each) && 'leftValue' in each;
	return value.conditions.some(isCondition);
}

/** `parameters` are the node's: the editor copies two of its switches into each filter. */
export function normalizeFilter(filter: Filter, parameters?: unknown): Filter {
	const isOn = (...path: Path): boolean => valueAt(parameters, path) === true;
	const isLoose = isOn('looseTypeValidation') || isOn('options', 'looseTypeValidation');
	const { options, combinator = 'and' } = filter;
	return {
		...filter,
		options: {
			caseSensitive: !isOn('options', 'ignoreCase'),
			leftValue: '',
			typeValidation: isLoose ? 'loose' : 'strict',
			// Options with no version mean the first, which converts types differently.
			...(isRecord(options) ? options : { version: 2 }),
		},
		conditions: filter.conditions.map((each) =>
			isRecord(each) && 'operator' in each
				? { ...each, operator: normalizeOperator(each.operator, each.rightValue) }
				: each,
		),
		combinator: /^(and|or)$/i.test(wordOf(combinator))
			? wordOf(combinator).toLowerCase()
			: combinator,
	};
}

/**
 * Shapes, in place, what was written at one path of a node's parameters. The rest of a filter
 * that was `before` it stays as it is: other options or operators would decide differently.
 */
export function shapeFilters(
	parameters: unknown,
	written: Readonly<Path> = [],
	before?: unknown,
): void {
	const visit = (value: unknown, depth: number): void => {
		if (isFilter(value) && depth > 0) {
			const shaped = normalizeFilter(value, parameters);
			const isNew = depth >= written.length || !isFilter(valueAt(before, written.slice(0, depth)));
			const part = written.slice(depth, depth + 3);
			if (isNew) Object.assign(value, shaped);
			else if (valueAt(value, part) !== undefined) setAt(value, part, valueAt(shaped, part));
		} else if (depth < written.length) visit(valueAt(value, [written[depth]]), depth + 1);
		else if (typeof value === 'object' && value !== null) {
			for (const child of Object.values(value)) visit(child, depth + 1);
		}
	};
	visit(parameters, 0);
}
