// Works a formula out for all rows at once or, outside its aggregates, for all groups at once.
import { memo } from '../../../common/memo';
import { commonKind, type Kind } from '../formula/kinds';
import type { Call, Formula } from '../formula/types';
import { DAY } from '../time/periods';
import { passing, type Test } from './compare';
import { magnitudeOf } from './decimals';
import {
	asFlags,
	asNumbers,
	asTexts,
	BLANKS,
	labelsOf,
	lengthOf,
	pairwise,
	presenceOf,
	strideOf,
	vectorOfLiteral,
	WHOLE_DAY,
	type Numbers,
	type Texts,
	type Vector,
} from './vectors';

export interface Environment {
	vectorOf(name: string): Vector;
	/** The start of the day. */
	today(): number;
}

type Arithmetic = '+' | '-' | '*' | '/';

/** The formula must have passed `kindOf`, and hold no aggregate. */
export function evaluate(formula: Formula, environment: Environment): Vector {
	if (formula.kind === 'literal') return vectorOfLiteral(formula.value);
	if (formula.kind === 'reference') return environment.vectorOf(formula.name);
	if (formula.name === 'Today') {
		return { kind: 'date', values: Float64Array.of(environment.today()), reach: WHOLE_DAY };
	}
	return apply(
		formula,
		formula.args.map((each) => evaluate(each, environment)),
	);
}

function apply({ name, args }: Call, given: Vector[]): Vector {
	const [a, b] = given;
	const kindFrom = (index: number): Kind =>
		commonKind(
			args.slice(index),
			given.slice(index).map(({ kind }) => kind),
		);
	const condition = (values: Uint8Array): Vector => ({ kind: 'condition', values });
	const opposite = (flags: Uint8Array): Vector => condition(flipped(flags));
	switch (name) {
		case '+':
		case '-':
		case '*':
		case '/':
			return a.kind === 'date' || b.kind === 'date'
				? withDates(name, a, b)
				: arithmetic(name, a, b);
		case 'negate':
			return { kind: 'number', values: new Float64Array(asNumbers(a).values).map((x) => 0 - x) };
		case 'Abs':
			return { kind: 'number', values: new Float64Array(asNumbers(a).values).map(Math.abs) };
		case 'Between': {
			const [from, to] = given.map((each) => asNumbers(each, 'date').values);
			return { kind: 'number', values: secondsBetween(from, to) };
		}
		case 'and':
			return condition(pairwise(Uint8Array, asFlags(a), asFlags(b), (x, y) => x & y));
		case 'or':
			return condition(pairwise(Uint8Array, asFlags(a), asFlags(b), (x, y) => x | y));
		case 'not':
			return opposite(asFlags(a));
		case 'IsBlank':
			return opposite(presenceOf(a));
		case 'If':
			return choose(kindFrom(1), asFlags(a), b, given[2] ?? BLANKS, given.length === 2);
		case 'Coalesce': {
			const kind = kindFrom(0);
			return given.reduce((first, next) => choose(kind, presenceOf(first), first, next));
		}
		case '!=':
			return opposite(passing('=', kindFrom(0), a, [b]));
		default: {
			const test = name === 'In' ? '=' : (name as Test);
			return condition(
				passing(test, /With|Contains/.test(name) ? 'text' : kindFrom(0), a, given.slice(1)),
			);
		}
	}
}

function flipped(flags: Uint8Array): Uint8Array {
	const result = new Uint8Array(flags.length);
	for (let index = 0; index < flags.length; index++) result[index] = flags[index] ^ 1;
	return result;
}

