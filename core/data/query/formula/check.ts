import { ClearsightError } from '../../../common/errors';
import { matchName } from '../../../common/match-name';
import { memo } from '../../../common/memo';
import { nearest } from '../../../common/nearest';
import type { ColumnProfile, Profile } from '../../profile/types';
import { kindOf, type Kind, type Typing } from './kinds';
import { mistake } from './mistake';
import { parseFormula } from './parse';
import { bracketed, printFormula } from './print';
import { isOneOf, isPresent } from './simple';
import { missingAggregate } from './terms';
import { isAggregate, mapFormula, partsOf } from './tree';
import {
	MAX_FORMULA_DEPTH,
	MAX_FORMULA_LENGTH,
	type Call,
	type Formula,
	type Reference,
} from './types';

export interface NamedFormula {
	name: string;
	formula: string;
}

type Columns = Pick<Profile, 'column_profile'>;

/**
 * A figure's formula as the engine takes it: columns in the table's spelling, other metrics written
 * out, and yes/no columns as conditions. Throws at the first mistake.
 */
export function checkFigure(text: string, profile: Columns, metrics: NamedFormula[] = []): Formula {
	return new Checker(profile, metrics).figure(text, []);
}

/** The same for a formula that says yes or no of each row. */
export function checkCondition(text: string, profile: Columns): Formula {
	return new Checker(profile, []).ofRows(text, true);
}

/** The same for a formula that gives each row a value. */
export function checkRowValue(text: string, profile: Columns): Formula {
	return new Checker(profile, []).ofRows(text, false);
}

export function kindOfColumn({ semantic, min }: ColumnProfile): Kind {
	if (semantic === 'empty') return 'blank';
	return semantic === 'date' ? 'date' : min === undefined ? 'text' : 'number';
}

/** Says whose formula a mistake is in. */
export function within<T>(owner: string, work: () => T): T {
	try {
		return work();
	} catch (error) {
		if (!(error instanceof ClearsightError)) throw error;
		throw new ClearsightError(`${owner}: ${error.message}`, error.advice, error.code);
	}
}

class Checker {
	private readonly columns: Map<string, ColumnProfile>;
	private readonly written = new Map<NamedFormula, Formula>();

	constructor(
		profile: Columns,
		private readonly metrics: NamedFormula[],
	) {
		this.columns = new Map(profile.column_profile.map((column) => [column.name, column]));
	}

	/** `path` are the metrics that are being written out. */
	figure(text: string, path: NamedFormula[]): Formula {
		let length = 0;
		const formula = mapFormula(parseFormula(text), (part, isInAggregate) => {
			if (part.kind !== 'reference') return this.withFlags(part);
			if (isInAggregate) return this.column(part, text);
			const metric = this.metric(part, text, path);
			length += printFormula(metric).length;
			if (length <= MAX_FORMULA_LENGTH) return { ...metric, at: part.at };
			const problem = `With its metrics written out, the formula has over ${MAX_FORMULA_LENGTH} characters`;
			throw mistake(text, part.at, problem, 'Let it refer to fewer or shorter metrics.');
		});
		const typing = this.typing(text);
		const kind = kindOf(formula, typing);
		if (kind === 'condition' || kind === 'text') {
			const advice = 'Write one that gives a number, as CountIf([Status] = "open") does.';
			typing.fail(
				formula,
				`The formula gives ${kind === 'text' ? 'text' : 'yes or no'}, not a figure`,
				advice,
			);
		}
		// What is written out must keep to the limits too.
		parseFormula(printFormula(formula));
		return formula;
	}

	ofRows(text: string, isCondition: boolean): Formula {
		const parsed = parseFormula(text);
		const typing = this.typing(text);
		const stray = partsOf(parsed).find(isAggregate);
		if (stray) {
			const advice = 'This formula looks at one row at a time, as [Amount] > 100 does.';
			typing.fail(stray, `${stray.name} has no place here`, advice);
		}
		const named = mapFormula(parsed, (part) =>
			part.kind === 'reference' ? this.column(part, text) : this.withFlags(part),
		);
		const formula = isCondition ? this.asCondition(named) : named;
		const kind = kindOf(formula, typing);
		if (isCondition && kind !== 'condition' && kind !== 'blank') {
			const advice = 'Compare it with something, as in [Status] = "paid" or [Amount] > 0.';
			typing.fail(formula, 'This is not a condition', advice);
		}
		parseFormula(printFormula(formula));
		return formula;
	}

