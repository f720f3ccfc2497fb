import { ClearsightError } from '../../common/errors';
import { matchName } from '../../common/match-name';
import { nearest } from '../../common/nearest';
import type { Aggregation, AggregationPin, ColumnProfile, Profile } from './types';

const AGGREGATIONS: Aggregation[] = ['sum', 'average', 'latest', 'count', 'share', 'none'];

/** The column that a user named. `usedAs` completes "The column … named", as in "as a dimension". */
export function namedColumn(profile: Profile, name: string, usedAs: string): ColumnProfile {
	const columns = profile.column_profile;
	const all = columns.map((each) => each.name);
	const meant = matchName(String(name).trim(), all);
	const column = columns.find((each) => each.name === meant);
	if (column) return column;
	const names = nearest(String(name), all);
	throw new ClearsightError(
		`The column "${name}", named ${usedAs}, is not in the table.` +
			(names.length ? ` The nearest are ${names.map((each) => `"${each}"`).join(', ')}.` : ''),
		'Choose a column that the table has, or remove the setting.',
		'column_not_found',
	);
}

export function holdsNumbers(column: ColumnProfile): boolean {
	return column.min !== undefined;
}

/** A copy of the profile with the user's aggregations in place of the inferred ones. */
export function pinAggregations(profile: Profile, pins: AggregationPin[] = []): Profile {
	const pinned = new Map<string, ColumnProfile>();
	for (const { column: name, aggregation } of pins) {
		// A table with no rows may have no columns either, and must still give its empty state.
		if (profile.column_profile.length === 0) break;
		const column = namedColumn(profile, name, 'for an aggregation');
		if (column.hidden && aggregation === 'none') continue;
		pinned.set(column.name, withAggregation(column, aggregation));
	}
	const columns = profile.column_profile.map((column) => pinned.get(column.name) ?? column);
	const relations = profile.relations.filter(
		({ kind, column }) => !pinned.has(column) || (kind !== 'ratio' && kind !== 'weighted'),
	);
	return { ...profile, column_profile: columns, relations };
}

function withAggregation(column: ColumnProfile, aggregation: Aggregation): ColumnProfile {
	const refuse = (reason: string, advice: string): never => {
		throw new ClearsightError(
			`"${aggregation}" cannot be the aggregation of "${column.name}": ${reason}.`,
			advice,
			'invalid_aggregation',
		);
	};
	if (!AGGREGATIONS.includes(aggregation)) {
		refuse('there is no such aggregation', `Use one of ${AGGREGATIONS.join(', ')}.`);
	}
	const { note: _note, hidden: _hidden, ...pinned } = { ...column, aggregation };
	if (column.series) pinned.series = column.series.map((each) => ({ ...each, aggregation }));
	if (column.semantic === 'empty' || aggregation === 'none' || aggregation === 'count')
		return pinned;
	if (aggregation === 'share') {
		if (column.true_values) return pinned;
		refuse('it is not a yes/no column', 'Use "count", or "average" for numbers.');
	}
	if (!holdsNumbers(column)) {
		refuse('it does not hold numbers', 'Use "count", or have the column read as numbers.');
	}
	if (column.format.kind !== 'text') return pinned;
	const {
		top_values: _top,
		order: _order,
		date_min: _min,
		date_max: _max,
		granularity: _step,
		...rest
	} = pinned;
	return { ...rest, inferred_type: 'numeric', semantic: 'quantity', format: { kind: 'number' } };
}
