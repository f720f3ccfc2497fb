import type { Aggregation, InferredType, Semantic } from './types';

/** What a column is taken to be. */
export interface Meaning {
	type: InferredType;
	semantic: Semantic;
	aggregation: Aggregation;
	/** Why, where the header does not show it. */
	note?: string;
}

const USUAL: Record<Semantic, [InferredType, Aggregation]> = {
	money: ['numeric', 'sum'],
	quantity: ['numeric', 'sum'],
	unit_price: ['numeric', 'average'],
	rate: ['numeric', 'average'],
	rating: ['numeric', 'average'],
	duration: ['numeric', 'average'],
	age: ['numeric', 'average'],
	reading: ['numeric', 'average'],
	level: ['numeric', 'latest'],
	status: ['categorical', 'count'],
	category: ['categorical', 'count'],
	flag: ['boolean', 'share'],
	code: ['categorical', 'count'],
	identifier: ['id', 'count'],
	date: ['date', 'none'],
	date_part: ['numeric', 'none'],
	time_of_day: ['categorical', 'none'],
	coordinate: ['numeric', 'none'],
	name: ['text', 'count'],
	text: ['text', 'none'],
	empty: ['text', 'none'],
};

/** A semantic with the type and aggregation that usually follow from it. */
export function meaning(semantic: Semantic, exceptions: Partial<Meaning> = {}): Meaning {
	const [type, aggregation] = USUAL[semantic];
	return { type, semantic, aggregation, ...exceptions };
}

/** An id or code: it names one row, or, where it repeats, a group of them. */
export function keyMeaning(stats: { count: number; distinct: number }, saysId: boolean): Meaning {
	const groups = stats.distinct <= 100 && stats.distinct <= stats.count / 2;
	return groups ? meaning('code', saysId ? { type: 'id' } : {}) : meaning('identifier');
}
