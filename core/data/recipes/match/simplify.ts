// Folds away what a table lacks, so that a recipe's formula reads as if written for that table.
import {
	call,
	isAggregate,
	literal,
	reference,
	type Call,
	type Formula,
} from '../../query/formula';
import { COMPARISONS } from '../../query/formula/types';

/** An absent `[role?]`, or a figure over no rows. */
export const NOTHING: Formula = reference('');
export const TRUE = literal(true);
export const FALSE = literal(false);

export const isTrue = (part: Formula): boolean => part.kind === 'literal' && part.value === true;
export const isFalse = (part: Formula): boolean =>
	part === NOTHING || (part.kind === 'literal' && part.value === false);
const isOne = (part: Formula): boolean => part.kind === 'literal' && part.value === 1;

/** The place of each function's condition, and what it is without one. */
export const CONDITIONS: Record<string, [place: number, plain?: Call['name']]> = {
	If: [0],
	Share: [0],
	CountIf: [0, 'Count'],
	SumIf: [1, 'Sum'],
	AverageIf: [1, 'Average'],
	DistinctIf: [1, 'Distinct'],
	SumOnce: [2, 'SumOnce'],
};

export function simplified(name: Call['name'], args: Formula[]): Formula {
	const [a, b] = args;
	const made = call(name, ...args);
	switch (name) {
		case 'not':
			if (a.kind === 'call' && a.name === 'not') return a.args[0];
			return isFalse(a) ? TRUE : isTrue(a) ? FALSE : made;
		case 'and':
			return isFalse(a) || isFalse(b) ? FALSE : isTrue(a) ? b : isTrue(b) ? a : made;
		case 'or':
			return isTrue(a) || isTrue(b) ? TRUE : isFalse(a) ? b : isFalse(b) ? a : joined(a, b);
		case '+':
			return a === NOTHING ? b : b === NOTHING ? a : made;
		case '-':
			return b === NOTHING ? a : a === NOTHING ? call('negate', b) : made;
		case 'IsBlank':
			return a === NOTHING ? TRUE : made;
		case 'Coalesce':
			return a === NOTHING ? b : made;
		case 'If':
			return isTrue(a) ? b : isFalse(a) ? (args[2] ?? NOTHING) : made;
	}
	if (args.includes(NOTHING)) {
		const isTest = COMPARISONS.some((each) => each === name) || /With$|^Contains$/.test(name);
		return isTest ? literal(name === '!=') : NOTHING;
	}
	if (name === '*' && a.kind === 'literal' && b.kind === 'literal')
		return literal(Number(a.value) * Number(b.value));
	if ((name === '*' || name === '/') && isOne(b)) return a;
	const [place, plain] = CONDITIONS[name] ?? [];
	const condition = place === undefined ? undefined : args[place];
	if (!condition || !isAggregate(made)) return made;
	if (isFalse(condition)) return NOTHING;
	return isTrue(condition) ? (plain ? call(plain, ...args.slice(0, place)) : NOTHING) : made;
}

/** Two lists of one column's values are one list. */
function joined(a: Formula, b: Formula): Formula {
	const [left, right] = [a, b].map(listOf);
	const isOneColumn =
		left &&
		right &&
		left[0].kind === 'reference' &&
		right[0].kind === 'reference' &&
		left[0].name === right[0].name;
	return isOneColumn ? call('In', ...left, ...right.slice(1)) : call('or', a, b);
}

function listOf(part: Formula): Formula[] | undefined {
	if (part.kind !== 'call') return undefined;
	return part.name === 'In' || (part.name === '=' && part.args[1].kind === 'literal')
		? part.args
		: undefined;
}
