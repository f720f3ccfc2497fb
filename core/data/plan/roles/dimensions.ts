import type { Concept } from '../../profile/vocabulary';
import { type Field, type Fields, rankBy } from '../fields';
import { isUndatedPeriod } from './date';

export const MOST_DIMENSIONS = 5;

const KIND_SCORES: [Concept, number][] = [
	['trait', 16],
	['group', 30],
	['party', 29],
	['place', 28],
	['status', 24],
];

/** The share of the rows with a value that hold one of the commonest.  */
function shareOfTop(field: Field, fields: Fields, values: number): number {
	const present = fields.rowCount * (1 - field.null_pct / 100);
	const top = field.top_values?.slice(0, values) ?? [];
	return top.reduce((total, { rows }) => total + rows, 0) / present;
}

function sizeScore({ cardinality }: Field): number {
	if (cardinality === 2) return 9;
	if (cardinality <= 12) return 20;
	return cardinality <= 30 ? 16 : cardinality <= 250 ? 11 : 2;
}

function dimensionScore(field: Field, fields: Fields, countsRows: boolean): number {
	const { header, semantic } = field;
	const kind = header.isQuestion ? 36 : KIND_SCORES.find(([word]) => header.has(word))?.[1];
	const adjustments: [boolean, number][] = [
		[header.isOnly('group', 'party', 'place'), 2],
		[isUndatedPeriod(field) && !countsRows, 30],
		[semantic === 'code', -16],
		[semantic === 'identifier', -24],
		[semantic === 'flag', -18],
		[semantic === 'name', header.has('party') ? -3 : -9],
		[header.has('rowNumber') || (header.has('trade') && header.has('id', 'number')), -20],
		[field.min !== undefined, -4],
		// Its chart would be little but "Other".
		[field.top_values !== undefined && shareOfTop(field, fields, Infinity) < 0.5, -10],
		[shareOfTop(field, fields, 1) > (field.cardinality > 6 ? 0.6 : 0.85), -14],
		[field.null_pct > 25, -field.null_pct / 2],
	];
	return adjustments.reduce(
		(score, [applies, points]) => (applies ? score + points : score),
		(kind ?? 18) + sizeScore(field),
	);
}

/** Whether a column sorts rows into groups at all; `isPromising` says whether it is worth it. */
export function canBeDimension(field: Field, fields: Fields): boolean {
	if (field.cardinality < 2) return false;
	if (field.semantic === 'identifier') return !fields.isUnique(field);
	if (field.semantic === 'date_part') return field.cardinality <= 31;
	return ['count', 'share'].includes(field.aggregation);
}

function isPromising(
	field: Field,
	fields: Fields,
	date: Field | undefined,
	counts: boolean,
): boolean {
	if (field.null_pct > 75 || shareOfTop(field, fields, 1) > 0.98) return false;
	if (fields.all.some((each) => each.currency_column === field.name)) return false;
	// Counted, each of these would be a bar of one or two.
	if (counts && field.cardinality > Math.max(12, fields.rowCount * 0.3)) return false;
	if (counts && fields.isUnique(field)) return false;
	if (field.semantic === 'date_part') return field !== date && date?.semantic !== 'date';
	return field.semantic !== 'identifier' || field.header.has('party', 'place', 'reference');
}

/** The few columns to break figures down by. `wanted` ones lead. */
export function chooseDimensions(
	usable: Field[],
	fields: Fields,
	{ date, countsRows, wanted }: { date?: Field; countsRows: boolean; wanted: Field[] },
): Field[] {
	const chosen = wanted.slice(0, MOST_DIMENSIONS);
	let rest = usable.filter(
		(field) => canBeDimension(field, fields) && isPromising(field, fields, date, countsRows),
	);
	while (chosen.length < MOST_DIMENSIONS) {
		rest = rest.filter(
			(field) => !chosen.some((each) => each === field || fields.areRelated(each, field, 'alias')),
		);
		// A second place, or a part of what is chosen already, adds less than another kind does.
		const overlap = (field: Field): number =>
			chosen.filter(
				(each) =>
					fields.areRelated(each, field, 'within') ||
					(each.header.has('place') && field.header.has('place')),
			).length;
		const score = (field: Field): number =>
			dimensionScore(field, fields, countsRows) - 7 * overlap(field);
		const [next] = rankBy(rest, score);
		if (!next || (score(next) < 15 && chosen.length >= 2)) break;
		chosen.push(next);
	}
	return chosen;
}
