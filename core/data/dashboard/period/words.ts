import type { Translator } from '../../language';
import { addSteps, periodLabel, periodStart, type Span } from '../../query/time/periods';

/** "Mar 2025", or "Mar 3 – Mar 9, 2025". */
export function spanLabel({ start, end }: Span, t: Translator): string {
	const last = periodStart(end - 1, 'day');
	const step = (['month', 'quarter', 'year'] as const).find(
		(each) => periodStart(start, each) === start && addSteps(start, each, 1) === end,
	);
	if (step || last === start) return periodLabel(start, step ?? 'day', t);
	const isOneYear = periodStart(start, 'year') === periodStart(last, 'year');
	return t('common.range', {
		from: periodLabel(start, 'day', t, !isOneYear),
		to: periodLabel(last, 'day', t),
	});
}

/** "in Mar 2025", but "on Mar 3, 2025". */
export function spanWhen(span: Span, t: Translator): string {
	const isDay = periodStart(span.end - 1, 'day') === span.start;
	return t('period.when', { isDay, period: spanLabel(span, t) });
}
