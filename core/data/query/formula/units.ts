// How a figure is written, from what its parts are.
import type { ValueFormat } from '../../language/types';
import type { ColumnProfile, Profile } from '../../profile/types';
import { mistake } from './mistake';
import { printFormula } from './print';
import { heldTo, termOf, type Term } from './terms';
import { isAggregate } from './tree';
import type { Call, Formula } from './types';

export const MULTIPLE: ValueFormat = { kind: 'number', unit: '×' };

interface Unit {
	format: ValueFormat;
	/** About how large it is over the whole table; NaN where the profile cannot tell. */
	size: number;
	/** A number written in the formula, which takes on the unit of what it meets. */
	isFixed?: boolean;
	/** Rows or different values. */
	isCount?: boolean;
	/** One figure over another of the same unit. */
	isQuotient?: boolean;
}

const NUMBER: ValueFormat = { kind: 'number' };
const PERCENT: ValueFormat = { kind: 'percent' };
const DAYS: ValueFormat = { kind: 'duration', scale: 86_400 };
/** Dividing a duration by one of these gives it in another unit, and not a part of it. */
const TIME_FACTORS = [24, 60, 1000, 1440, 3600, 60_000, 86_400, 3_600_000];
/** Sales may be 104% of their budget, but are 2.2 times what the ads cost. */
const MOST_PERCENT = 1.5;

/** `name` may say whether a quotient is a percentage or a multiple. */
export function formatOf(formula: Formula, profile: Profile, name = ''): ValueFormat {
	const { format, isQuotient } = new Units(profile, printFormula(formula)).of(formula, []);
	if (!isQuotient || format.scale) return format;
	if (/%|\b(rate|margin|share|percent|percentage|pct|roi)\b/i.test(name)) return PERCENT;
	if (/\b(roas|multiple|times|turns|coverage)\b/i.test(name)) return MULTIPLE;
	return /\b(per|frequency)\b/i.test(name) ? NUMBER : format;
}

class Units {
	constructor(
		private readonly profile: Profile,
		private readonly text: string,
	) {}

	/** `where` are the conditions of the aggregate around it. */
	of(formula: Formula, where: Formula[]): Unit {
		if (formula.kind === 'literal')
			return { format: NUMBER, size: Number(formula.value), isFixed: true };
		if (formula.kind === 'reference') return this.ofColumn(formula.name, where);
		if (isAggregate(formula)) return this.ofTerm(termOf(formula));
		const units = formula.args.map((each) => this.of(each, where));
		const [a, b] = units;
		switch (formula.name) {
			case 'Today':
				return { format: { kind: 'date' }, size: NaN };
			case 'Between':
				return { format: { kind: 'duration' }, size: NaN };
			case 'negate':
			case 'Abs':
				return a;
			case 'If':
				return { ...this.shared(units.slice(1)), isFixed: false };
			case 'Coalesce':
				return this.shared(units);
			case '+':
			case '-':
				return this.ofSum(formula.name, a, b);
			case '*':
				return a.isFixed ? product(b, a) : product(a, b);
			case '/':
				return this.weighted(formula) ?? quotient(a, b, isPartOfWhole(formula));
			default:
				return { format: NUMBER, size: NaN };
		}
	}

	private columnOf(formula: Formula | null): ColumnProfile | undefined {
		const name = formula?.kind === 'reference' ? formula.name : undefined;
		return this.profile.column_profile.find((each) => each.name === name);
	}

	private ofColumn(name: string, where: Formula[]): Unit {
		const column = this.columnOf({ kind: 'reference', name });
		const held = heldTo(where, column?.series_column)?.toLowerCase();
		const { format = NUMBER } =
			column?.series?.find(({ value }) => value.toLowerCase() === held) ?? column ?? {};
		return { format: format.kind === 'text' ? NUMBER : format, size: column?.mean ?? NaN };
	}

	private ofTerm({ aggregation, value, where }: Term): Unit {
		const rows = this.profile.row_count;
		if (aggregation === 'share') return { format: PERCENT, size: NaN };
		if (aggregation === 'count' || aggregation === 'distinct' || !value) {
			const size = aggregation === 'distinct' ? (this.columnOf(value)?.cardinality ?? NaN) : rows;
			return { format: NUMBER, size, isCount: true };
		}
		const { format, size, isQuotient } = this.of(value, where);
		const filled = rows * (1 - (this.columnOf(value)?.null_pct ?? 0) / 100);
		return { format, isQuotient, size: aggregation === 'sum' ? size * filled : size };
	}

	private ofSum(sign: string, a: Unit, b: Unit): Unit {
		const size = sign === '+' ? a.size + b.size : a.size - b.size;
		const dates = [a, b].filter(({ format }) => format.kind === 'date');
		if (sign === '-' && dates.includes(b)) return { format: DAYS, size };
		if (dates.length > 0) return dates[0];
		const unit = { ...this.shared([a, b]), size };
		// Growth, a return and a shortfall: A / B - 1, and 1 - A / B.
		const isAgainstOne = sign === '-' && [a, b].some((each) => each.isFixed && each.size === 1);
		return unit.isQuotient && isAgainstOne ? { format: PERCENT, size } : unit;
	}

