import { parseSpan } from '../time/periods';
import { printFormula } from './print';
import { isAggregate, partsOf } from './tree';
import { COMPARISONS, type Call, type Formula, type Reference } from './types';

/** `blank` is a column with no cells, which is of every kind. */
export type Kind = 'number' | 'date' | 'text' | 'condition' | 'blank';

export interface Typing {
	kindOf(reference: Reference): Kind;
	fail(part: Formula, problem: string, advice: string, code?: string): never;
}

const HOLDS = { number: 'numbers', date: 'dates', text: 'text', condition: 'yes or no', blank: '' };
const ONE = {
	number: 'a number',
	date: 'a date',
	text: 'text',
	condition: 'a condition',
	blank: '',
};

/** What a formula gives. Fails at the first part that is of the wrong kind for its place. */
export function kindOf(formula: Formula, typing: Typing): Kind {
	if (formula.kind === 'reference') return typing.kindOf(formula);
	if (formula.kind === 'call') return new CallTyping(formula, typing).kind();
	const { value } = formula;
	return typeof value === 'number' ? 'number' : typeof value === 'string' ? 'text' : 'condition';
}

/** The kind that values set side by side are read as: "2025-03" beside dates is a date. */
export function commonKind(parts: Formula[], kinds: Kind[]): Kind {
	const known = kinds.filter((kind) => kind !== 'blank');
	const fixed = kinds.filter((kind, index) => kind !== 'blank' && parts[index].kind !== 'literal');
	const kind = fixed[0] ?? (known.includes('text') ? 'text' : known[0]) ?? 'blank';
	return kind === 'condition' && known.includes('number') ? 'number' : kind;
}

export function numberIn(text: string): number {
	const number = text.trim() === '' ? NaN : Number(text);
	return Number.isFinite(number) ? number : NaN;
}

class CallTyping {
	private readonly kinds: Kind[];

	constructor(
		private readonly call: Call,
		private readonly typing: Typing,
	) {
		this.kinds = call.args.map((each) => kindOf(each, typing));
	}

	kind(): Kind {
		const { name, args } = this.call;
		const { kinds } = this;
		if (isAggregate(this.call)) return this.aggregateKind();
		if (name === 'In' || name === 'Exact' || COMPARISONS.some((each) => each === name)) {
			this.alike(0);
			return 'condition';
		}
		switch (name) {
			case 'and':
			case 'or':
			case 'not':
				return this.all('condition', 'condition');
			case 'Contains':
			case 'StartsWith':
			case 'EndsWith':
				return this.all('text', 'condition');
			case 'IsBlank':
				return 'condition';
			case 'Today':
				return 'date';
			case 'Between':
				return this.all('date', 'number');
			case 'If': {
				this.need(0, 'condition');
				const kind = this.alike(1);
				// A condition cannot be blank, so with no else it is 1, 0 or blank.
				return kind === 'condition' && args.length === 2 ? 'number' : kind;
			}
			case 'Coalesce':
				return this.alike(0);
			case '+':
			case '-':
				if (name === '-' && kinds[1] === 'date') return this.all('date', 'number');
				if (!kinds.includes('date')) {
					this.all('number', 'number');
					return kinds.includes('blank') ? 'blank' : 'number';
				}
				if (name === '-' && kinds[1] === 'blank') return 'blank';
				if (name === '-' && isIsoText(args[1])) return 'number';
				this.need(1 - kinds.indexOf('date'), 'number');
				return 'date';
			default:
				return this.all('number', 'number');
		}
	}

