import { sumOf } from '../../common/sum';
import type { Measure } from '../query/types';
import { best, segmentsOf, type Segment } from '../query/categories';
import { categoryOf } from '../query/engine/labels';
import { addsUp, aggregationOf } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import { listed, NUMBER, percent } from '../language/words';
import { amount, byColumn, columnsOf, segmentName } from './phrases';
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
	if (aggregationOf(measure) === 'count' && total < FEWEST_COUNTED) return null;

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
	const { source, locale, plan } = scope;
	const { count, of, held, total } = group;
	const categories = group.leaders.map(({ key }) => categoryOf(source, { column }, key, locale));
	const names = categories.map((category) => segmentName(scope, column, category));
	const share = held / total;
	const [top, all] = [count, of].map((number) => amount(scope, { format: NUMBER }, number));
	const by = byColumn(scope, column, count > 1 ? '' : names[0]);
	const facts = {
		measure: measure.label,
		segment: count > MOST_NAMED ? `the top ${top}${by}` : listed(names),
		share: percent(share, locale),
		amount: amount(scope, measure, held),
		total: amount(scope, measure, total),
	};
	const who = count > MOST_NAMED ? `led by ${names[0]}` : facts.segment;
	const stake = `${facts.share} of ${facts.measure}`;
	const amounts = `(${facts.amount} of ${facts.total})`;
	const profile = source.profileOf(column);
	// That most rows have the usual status, grade or side is to be expected, and calls for nothing.
	const isState =
		['flag', 'status', 'rating'].includes(profile?.semantic ?? '') || profile?.order || of === 2;
	return {
		...{ kind: 'concentration', tone: 'neutral', facts, columns: columnsOf(measure, column) },
		...(isState ? {} : { advice: adviceOn(measure, facts.segment, `${stake} (${facts.amount})`) }),
		text:
			count === 1
				? `${names[0]}${of > 3 ? ' alone' : ''} made up ${stake}${by} ${amounts}.`
				: `The top ${top} of ${all}${by} (${who}) made up ${stake}, or ${facts.amount}.`,
		score:
			(isState ? 20 : 40) + 45 * (share - count / of) - 2 * plan.roles.dimensions.indexOf(column),
		figures: {
			...{ measure: measure.label, dimension: column, segments: categories.map(({ key }) => key) },
			...{ count, of, amount: held, total, share: rounded(share, 6) },
		},
	};
}

function adviceOn({ good, format }: Measure, segment: string, stake: string): Finding['advice'] {
	if (good === 'up' && format.kind === 'money') {
		return {
			title: `Protect ${segment}`,
			text: `Look after ${segment} first and build up the rest, since ${stake} is at stake there.`,
		};
	}
	if (good === 'down') {
		return {
			title: `Start with ${segment}`,
			text: `Aim any ${format.kind === 'money' ? 'savings' : 'fixes'} at ${segment} first, where ${stake} arose.`,
		};
	}
	return {
		title: `Review ${segment} first`,
		text: `Review ${segment} first: with ${stake}, any change there moves the total most.`,
	};
}