/** Short decimals stay exact, so that 0.3 - 0.1 - 0.2 is 0 and totals end on the cent. */
function arithmetic(operator: Arithmetic, left: Vector, right: Vector): Numbers {
	const [as, bs] = [asNumbers(left).values, asNumbers(right).values];
	if (operator === '/') {
		return { kind: 'number', values: pairwise(Float64Array, as, bs, (a, b) => finite(a / b)) };
	}
	const scales = [magnitudeOf(as).scale, magnitudeOf(bs).scale];
	const scale =
		operator === '*' ? scales[0] * scales[1] : Math.min(...scales) && Math.max(...scales);
	const exact = (value: number): number =>
		scale && Math.abs(value) * scale < 1e15 ? Math.round(value * scale) / scale + 0 : finite(value);
	const sign = operator === '-' ? -1 : 1;
	const values =
		operator === '*'
			? pairwise(Float64Array, as, bs, (a, b) => exact(a * b))
			: pairwise(Float64Array, as, bs, (a, b) => exact(a + sign * b));
	const isUnknown = operator !== '*' && (left.kind === 'blank' || right.kind === 'blank');
	return { kind: isUnknown ? 'blank' : 'number', values };
}

function finite(value: number): number {
	return Number.isFinite(value) ? value + 0 : NaN;
}

/** Blank where the end comes first. */
export function secondsBetween(starts: ArrayLike<number>, ends: ArrayLike<number>): Float64Array {
	return pairwise(Float64Array, starts, ends, (start, end) =>
		end >= start ? (end - start) / 1000 : NaN,
	);
}

/** The furthest time that a Date holds. */
const LAST_TIME = 8.64e15;

/** As in a spreadsheet, dates differ by days. */
function withDates(operator: Arithmetic, left: Vector, right: Vector): Numbers {
	if (operator === '-' && right.kind === 'blank') return BLANKS;
	const isIso = right.kind === 'text' && /^\d{4}-/.test(right.labels.get(0));
	if (operator === '-' && (right.kind === 'date' || isIso)) {
		const [ends, starts] = [left, right].map((each) => asNumbers(each, 'date').values);
		return {
			kind: 'number',
			values: pairwise(Float64Array, ends, starts, (a, b) => (a - b) / DAY),
		};
	}
	const [dates, days] = (left.kind === 'date' ? [left, right] : [right, left]).map((each) =>
		asNumbers(each),
	);
	const length = operator === '-' ? -DAY : DAY;
	const moved = (time: number, count: number): number => {
		const result = Math.round(time + count * length);
		return Math.abs(result) < LAST_TIME ? result : NaN;
	};
	return { ...dates, values: pairwise(Float64Array, dates.values, days.values, moved) };
}

function choose(
	kind: Kind,
	flags: Uint8Array,
	yes: Vector,
	no: Vector,
	mayBeBlank = false,
): Vector {
	if (kind === 'text') return chooseTexts(flags, asTexts(yes), asTexts(no));
	const sides = [asNumbers(yes, kind), asNumbers(no, kind)];
	const reaches = sides.filter((side) => side.kind === 'date').map(({ reach = 0 }) => reach);
	return {
		kind: kind === 'condition' && mayBeBlank ? 'number' : kind,
		values: picked(Float64Array, flags, sides[0].values, sides[1].values),
		reach: reaches.length > 0 && reaches.every((reach) => reach > 0) ? WHOLE_DAY : 0,
	};
}

function chooseTexts(flags: Uint8Array, yes: Texts, no: Texts): Texts {
	const codeOf = new Map<string, number>();
	const [ifYes, ifNo] = [yes, no].map(({ codes, labels }) => {
		const shared = Int32Array.from({ length: labels.size }, (_, code) => {
			const text = labels.get(code);
			return text === '' ? -1 : memo(codeOf, text, () => codeOf.size);
		});
		return codes.map((code) => (code < 0 ? -1 : shared[code]));
	});
	const codes = picked(Int32Array, flags, ifYes, ifNo);
	return { kind: 'text', codes, labels: labelsOf([...codeOf.keys()]) };
}

function picked<List extends Float64Array | Int32Array>(
	Result: new (length: number) => List,
	flags: Uint8Array,
	yes: ArrayLike<number>,
	no: ArrayLike<number>,
): List {
	const result = new Result(lengthOf(flags, yes, no));
	const [ofFlags, ofYes, ofNo] = [flags, yes, no].map(strideOf);
	for (let index = 0; index < result.length; index++) {
		result[index] = flags[index & ofFlags] ? yes[index & ofYes] : no[index & ofNo];
	}
	return result;
}
