import { sumOf } from '../../common/sum';
import type { Measure } from '../../plan/types';
import { best, segmentsOf, type Segment } from '../categories';
import { categoryOf } from '../engine/labels';
import { addsUp } from '../engine/quantity';
import type { TableScope } from '../table-scope';
import { listed, percent } from '../words';
import { amount, columnName, columnsOf, segmentName } from './phrases';
import { rounded } from './statistics';
import type { Finding } from './types';

const FEWEST_COUNTED = 20;
const MOST_NAMED = 3;

/** One segment, or a few, that hold much more of the total than an even split would give them. */
export function findConcentration(
	scope: TableScope,
	measure: Measure,
	column: string,
): Finding | null {
	const all = segmentsOf(scope, { column }, measure);
	const named = all.filter(({ key, value }) => key >= 0 && value > 0);
	const total = sumOf(all.map(({ value }) => value));
	if (!addsUp(measure) || named.length < 2 || all.some(({ value }) => value < 0)) return null;
	if (measure.aggregation === 'count' && total < FEWEST_COUNTED) return null;

	const descending = Float64Array.from(named, ({ value }) => value)
		.sort()
		.reverse();
	const amountOf = (count: number): number => sumOf(descending.subarray(0, count));
	const [group] = thresholds(named.length).filter(
		({ count, least }) => amountOf(count) / total >= least,
	);
	if (!group) return null;
	const leaders = best(scope, { column }, named, Math.min(group.count, MOST_NAMED), (s) => s.value);
	const held = amountOf(group.count);
	return describe(scope, measure, column, { leaders, held, total, ...group, of: named.length });
}

/** How many of the largest segments to look at, and the share from which they are a finding. */
function thresholds(segments: number): { count: number; least: number }[] {
	const options = [{ count: 1, least: Math.max(0.3, Math.min(0.75, 0.2 + 1.1 / segments)) }];
	if (segments >= 5) options.push({ count: 2, least: Math.max(0.5, 0.35 + 2 / segments) });
	if (segments >= 8) options.push({ count: 3, least: Math.max(0.45, 0.35 + 3 / segments) });
	if (segments >= 18) options.push({ count: Math.round(segments / 5), least: 0.6 });
	return options;
}

function describe(
	scope: TableScope,
	measure: Measure,
	column: string,
	group: { leaders: Segment[]; held: number; total: number; count: number; of: number },
): Finding {
	const { source, locale } = scope;
	const { count, of, held, total } = group;
	const categories = group.leaders.map(({ key }) => categoryOf(source, { column }, key, locale));
	const names = categories.map((category) => segmentName(scope, column, category));
	const share = held / total;
	const whole = (value: number): string => amount(scope, { format: { kind: 'number' } }, value);
	const facts = {
		measure: measure.label,
		segments:
			count > MOST_NAMED
				? `the top ${whole(count)} of ${whole(of)}, led by ${names[0]},`
				: listed(names),
		share: percent(share, locale),
		amount: amount(scope, measure, held),
		total: amount(scope, measure, total),
	};
	const among = count > 1 && count <= MOST_NAMED ? `, ${count} of ${whole(of)},` : '';
	const semantic = source.profileOf(column)?.semantic;
	// Most rows having the usual status is to be expected, and calls for nothing.
	const isState = semantic === 'flag' || semantic === 'status';
	const subject =
		count > MOST_NAMED ? `the top ${whole(count)} by ${columnName(scope, column)}` : listed(names);
	const stake = `${facts.share} of ${facts.measure} (${facts.amount})`;
	const isIncome = measure.good === 'up' && measure.format.kind === 'money';
	const advice = isIncome
		? {
				title: `Protect ${subject}`,
				text: `Look after ${subject} first, and build up the rest, since ${stake} depends on ${count > 1 ? 'them' : 'it'}.`,
			}
		: {
				title: `Start with ${subject}`,
				text: `Put any effort to ${measure.good === 'down' ? 'cut' : 'manage'} ${facts.measure} into ${subject} first, as ${count > 1 ? 'they make' : 'it makes'} up ${facts.share} of the total (${facts.amount}).`,
			};
	return {
		...{ kind: 'concentration', tone: 'neutral', facts, columns: columnsOf(measure, column) },
		...(isState ? {} : { advice }),
		text: `By ${columnName(scope, column)}, ${facts.segments}${among} made up ${facts.share} of ${facts.measure} (${facts.amount} of ${facts.total}).`,
		score: (isState ? 20 : 40) + 45 * (share - count / of),
		figures: {
			...{ measure: measure.label, dimension: column, segments: categories.map(({ key }) => key) },
			...{ count, of, amount: held, total, share: rounded(share, 6) },
		},
	};
}
