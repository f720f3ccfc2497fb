import { ClearsightError } from '../../../common/errors';
import { nearest } from '../../../common/nearest';
import { withoutNoise } from '../../../common/sum';
import { functionNamed, FUNCTIONS, signatureOf, takes, type FunctionName } from './functions';
import { mistake } from './mistake';
import { tokenize, type Token } from './tokens';
import {
	MAX_FORMULA_DEPTH,
	MAX_FORMULA_LENGTH,
	PRECEDENCE,
	type Call,
	type Formula,
	type Operator,
} from './types';

const EXAMPLE = 'Sum([Profit]) / Sum([Sales])';

/** Reads the syntax alone: whether the columns exist and fit is for `checkFormula`. */
export function parseFormula(text: string): Formula {
	if (typeof text !== 'string' || text.trim() === '') {
		const problem = typeof text === 'string' ? 'The formula is empty' : 'A formula must be text';
		throw new ClearsightError(problem, `Write one like ${EXAMPLE}.`, 'invalid_formula');
	}
	if (text.length > MAX_FORMULA_LENGTH) {
		const problem = `A formula may have ${MAX_FORMULA_LENGTH} characters, and this has ${text.length}`;
		throw mistake(text, undefined, problem, 'Shorten it.');
	}
	return new Parser(text).whole();
}

class Parser {
	private readonly tokens: Token[];
	private readonly depths = new Map<Formula, number>();
	private place = 0;
	private nesting = 0;

	constructor(private readonly text: string) {
		this.tokens = tokenize(text);
	}

	whole(): Formula {
		// A spreadsheet's formula starts with one.
		this.skip('=');
		const formula = this.expression(0);
		const { kind, text, at } = this.next;
		if (kind === 'end') return formula;
		if (text === ')') throw this.fail(at, 'This ")" closes nothing', 'Remove it, or add its "(".');
		throw this.unexpected('an operator such as + or "and"');
	}

	private get next(): Token {
		return this.tokens[this.place];
	}

	private skip(sign: string): boolean {
		const isThere = this.next.kind === 'sign' && this.next.text === sign;
		if (isThere) this.place++;
		return isThere;
	}

	/** Takes in the operators that bind more tightly than `floor`. */
	private expression(floor: number): Formula {
		// Brackets nest without adding to the tree, and printing may put a pair around each part.
		if (++this.nesting > 2 * MAX_FORMULA_DEPTH) throw this.tooDeep(this.next.at);
		let left = this.operand();
		for (;;) {
			const { kind, text, at } = this.next;
			const binds = kind === 'sign' && text !== 'not' ? PRECEDENCE[text as Operator] : 0;
			if (!(binds > floor)) break;
			this.place++;
			left = this.call(text as Operator, [left, this.expression(binds)], at);
		}
		this.nesting--;
		return left;
	}

	private operand(): Formula {
		const { kind, text, at } = this.next;
		if (this.skip('not')) return this.call('not', [this.expression(PRECEDENCE.not)], at);
		if (this.skip('+')) return this.expression(PRECEDENCE.negate);
		if (this.skip('-')) {
			const inner = this.expression(PRECEDENCE.negate);
			return inner.kind === 'literal' && typeof inner.value === 'number'
				? { kind: 'literal', value: 0 - inner.value, at }
				: this.call('negate', [inner], at);
		}
		if (this.skip('(')) {
			const inner = this.expression(0);
			this.close(at, 'an operator or ")"');
			return inner;
		}
		if (kind === 'sign' || kind === 'end') throw this.unexpected('a column, number or function');
		this.place++;
		if (kind === 'reference') return { kind, name: text, at };
		if (kind === 'text') return { kind: 'literal', value: text, at };
		return kind === 'number' ? this.number(text, at) : this.word(text, at);
	}

	private number(text: string, at: number): Formula {
		const value = text.endsWith('%') ? withoutNoise(parseFloat(text) / 100) : Number(text);
		if (Number.isFinite(value)) return { kind: 'literal', value, at };
		throw this.fail(at, 'The number is too large', 'Numbers go up to about 1e308.');
	}

	private word(word: string, at: number): Formula {
		const opensAt = this.next.at;
		if (!this.skip('(')) {
			if (!/^(true|false)$/i.test(word)) return { kind: 'reference', name: word, at };
			return { kind: 'literal', value: word.toLowerCase() === 'true', at };
		}
		const name = functionNamed(word);
		if (!name) {
			const [closest] = nearest(word, Object.keys(FUNCTIONS)) as FunctionName[];
			const advice = `The nearest is ${signatureOf(closest)}. The functions are ${Object.keys(FUNCTIONS).join(', ')}.`;
			throw this.fail(at, `There is no function "${word}"`, advice);
		}
		const args: Formula[] = [];
		// SQL's Count(*).
		const isStar = name === 'Count' && this.skip('*');
		if (!this.skip(')')) {
			if (!isStar)
				do args.push(this.expression(0));
				while (this.skip(','));
			this.close(opensAt, 'an operator, "," or ")"');
		}
		if (takes(name, args.length)) return this.call(name, args, at);
		const given = `${args.length} argument${args.length === 1 ? '' : 's'}`;
		throw this.fail(at, `${name} cannot take ${given}`, `Write ${signatureOf(name)}.`);
	}

	private close(opensAt: number, expected: string): void {
		if (this.skip(')')) return;
		if (this.next.kind !== 'end') throw this.unexpected(expected);
		throw this.fail(opensAt, 'This "(" is never closed', 'Add its ")".');
	}

	private call(name: Call['name'], args: Formula[], at: number): Call {
		const call: Call = { kind: 'call', name, args, at };
		const depth = 1 + args.reduce((most, each) => Math.max(most, this.depths.get(each) ?? 0), 0);
		if (depth > MAX_FORMULA_DEPTH) throw this.tooDeep(at);
		this.depths.set(call, depth);
		return call;
	}

	private tooDeep(at: number): ClearsightError {
		const problem = `A formula may be ${MAX_FORMULA_DEPTH} levels deep, and this is deeper`;
		return this.fail(at, problem, 'Simplify it: In([Column], a, b, c) replaces a chain of "or".');
	}

	private unexpected(expected: string): ClearsightError {
		const { kind, text, at } = this.next;
		const problem = kind === 'end' ? 'The formula ends too soon' : `"${text}" is out of place`;
		const hint =
			kind === 'word' ? ' A name with spaces goes in square brackets, as in [Unit Price].' : '';
		return this.fail(at, problem, `Here belongs ${expected}.${hint}`);
	}

	private fail(at: number, problem: string, advice: string): ClearsightError {
		return mistake(this.text, at, problem, advice);
	}
}