	private typing(text: string): Typing {
		return {
			kindOf: ({ name }) => {
				const column = this.columns.get(name);
				return column ? kindOfColumn(column) : 'blank';
			},
			fail({ at }, problem, advice, code) {
				throw mistake(text, at, problem, advice, code);
			},
		};
	}

	/** By its header, or by the label under which a dashboard shows it. */
	private columnNamed(given: string): string | undefined {
		const columns = [...this.columns.values()];
		const label = matchName(
			given,
			columns.map((each) => each.label),
		);
		const labelled = columns.filter((each) => each.label === label);
		return (
			matchName(given, [...this.columns.keys()]) ??
			(labelled.length === 1 ? labelled[0].name : undefined)
		);
	}

	private metricNamed(given: string): NamedFormula | undefined {
		const name = matchName(
			given,
			this.metrics.map((each) => each.name),
		);
		return this.metrics.find((each) => each.name === name);
	}

	private column(part: Reference, text: string): Reference {
		// No items at all give no columns, and must still give the empty state.
		const name = this.columns.size === 0 ? part.name : this.columnNamed(part.name);
		if (name !== undefined) return { ...part, name };
		const given = bracketed(part.name);
		if (this.metricNamed(part.name)) {
			const advice = `A metric is a figure already: use ${given} outside any aggregate.`;
			throw mistake(text, part.at, `${given} is a metric, not a column`, advice);
		}
		const quotes = text[part.at ?? 0] === '[' ? '' : ` Text goes in quotes, as in "${part.name}".`;
		const advice = nearestOf(part.name, [...this.columns.keys()]) + quotes;
		throw mistake(text, part.at, `The table has no column ${given}`, advice, 'column_not_found');
	}

	private metric(part: Reference, text: string, path: NamedFormula[]): Formula {
		const metric = this.metricNamed(part.name);
		const column = this.columnNamed(part.name);
		// "Sales = [Sales]" means the column.
		if (column !== undefined && (!metric || metric.formula === text)) {
			throw missingAggregate(text, { ...part, name: column });
		}
		if (!metric) {
			const names = [...this.metrics.map(({ name }) => name), ...this.columns.keys()];
			const problem = `There is no metric or column ${bracketed(part.name)}`;
			throw mistake(text, part.at, problem, nearestOf(part.name, names), 'column_not_found');
		}
		if (path.includes(metric)) {
			const circle = [...path.slice(path.indexOf(metric)), metric].map(({ name }) => name);
			const problem = `Metrics refer to each other in a circle (${circle.join(' → ')})`;
			throw mistake(text, part.at, problem, 'Write one of them from columns, as in Sum([Amount]).');
		}
		if (path.length >= MAX_FORMULA_DEPTH) {
			const problem = `Metrics may build on each other ${MAX_FORMULA_DEPTH} levels deep`;
			throw mistake(text, part.at, problem, 'Write some of them from columns.');
		}
		return memo(this.written, metric, () => this.figure(metric.formula, [...path, metric]));
	}

	/** A yes/no column stands for its yes, wherever a condition belongs. */
	private withFlags(part: Formula): Formula {
		if (part.kind !== 'call') return part;
		const args = part.args.map((each, index) =>
			takesCondition(part, index) ? this.asCondition(each) : each,
		);
		const [first] = part.args;
		// Those who did not answer said neither yes nor no.
		if (part.name === 'Share' && args.length === 1 && first.kind === 'reference') {
			args.push(isPresent(first.name));
		}
		return { ...part, args };
	}

	private asCondition(part: Formula): Formula {
		const yes = part.kind === 'reference' && this.columns.get(part.name)?.true_values;
		return yes
			? { ...isOneOf(part.name, yes.length > 0 ? yes : ['yes', 'true']), at: part.at }
			: part;
	}
}

function takesCondition({ name, args }: Call, index: number): boolean {
	if (name === '=' || name === '!=') {
		return args.some((each) => each.kind === 'literal' && typeof each.value === 'boolean');
	}
	if (['and', 'or', 'not', 'CountIf', 'Share'].includes(name)) return true;
	return index === (name === 'If' ? 0 : name === 'SumOnce' ? 2 : name.endsWith('If') ? 1 : -1);
}

function nearestOf(given: string, names: string[]): string {
	const closest = nearest(given, new Set(names)).map(bracketed);
	return closest.length > 0
		? `The nearest are ${closest.join(', ')}.`
		: 'The table has no columns.';
}