	private aggregateKind(): Kind {
		const { name, args } = this.call;
		const inner = args.flatMap(partsOf).find(isAggregate);
		if (inner) {
			const advice = `Within ${name}, use the column itself; or combine the two outside, as in Sum([a]) / Sum([b]).`;
			this.typing.fail(inner, `${inner.name} cannot stand within ${name}`, advice);
		}
		if (name === 'CountIf' || name === 'Share') return this.all('condition', 'number');
		if (name.endsWith('If')) this.need(1, 'condition');
		if (name === 'SumOnce' && args[2]) this.need(2, 'condition');
		if (name === 'Count' && this.kinds[0] === 'condition') {
			const advice = `Write CountIf(${printFormula(args[0])}).`;
			this.typing.fail(this.call, 'Count would count every row, whatever the condition', advice);
		}
		if (name === 'Count' || name.startsWith('Distinct')) return 'number';
		if (name === 'Percentile' && !isFraction(args[1])) {
			const advice = 'Write the 95th percentile as Percentile([Column], 0.95).';
			this.typing.fail(args[1], 'Percentile needs a fraction from 0 to 1', advice);
		}
		const addsValues = name.startsWith('Sum') || name === 'First' || name === 'Latest';
		if (!addsValues && ['date', 'blank'].includes(this.kinds[0])) return this.kinds[0];
		this.need(0, 'number');
		return 'number';
	}

	private all(wanted: Kind, result: Kind): Kind {
		this.kinds.forEach((_, index) => this.need(index, wanted));
		return result;
	}

	private alike(from: number): Kind {
		const { args } = this.call;
		const kind = commonKind(args.slice(from), this.kinds.slice(from));
		for (let index = from; index < args.length; index++) this.need(index, kind);
		return kind;
	}

	private need(index: number, wanted: Kind): void {
		const [part, kind] = [this.call.args[index], this.kinds[index]];
		if (fits(part, kind, wanted)) return;
		const { name } = this.call;
		const user = /^[A-Z]/.test(name) ? name : `"${name === 'negate' ? '-' : name}"`;
		const given = printFormula(part).slice(0, 60);
		const is =
			part.kind === 'reference'
				? `holds ${HOLDS[kind]}`
				: part.kind === 'literal'
					? `is not ${ONE[wanted]}`
					: `is ${ONE[kind]}`;
		this.typing.fail(
			part,
			`${user} needs ${ONE[wanted]} here, and ${given} ${is}`,
			adviceFor(part, kind, wanted, isAggregate(this.call)),
			isAggregate(this.call) && wanted === 'number' ? 'column_not_numeric' : undefined,
		);
	}
}

function fits(part: Formula, kind: Kind, wanted: Kind): boolean {
	if (kind === wanted || kind === 'blank') return true;
	if (wanted === 'number' && kind === 'condition') return true;
	if (part.kind !== 'literal') return false;
	const text = String(part.value).trim();
	if (wanted === 'number') return !Number.isNaN(numberIn(text));
	return wanted === 'text' || (wanted === 'date' && !Number.isNaN(parseSpan(text)[0]));
}

function adviceFor(part: Formula, kind: Kind, wanted: Kind, isAggregated: boolean): string {
	const given = printFormula(part).slice(0, 60);
	if (wanted === 'condition') {
		return `Compare it with something, as in ${given} ${kind === 'text' ? '= "paid"' : kind === 'date' ? '< Today()' : '> 0'}.`;
	}
	if (wanted === 'date')
		return 'Use a column of dates, or write one like "2025-03-31" or "2025-03".';
	if (wanted === 'text') return 'Use a column of text, or compare numbers and dates with = < >.';
	if (part.kind === 'literal') return 'Write a number like 1234.5, and a column like [Amount].';
	if (kind === 'date') return 'Of dates, take Min or Max, or the time Between two.';
	return isAggregated
		? `Choose a column of numbers, or count with Count(${given}) or Distinct(${given}).`
		: 'Choose a column of numbers.';
}

function isIsoText(part: Formula): boolean {
	return (
		part.kind === 'literal' &&
		typeof part.value === 'string' &&
		/^\d{4}-/.test(part.value) &&
		fits(part, 'text', 'date')
	);
}

function isFraction(part: Formula): boolean {
	return (
		part.kind === 'literal' && typeof part.value === 'number' && part.value >= 0 && part.value <= 1
	);
}
