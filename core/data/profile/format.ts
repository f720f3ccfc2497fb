import type { Meaning } from './meaning';
import { isMoney, type NumberFacts } from './number-facts';
import type { ValueFormat } from '../language/types';
import { currencyIn, timeUnitIn, unitIn } from './units';

/** How a number column's figures are written. */
export function numberFormat(facts: NumberFacts, { semantic, aggregation }: Meaning): ValueFormat {
	const { column, header } = facts;
	// 800 hours of work are not 33 days.
	if (column.unit === 'duration' && aggregation === 'sum') return { kind: 'duration', unit: 'h' };
	if (column.unit) return { kind: column.unit };
	if (column.suffix && !column.currency) return { kind: 'number', unit: column.suffix };
	if (aggregation === 'none' || aggregation === 'count' || aggregation === 'share') {
		// A year or a postal code takes no thousands separator.
		return { kind: semantic === 'coordinate' ? 'number' : 'text' };
	}
	if (
		semantic === 'money' ||
		semantic === 'unit_price' ||
		(semantic === 'level' && isMoney(facts))
	) {
		const currency = column.currency ?? currencyIn(header);
		const unit = currency ? undefined : unitIn(header);
		if (unit && semantic === 'money') return { kind: 'number', unit };
		return currency ? { kind: 'money', currency } : { kind: 'money' };
	}
	if (semantic === 'rate') return rateFormat(facts);
	if (semantic === 'duration') {
		const scale = timeUnitIn(header);
		if (!scale || (aggregation === 'sum' && scale >= 3600)) return { kind: 'number' };
		return scale === 1 ? { kind: 'duration' } : { kind: 'duration', scale };
	}
	const unit = unitIn(header);
	return unit ? { kind: 'number', unit } : { kind: 'number' };
}

/** A percentage only where the header and the values agree on it: an exchange rate is none. */
function rateFormat({ header, stats }: NumberFacts): ValueFormat {
	const saysPercent = header.has('percent') || header.text.includes('%');
	const isFraction = stats.min >= -1 && stats.max <= 1;
	if (saysPercent) return isFraction ? { kind: 'percent' } : { kind: 'percent', scale: 0.01 };
	if (header.has('per', 'currency', 'exchange', 'ratio')) return { kind: 'number' };
	if (isFraction && header.has('proportion', 'rate', 'rateOrAmount')) return { kind: 'percent' };
	const isOutOf100 = stats.min >= -100 && stats.max <= 100;
	const isOfWhole =
		header.has('proportion', 'rateOrAmount') || (header.has('rate') && header.has('good'));
	return isOutOf100 && isOfWhole ? { kind: 'percent', scale: 0.01 } : { kind: 'number' };
}
