import { CALENDAR_NAMES } from './vocabulary/calendar';
import { FUNNEL_EXITS, FUNNELS, SEQUENCES } from './vocabulary/time';
import { entriesOf, fold, keyOf } from './words';

type Ranks = Map<string, number>;

const MOST_ORDERED = 60;
const BELOW = /^(<|≤|under|below|less than|up to|unter|bis|moins de|menos de|hasta|ate|до)/;
const ABOVE = /^(>|≥|over|above|more than|uber|plus de|mas de|mais de)|\+|or more|and (over|above)/;
const RANGE = /\d\D{0,3}\s*(-|–|to|bis|a)\s*\D{0,3}\d/;
/** "Q1", "Week 12", "2 - High", "3 stars". */
const NUMBERED =
	/^(q|h|t|p|w|fy|week|level|tier|grade|stage|step|phase) ?\d+$|^\d{1,2}([.):]? |[-_]\D)|^\d{4}\W?\w?\d{1,4}$/;

function ranksOf(line: string): Ranks {
	return new Map(
		entriesOf(line).flatMap((step, rank) => step.split('|').map((word) => [word, rank])),
	);
}

const scales = SEQUENCES.map(ranksOf);
const calendars = CALENDAR_NAMES.map(ranksOf);
const exits = new Set(entriesOf(FUNNEL_EXITS));
export const funnels = FUNNELS.map(ranksOf);

function sortedBy(values: string[], rank: (value: string) => number | undefined): string[] {
	const position = (value: string): number => rank(value) ?? Number.MAX_VALUE;
	return values.toSorted((a, b) => position(a) - position(b) || (a < b ? -1 : 1));
}

function inSequence(values: string[], sequences: Ranks[]): string[] | undefined {
	const keys = values.map(keyOf);
	// One stray value, such as "Unknown", goes last.
	const needed = values.length > 3 ? values.length - 1 : values.length;
	const ranks = sequences.find((each) => keys.filter((key) => each.has(key)).length >= needed);
	return ranks && sortedBy(values, (value) => ranks.get(keyOf(value)));
}

function bandStart(value: string): number | undefined {
	const text = fold(value);
	if (!(BELOW.test(text) || ABOVE.test(text) || RANGE.test(text))) return undefined;
	const match = /(\d+(?:\.\d+)?)(k\b)?/.exec(text.replace(/(?<=\d)[,. ](?=\d{3}(?!\d))/g, ''));
	if (!match) return undefined;
	const edge = Number(match[1]) * (match[2] ? 1000 : 1);
	return edge + (BELOW.test(text) ? -1e-6 : ABOVE.test(text) ? 1e-6 : 0);
}

export function areBands(values: string[]): boolean {
	if (values.length < 2 || values.length > 25) return false;
	const bands = values.filter((value) => bandStart(value) !== undefined).length;
	return bands >= Math.max(2, values.length - 2) && bands > values.length / 2;
}

export function areCalendarNames(values: string[]): boolean {
	const couldBe = values.length > 2 && values.length <= 13;
	return couldBe && inSequence(values, calendars) !== undefined;
}

/** The stages of a funnel, first to last, without ways out such as "Lost". */
export function funnelOrder(values: string[]): string[] | undefined {
	const stages = values.filter((value) => !exits.has(keyOf(value)));
	const ranks = funnels.find((each) => stages.every((stage) => each.has(keyOf(stage))));
	return ranks && stages.length >= 3 ? inSequence(stages, [ranks]) : undefined;
}

/** Every value in its natural order, where the values have one. */
export function naturalOrder(values: string[]): string[] | undefined {
	if (values.length < 2 || values.length > MOST_ORDERED) return undefined;
	if (values.every((value) => NUMBERED.test(fold(value))) && !areBands(values)) {
		return values.toSorted(new Intl.Collator('en', { numeric: true }).compare);
	}
	if (areBands(values)) return sortedBy(values, bandStart);
	const stages = funnelOrder(values);
	if (stages) return [...stages, ...values.filter((value) => !stages.includes(value)).sort()];
	return inSequence(values, [...scales, ...calendars]);
}
