// Puts a question into the table's own spelling, and refuses one whose answer would mislead.
import { ClearsightError } from '../../../common/errors';
import { matchName } from '../../../common/match-name';
import { nearest } from '../../../common/nearest';
import type { Condition } from '../types';
import type { Profile } from '../../profile/types';
import { textsOf } from '../../table/codes';
import type { Column, Table } from '../../table/types';
import type { Question } from './types';
import { termsOf } from '../engine/quantity';
import { checkCondition, checkFigure, within, type NamedFormula } from '../formula/check';
import { printFormula } from '../formula/print';
import { namedFormulaOf, refuseMixedCurrencies } from '../query-figures';
import { doubtsAbout, unmatchedValues } from '../doubts';
import { ratioRelation } from '../column-measure';
import { translatorFor } from '../../language';
import { parseFormula } from '../formula/parse';

const NAMES_OFFERED = 30;

export interface Resolved extends Question {
	where: Condition[];
	groupBy: NonNullable<Question['groupBy']>;
	measures: NamedFormula[];
}

/** `what` reads like `The table has no column`. */
export function known(given: string, names: string[], what: string): string {
	return matchName(given, names) ?? refuseUnknown(given, names, what);
}

function refuseUnknown(given: string, names: string[], what: string): never {
	const offered = nearest(given, names, NAMES_OFFERED).map((each) => `"${each}"`);
	throw new ClearsightError(
		`${what} "${given}".`,
		`${names.length > offered.length ? 'The closest are' : 'It has'}: ${offered.join(', ') || 'none'}.`,
		'invalid_query',
	);
}

export function resolveQuestion(table: Table, profile: Profile, question: Question): Resolved {
	const { where = [], groupBy = [], measures = [], compare } = question;
	const names = table.columns.map(({ name }) => name);
	const columnOf = (given: string): Column =>
		table.columns[names.indexOf(known(given, names, 'The table has no column'))];

	const condition = ({ column: given, op, value }: Condition): Condition => {
		const column = columnOf(given);
		const isListed = value !== undefined && (op === 'in' || op === 'not_in');
		return { column: column.name, op, value: isListed ? cellsLike(column, [value].flat()) : value };
	};
	const hasDate = table.columns.some(({ kind }) => kind === 'date');
	const named = (measures.length > 0 ? measures : [COUNT_OF_ROWS]).map((each) => {
		const isOfColumn = 'column' in each && each.column !== null;
		return namedFormulaOf(
			isOfColumn ? { ...each, column: columnOf(each.column ?? '').name } : each,
			hasDate,
		);
	});
	const compared = compare && columnOf(compare.column);
	const [from, to] = compared ? cellsLike(compared, [compare.from, compare.to]) : [];
	return {
		...question,
		where: where.map(condition),
		groupBy: groupBy.map((each) =>
			each.formula ? each : { ...each, column: columnOf(each.column).name },
		),
		measures: named.map(({ name, formula }) => ({
			name,
			formula: printFormula(
				within(`The measure "${name}"`, () => checkFigure(formula, profile, named)),
			),
		})),
		compare: compared && { column: compared.name, from, to },
	};
}

const COUNT_OF_ROWS = { column: null, aggregation: 'count' } as const;

/** A misspelt value would match no row, and its total would be quoted as zero. */
function cellsLike(column: Column, values: (string | number)[]): string[] {
	if (column.kind !== 'text') return values.map(String);
	const { labels, name } = column;
	const cells = textsOf(labels);
	return values.map((value) => known(String(value), cells, `"${name}" has no value`));
}

/** Throws where amounts in several currencies would be mixed, and lists the lesser doubts. */
export function cautionsOn(question: Resolved, profile: Profile): string[] {
	return question.measures.flatMap((measure) => {
		refuseMixedCurrencies(measure, question, profile, question.percentOfTotal);
		const sums = termsOf(measure).flatMap(({ aggregation, value }) => {
			const column = value?.kind === 'reference' ? value.name : '';
			const about = profile.column_profile.find(({ name }) => name === column);
			return about &&
				aggregation === 'sum' &&
				about.aggregation !== 'sum' &&
				!ratioRelation(profile, column)
				? [
						`A sum of "${column}" may mean nothing: its usual aggregation is "${about.aggregation}".`,
					]
				: [];
		});
		return [...sums, ...doubtsAbout(measure, measure.name, profile, translatorFor())];
	});
}

/** A misspelt value in a formula would match no row too. */
export function refuseUnmatched(
	{ filter, measures }: Resolved,
	table: Table,
	profile: Profile,
): void {
	const formulas = [
		...(filter ? [within('The filter', () => checkCondition(filter, profile))] : []),
		...measures.map(({ formula }) => parseFormula(formula)),
	];
	const [first] = formulas.flatMap((each) => unmatchedValues(each, profile, table));
	const column = table.columns.find(({ name }) => name === first?.column);
	if (column?.kind === 'text')
		refuseUnknown(first.value, textsOf(column.labels), `"${column.name}" has no value`);
}
