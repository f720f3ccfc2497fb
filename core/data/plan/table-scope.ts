import type { Translator } from '../language';
import type { Plan } from './types';
import type { Profile } from '../profile/types';
import type { Table } from '../table/types';
import { TableSource } from '../query/engine/table-source';
import { withYearsAsDates } from '../query/engine/derived';
import { Scope, type FigurePlan } from '../query/scope';
import type { Span } from '../query/time/periods';

/** A scope on the server, where the rows themselves and the whole plan are at hand. */
export type TableScope = Scope<TableSource, Plan & FigurePlan>;

export function tableScope(
	table: Table,
	profile: Profile,
	plan: Plan,
	t: Translator,
	today?: number,
	during?: Span[],
): TableScope {
	const { primary_date: dateColumn } = plan.roles;
	const stepped = plan.charts.flatMap(({ spec: { x } }) => (x?.step ? [x.column] : []));
	const dated = withYearsAsDates(table, profile, [dateColumn, ...stepped]);
	// Month names with no year can be the primary date, but they put no row before another.
	const isDate = dated.columns.some(({ name, kind }) => name === dateColumn && kind === 'date');
	const hasRows = table.rowCount > 0;
	const source = new TableSource(dated, profile, {
		dateColumn: isDate ? dateColumn : null,
		filter: hasRows ? plan.filter : undefined,
		today,
		during,
	});
	if (hasRows)
		source.define(plan.charts.flatMap(({ spec }) => [spec.x ?? [], spec.split ?? []].flat()));
	return new Scope(source, plan, t);
}
