import { DIRECTIONS } from '../profile/vocabulary/values';
import { entriesOf, keyOf } from '../profile/words';
import type { Context } from './context';
import { measureOf } from './measures';
import { isRunningBalance } from './summary';
import type { Condition, Measure } from '../query/types';
import {
	aggregationOf,
	isConditional,
	leadColumn,
	restricted,
	withTerms,
} from '../query/engine/quantity';
import { conditionOf } from '../query/formula/simple';

const directions = new Set(DIRECTIONS.flatMap(entriesOf));

/** Money in and money out, as a bank statement has them: by sign, or in a column each. */
export function flowMeasures(context: Context): Measure[] {
	const { measure, fields, usable } = context;
	const field = fields.find(leadColumn(measure));
	if (field?.semantic !== 'money' || aggregationOf(measure) !== 'sum' || field.series) return [];
	const sides = usable.filter(({ semantic, header }) => semantic === 'money' && header.has('side'));
	if (sides.includes(field))
		return sides.filter((side) => side !== field).map((side) => measureOf(context, side));

	const { name: column, header, min = 0, max = 0 } = field;
	if (!header.has('amount') || header.has('revenue', 'profit', 'cost')) return [];
	const currency = isConditional(measure)
		? measure.label.slice(measure.label.lastIndexOf(' in '))
		: '';
	const flow = (label: string, good: Measure['good'], op: Condition['op']): Measure => ({
		...restricted(measure, conditionOf({ column, op, value: 0 })),
		label: label + currency,
		good,
	});
	return min < 0 && max > 0 ? [flow('Inflow', 'up', 'gt'), flow('Outflow', 'neither', 'lt')] : [];
}

/** What a statement ends on, where the profile knows which row closes a day. */
export function closingMeasures(context: Context): Measure[] {
	const { usable, date, fields } = context;
	return usable
		.filter(
			(field) => date && field.closing_row?.[date.name] && isRunningBalance(field, fields, date),
		)
		.map((field) => measureOf(context, field, 'latest'));
}

/** All that was moved, where another column says which way. It is what a spreadsheet's sum shows. */
export function turnoverMeasure({ measure, fields }: Context): Measure | undefined {
	const { series = [], derived_from: periods } = fields.find(leadColumn(measure)) ?? {};
	const isDirected = series.filter(({ value }) => directions.has(keyOf(value))).length === 2;
	const label = 'Total Moved In and Out';
	return isDirected && !periods && aggregationOf(measure) === 'sum'
		? { ...withTerms(measure, (term) => ({ ...term, where: [] })), label, good: 'neither' }
		: undefined;
}
