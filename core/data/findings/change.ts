import { withoutNoise } from '../../common/sum';
import type { Measure } from '../query/types';
import type { ValueFormat } from '../language/types';
import { formatValue } from '../language/format';
import type { Change } from './types';
import { NUMBER, percent } from '../language/words';

/** Less than this shows as 0.0%. */
const FLAT = 0.0005;

export function changeOf(
	measure: Measure,
	{ previous, current, basis }: Pick<Change, 'previous' | 'current' | 'basis'>,
	locale: string,
): Change {
	const difference = current - previous;
	const ratio = ratioOf(previous, current);
	const isRate = measure.format.kind === 'percent';
	const size = isRate ? difference * (measure.format.scale ?? 1) : ratio;
	const isFlat = difference === 0 || (size !== null && Math.abs(size) < FLAT);
	const direction = isFlat ? 'flat' : difference > 0 ? 'up' : 'down';
	const amount =
		isRate || ratio === null
			? differenceText(isFlat ? 0 : difference, measure.format, locale, 'pts')
			: percent(isFlat ? 0 : Math.abs(ratio), locale);
	return {
		ratio,
		current: withoutNoise(current),
		previous: withoutNoise(previous),
		direction,
		tone: toneOf(measure, isFlat ? 0 : difference),
		display: `${{ up: '+', down: '-', flat: '' }[direction]}${amount}`,
		basis,
	};
}

/** A percentage of nothing, of a loss, or across zero misleads, so there is none. */
export function ratioOf(previous: number, current: number): number | null {
	if (previous === current) return 0;
	return previous > 0 && current >= 0 ? withoutNoise((current - previous) / previous) : null;
}

export function toneOf({ good }: Measure, difference: number): Change['tone'] {
	if (good === 'neither' || difference === 0) return 'neutral';
	return difference > 0 === (good === 'up') ? 'good' : 'bad';
}

/** The size of a difference, without its sign. Rates differ by points, not by percent. */
export function differenceText(
	difference: number,
	format: ValueFormat,
	locale: string,
	points = 'points',
): string {
	const size = Math.abs(difference);
	if (format.kind !== 'percent') return formatValue(size, format, locale, 'rounded');
	const amount = size * (format.scale ?? 1) * 100;
	const rounded = amount < 0.1 ? Number(amount.toPrecision(1)) : Math.round(amount * 10) / 10;
	return `${formatValue(rounded, NUMBER, locale, 'rounded')} ${points}`;
}