	/** Of values that are added up, or stand in for each other. */
	private shared(units: Unit[]): Unit {
		const amounts = units.filter(({ format }) => format.kind === 'money');
		const [first, second] = new Set(amounts.flatMap(({ format }) => format.currency ?? []));
		if (second !== undefined) {
			const advice =
				'Give each currency a metric of its own, or multiply one amount by a column of exchange rates.';
			throw mistake(
				this.text,
				undefined,
				`Amounts in ${first} and in ${second} cannot be combined`,
				advice,
				'mixed_currencies',
			);
		}
		const named = amounts.find(({ format }) => format.currency) ?? amounts[0];
		return (
			named ??
			units.find(({ format }) => format.kind !== 'number') ??
			units.find((each) => !each.isFixed) ??
			units[0]
		);
	}

	/** `Sum([a] * [w]) / Sum([w])` is a mean of `a`. */
	private weighted({ args }: Call): Unit | undefined {
		const [top, bottom] = args.map((each) => (isAggregate(each) ? termOf(each).value : null));
		if (top?.kind !== 'call' || top.name !== '*' || !bottom) return undefined;
		const place = top.args.findLastIndex((each) => printFormula(each) === printFormula(bottom));
		return place < 0 ? undefined : this.of(top.args[1 - place], []);
	}
}

/** Both sides aggregate the same thing, as `CountIf(…) / Count()` does. */
function isPartOfWhole({ args }: Call): boolean {
	const [part, whole] = args.map((each) => {
		if (!isAggregate(each)) return undefined;
		const { aggregation, value } = termOf(each);
		return `${aggregation} ${value && printFormula(value)}`;
	});
	return part !== undefined && part === whole;
}

function rescaled(format: ValueFormat, factor: number): ValueFormat {
	const { scale: before = 1, ...rest } = format;
	const scale = Number((before * factor).toPrecision(12));
	return scale === 1 ? rest : { ...rest, scale };
}

function product(a: Unit, b: Unit): Unit {
	const size = a.size * b.size;
	const { kind } = a.format;
	if (b.isFixed) {
		const isToPercent = b.size === 100 && (kind === 'percent' || a.isQuotient);
		if (isToPercent)
			return { size, format: rescaled(kind === 'percent' ? a.format : PERCENT, 0.01) };
		if (kind === 'duration' && TIME_FACTORS.includes(b.size))
			return { size, format: rescaled(a.format, 1 / b.size) };
		// So many in a thousand.
		return kind === 'percent' && b.size > 100 ? { size, format: NUMBER } : { ...a, size };
	}
	const amounts = [a, b].filter(({ format }) => format.kind === 'money');
	if (amounts.length > 0)
		return { size, format: amounts.length === 1 ? amounts[0].format : NUMBER };
	const [other] = [a, b].filter(
		({ format, isCount }) => !isCount && (format.kind !== 'number' || format.unit),
	);
	const isScaled = [a, b].some(
		(each) => each !== other && each.format.kind === 'number' && !each.format.unit,
	);
	if (a.format.kind === 'percent' && b.format.kind === 'percent')
		return { size, format: rescaled(a.format, b.format.scale ?? 1) };
	return {
		size,
		format: other && isScaled && other.format.kind !== 'percent' ? other.format : NUMBER,
	};
}

function quotient(a: Unit, b: Unit, isPart: boolean): Unit {
	const size = a.size / b.size;
	const [top, bottom] = [a.format, b.format];
	if (b.isFixed) {
		const isOtherUnit =
			top.kind === 'duration'
				? TIME_FACTORS.includes(b.size)
				: top.kind === 'percent' && b.size === 100;
		return { ...a, size, format: isOtherUnit ? rescaled(top, b.size) : top };
	}
	const isAlike =
		top.kind === bottom.kind &&
		top.scale === bottom.scale &&
		(top.kind === 'duration' || top.unit === bottom.unit) &&
		(!top.currency || !bottom.currency || top.currency === bottom.currency);
	if (!isAlike || a.isFixed) {
		const isPerThing =
			bottom.kind === 'number' || (top.kind === 'money' && bottom.kind !== 'money');
		return { size, format: isPerThing ? top : NUMBER };
	}
	// Items over orders are so many an order, whatever their size.
	const isPerRow = b.isCount && !isPart;
	const isLarge = !isPart && Math.abs(size) > (top.kind === 'number' ? 1 : MOST_PERCENT);
	if (isPerRow || (isLarge && top.kind === 'number'))
		return { size, format: NUMBER, isQuotient: true };
	return { size, format: isLarge ? MULTIPLE : PERCENT, isQuotient: true };
}
