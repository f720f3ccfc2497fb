import { DONE } from '../profile/vocabulary/subjects';
import { entriesOf, keyOf } from '../profile/words';
import type { Context } from './context';
import { type Field, rankBy } from './fields';
import { measureOf, rateLabel, titleCase } from './measures';
import type { Measure } from '../query/types';
import { quantityOf } from '../query/engine/quantity';
import { isOneOf, isPresent } from '../query/formula/simple';
import { call } from '../query/formula/tree';

const done = new Set(entriesOf(DONE));

/** The shares of rows that ended well or badly, from yes/no columns and statuses. */
export function outcomeMeasures(context: Context): Measure[] {
	const varied = context.usable.filter(({ cardinality }) => cardinality > 1);
	const flags = rankBy(
		varied.filter(
			({ aggregation, header }) =>
				aggregation === 'share' && !header.isQuestion && header.has('good', 'bad'),
		),
		({ header }) => (header.has('ended') ? 1 : 0),
	);
	return [
		...flags.map((flag) => measureOf(context, flag)),
		...varied.filter(({ semantic }) => semantic === 'status').flatMap(doneShare),
	];
}

function doneShare({ name, top_values: values = [] }: Field): Measure[] {
	const ended = values.map(({ value }) => String(value)).filter((each) => done.has(keyOf(each)));
	if (ended.length === 0 || ended.length === values.length) return [];
	const words = [
		...new Set(ended.map((value) => titleCase(value.toLowerCase().replaceAll('_', ' ')))),
	];
	return [
		{
			...quantityOf(call('Share', isOneOf(name, ended.toSorted()), isPresent(name))),
			label: rateLabel(words.join(' or ')),
			format: { kind: 'percent' },
			good: 'up',
		},
	];
}
