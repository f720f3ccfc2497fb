import { ClearsightError } from '../../common/errors';
import { matchName } from '../../common/match-name';
import { orderBy, queryTable } from '../query/table-query';
import type { Profile } from '../profile/types';
import type { Table } from '../table/types';
import { load } from './jobs';
import type { Helpers } from './types';
import { compared, spansOf, withPercentages, type Run } from '../query/ask/derive';
import { cautionsOn, known, refuseUnmatched, resolveQuestion } from '../query/ask/resolve';
import type { QueryAnswer, Question } from '../query/ask/types';
import type { TableRequest } from './types';

export interface QueryRequest extends TableRequest {
	question: Question;
}

export async function queryJob(request: QueryRequest, helpers: Helpers = {}): Promise<QueryAnswer> {
	const { table, profile } = await load(request, helpers);
	return answerQuestion(table, profile, request.question);
}

export function answerQuestion(table: Table, profile: Profile, asked: Question): QueryAnswer {
	const question = resolveQuestion(table, profile, asked);
	const { where, groupBy, measures, compare, percentOfTotal, sort = [], limit } = question;
	if (compare && percentOfTotal) {
		throw new ClearsightError(
			'One query cannot both compare and give percentages of the total.',
			'Ask for each in a query of its own.',
			'invalid_query',
		);
	}
	refuseUnmatched(question, table, profile);
	const notes = cautionsOn(question, profile);
	const run: Run = (query) => queryTable(table, profile, { ...query, filter: question.filter });

	if (!compare && !percentOfTotal) {
		const { columns } = run({ where, groupBy, measures, limit: 0 });
		const order = sort.map((each) => ({ ...each, by: resultColumn(each.by, columns) }));
		return { ...run({ where, groupBy, measures, sort: order, limit }), notes };
	}

	const grid = compare ? compared(run, question, compare) : withPercentages(run, question);
	if (
		compare &&
		table.columns.some(({ name, kind }) => name === compare.column && kind === 'date')
	) {
		notes.push(...spansOf(run, question, compare));
	}
	const orders = sort.map(({ by, direction }) => {
		const at = grid.columns.indexOf(resultColumn(by, grid.columns));
		return orderBy({ cell: (row) => grid.rows[row][at] }, direction);
	});
	const rows = [...grid.rows.keys()]
		.sort((a, b) => orders.reduce((result, order) => result || order(a, b), 0))
		.slice(0, limit)
		.map((row) => grid.rows[row]);
	return { ...grid, rows, total_groups: grid.rows.length, notes };
}

/** "sum(Sales)" also answers to "Sales", and "sum(Sales) change" to "change". */
function resultColumn(given: string, columns: string[]): string {
	const answersTo = (name: string): string[] =>
		/\((.*)\)$|\) (.*)$|^.* (change(?: %)?|% of total)$|^count (.*)$/.exec(name) ?? [];
	return (
		matchName(given, columns) ??
		columns.find((name) => matchName(given, answersTo(name).slice(1).filter(Boolean))) ??
		known(given, columns, 'The result has no column')
	);
}
