import { changeOf } from '../../findings/change';
import { bestExplanation } from '../../findings/contributions';
import { describeDriver } from '../../findings/driver';
import { amount, changeText, isNotable } from '../../findings/facts';
import { findMix } from '../../findings/ratio-change';
import type { Finding } from '../../findings/types';
import { spanAxis } from '../../query/time/timeline';
import { figureIn, isComparable } from './changes';
import { during, type Focus } from './focus';
import { spanLabel, spanWhen } from './words';

export interface News {
	/** What the summary opens with. */
	sentence?: string;
	findings: Finding[];
}

/** How the main figure moved from the earlier period, and which groups did it. */
export function whatChanged({ scope, before, whole, period, earlier }: Focus): News {
	const { plan, source, t } = scope;
	const { measure } = plan;
	const current = scope.rowCount > 0 ? figureIn(scope, measure) : null;
	if (current === null) return { findings: [] };
	const when = spanWhen(period, t);
	const said = { measure: measure.label, when, to: amount(scope, measure, current) };
	const previous = before && isComparable(measure) ? figureIn(before, measure) : null;
	if (!earlier || previous === null) return { sentence: t('period.stood', said), findings: [] };

	const basis = t('period.versus', { period: spanLabel(earlier, t) });
	const { direction: way } = changeOf(measure, { previous, current, basis }, t);
	if (way === 'flat') return { sentence: t('period.held', said), findings: [] };
	const change = changeText(scope, measure, previous, current);
	const from = amount(scope, measure, previous);
	const plain = { sentence: t('period.changed', { ...said, way, change, from }), findings: [] };
	// A row that lies in both periods has no one side.
	if (earlier.end > period.start || !isNotable(measure, previous, current)) return plain;

	const both = during(whole, [earlier, period]);
	const axis = spanAxis(both.source, source.dateColumn ?? '', 'day', [earlier, period]);
	const comparison = { axis, divisors: [1, 1], per: null, previous, current, basis, when };
	const explanation = bestExplanation(both, measure, comparison);
	if (!explanation) return plain;
	const driver = describeDriver(both, measure, comparison, explanation, true);
	const mix = findMix(both, measure, explanation, { ...comparison, ...driver });
	return { sentence: driver.text, findings: [driver, ...mix] };
}
