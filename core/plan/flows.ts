import { DIRECTIONS } from '../profile/vocabulary/subjects';
import { entriesOf, keyOf } from '../profile/words';
import type { Context } from './context';
import type { Condition, Measure } from './types';

const [inward, outward] = DIRECTIONS.map((words) => new Set(entriesOf(words)));

/** Money in and money out, where one column of amounts holds both, as a bank statement's does. */
export function flowMeasures({ measure, fields, usable }: Context): Measure[] {
	const field = fields.find(measure.column);
	if (field?.semantic !== 'money' || measure.aggregation !== 'sum') return [];
	if (!field.header.has('amount') || field.header.has('revenue', 'profit', 'cost')) return [];

	const flows = (into: Condition, out: Condition): Measure[] => {
		const where = measure.where ?? [];
		const currency = measure.label.slice(
			measure.where ? measure.label.lastIndexOf(' in ') : Infinity,
		);
		return [
			{ ...measure, label: `Inflow${currency}`, good: 'up', where: [...where, into] },
			{ ...measure, label: `Outflow${currency}`, good: 'neither', where: [...where, out] },
		];
	};
	const { name: column, min = 0, max = 0 } = field;
	if (min < 0 && max > 0)
		return flows({ column, op: 'gt', value: 0 }, { column, op: 'lt', value: 0 });

	for (const { name, header, cardinality, top_values: top = [] } of usable) {
		// "Credit" and "Debit" are also ways to pay.
		if (
			cardinality !== 2 ||
			header.has('trait') ||
			header.words.some((word) => /^(payment|card)$/.test(word))
		)
			continue;
		const [into, out] = [inward, outward].map((words) =>
			top.find(({ value }) => words.has(keyOf(String(value)))),
		);
		if (!into || !out) continue;
		return flows(
			{ column: name, op: 'in', value: [into.value] },
			{ column: name, op: 'in', value: [out.value] },
		);
	}
	return [];
}
