// Puts a table's columns in place of a recipe's roles.
import { ClearsightError } from '../../../common/errors';
import { memo } from '../../../common/memo';
import {
	call,
	isAggregate,
	literal,
	parseFormula,
	partsOf,
	reference,
	type Call,
	type Formula,
} from '../../query/formula';
import type { Choices, Recipe } from '../types';
import type { Binding } from './roles';
import { CONDITIONS, FALSE, isFalse, NOTHING, simplified } from './simplify';

/** Whether a formula speaks of one row, or of figures made from many. */
export type Level = 'row' | 'figure';

/** Whether a comparison of figures holds for the table. */
export type Judge = (comparison: Formula) => boolean;

const parsed = new Map<string, Formula>();
const MOST_KEPT = 5000;

function parse(text: string): Formula {
	if (parsed.size > MOST_KEPT) parsed.clear();
	return memo(parsed, text, () => parseFormula(text));
}

export class Binder {
	private readonly resolved = new Map<string, Formula | undefined>();
	private readonly tested = new Map<string, boolean>();
	private readonly underWay = new Set<string>();
	private readonly bindingOf = new Map<Formula, Binding>();

	constructor(
		readonly recipe: Recipe,
		readonly bindings: Map<string, Binding>,
		private readonly judge: Judge,
	) {}

	/** The first choice that the table allows, in its own columns. */
	formula(choices: Choices | undefined, level: Level): Formula | undefined {
		for (const choice of [choices ?? []].flat()) {
			if (typeof choice !== 'string' && !this.holds(choice.when)) continue;
			const found = this.substitute(parse(typeof choice === 'string' ? choice : choice.is), level);
			const hasFigure = level === 'row' || (found && partsOf(found).some(isAggregate));
			if (found && !isFalse(found) && hasFigure) return found;
		}
		return undefined;
	}

	condition(choices: Choices | undefined): Formula | undefined {
		const found = this.formula(choices, 'row');
		return found && this.asCondition(found);
	}

	metric(id: string): Formula | undefined {
		return this.named(id, 'figure');
	}

	/** The column of the first of these roles or terms that has one. */
	column(names: string | string[] | undefined): string | undefined {
		return [names ?? []]
			.flat()
			.map((name) => this.named(name, 'row'))
			.find((found) => found?.kind === 'reference')?.name;
	}

	holds(condition: string): boolean {
		return memo(this.tested, condition, () =>
			this.once(condition, () => this.test(parse(condition))),
		);
	}

	private test(part: Formula): boolean {
		if (part.kind === 'literal') return part.value === true;
		if (part.kind === 'reference') {
			const test = own(this.recipe.tests, part.name);
			if (test) return this.holds(test);
			const isMetric = !own(this.recipe.roles, part.name) && !own(this.recipe.terms, part.name);
			return this.named(part.name, isMetric ? 'figure' : 'row') !== undefined;
		}
		if (part.name === 'and') return part.args.every((each) => this.test(each));
		if (part.name === 'or') return part.args.some((each) => this.test(each));
		if (part.name === 'not') return !this.test(part.args[0]);
		const comparison = this.substitute(part, 'figure');
		return comparison?.kind === 'call' && this.judge(comparison);
	}

	private named(name: string, level: Level): Formula | undefined {
		const key = `${level} ${name}`;
		if (!this.resolved.has(key))
			this.resolved.set(
				key,
				this.once(key, () => this.lookUp(name, level)),
			);
		return this.resolved.get(key);
	}

	private lookUp(name: string, level: Level): Formula | undefined {
		const { roles, terms, metrics, id } = this.recipe;
		const metric = level === 'figure' ? own(metrics, name) : undefined;
		if (metric) return this.formula(metric.formula, level);
		const term = own(terms, name);
		if (term) return this.formula(term, level);
		if (level === 'row' && own(roles, name)) return this.cells(this.bindings.get(name));
		const wanted = level === 'row' ? 'role or term' : 'metric or term';
		throw new ClearsightError(
			`The recipe "${id}" uses [${name}], but has no ${wanted} of that name.`,
			'Within an aggregate, name roles; outside one, name metrics.',
			'invalid_recipe',
		);
	}

	private cells(binding: Binding | undefined): Formula | undefined {
		if (!binding) return undefined;
		const { column, per } = binding;
		const cells = reference(column.name);
		const scaled =
			per === 1
				? cells
				: per > 1
					? call('/', cells, literal(per))
					: call('*', cells, literal(1 / per));
		this.bindingOf.set(scaled, binding);
		return scaled;
	}

	private substitute(part: Formula, level: Level): Formula | undefined {
		if (part.kind === 'literal') return part;
		if (part.kind === 'reference') {
			const found = this.named(part.name.replace(/\?$/, ''), level);
			return found ?? (isOptional(part) ? NOTHING : undefined);
		}
		const inner = isAggregate(part) ? 'row' : level;
		const args = part.args.map((each) => this.substitute(each, inner));
		if (!args.every((each) => each !== undefined)) return undefined;
		const isLogic = ['and', 'or', 'not'].includes(part.name);
		const isLenientSum =
			['+', '-'].includes(part.name) &&
			inner === 'row' &&
			partsOf(part).some(isOptional) &&
			!args.includes(NOTHING);
		const ready = args.map((each, place) => {
			if (isLogic || CONDITIONS[part.name]?.[0] === place) return this.asCondition(each);
			return isLenientSum && this.hasBlanks(each) ? call('Coalesce', each, literal(0)) : each;
		});
		return this.classTest(part.name, ready) ?? simplified(part.name, ready);
	}

	private hasBlanks(part: Formula): boolean {
		if (part.kind === 'call' && part.name === 'Coalesce') return false;
		const binding = this.bindingOf.get(part);
		if (binding) return binding.column.null_pct > 0;
		return part.kind === 'call' && part.args.some((each) => this.hasBlanks(each));
	}

	private asCondition(part: Formula): Formula {
		const binding = this.bindingOf.get(part);
		return binding?.role.kind === 'flag' ? oneOf(part, binding.column.true_values ?? []) : part;
	}

	/** `[stage] = "won"` asks for any of the table's values of that class. */
	private classTest(name: Call['name'], [subject, wanted]: Formula[]): Formula | undefined {
		const binding = this.bindingOf.get(subject);
		if (!binding?.role.classes || wanted?.kind !== 'literal' || (name !== '=' && name !== '!=')) {
			return undefined;
		}
		const { values, role } = binding;
		const others = Object.entries(values).flatMap(([each, list]) =>
			each === wanted.value ? [] : list,
		);
		const test =
			wanted.value === role.rest
				? simplified('not', [oneOf(subject, others)])
				: oneOf(subject, values[String(wanted.value)] ?? []);
		return name === '=' ? test : simplified('not', [test]);
	}

	private once<T>(key: string, work: () => T): T {
		if (this.underWay.has(key)) {
			throw new ClearsightError(
				`In the recipe "${this.recipe.id}", ${key.replace(/^(row|figure) /, '')} depends on itself.`,
				'Break the circle.',
				'invalid_recipe',
			);
		}
		this.underWay.add(key);
		try {
			return work();
		} finally {
			this.underWay.delete(key);
		}
	}
}

function own<T>(record: Record<string, T> | undefined, name: string): T | undefined {
	return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

function isOptional(part: Formula): boolean {
	return part.kind === 'reference' && part.name.endsWith('?');
}

function oneOf(subject: Formula, values: (string | number)[]): Formula {
	if (values.length === 0) return FALSE;
	return call(values.length === 1 ? '=' : 'In', subject, ...values.map(literal));
}
