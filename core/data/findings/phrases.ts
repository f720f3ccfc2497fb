import type { Measure, Category } from '../query/types';
import type { TimeStep } from '../profile/types';
import { differenceText, ratioOf } from './change';
import { accumulates, valueColumns } from '../query/engine/quantity';
import { formatValue } from '../language/format';
import type { Scope } from '../query/scope';
import { clipped, NUMBER, percent } from '../language/words';

/** Smaller changes can be certain in a large table, and still not worth a reader's time. */
const NOTABLE_CHANGE = 0.03;
const NOTABLE_POINTS = 0.005;

export function amount(
	{ locale }: Scope,
	{ format }: Pick<Measure, 'format'>,
	value: number,
): string {
	const isFraction = format.kind === 'number' && Math.abs(value) < 1;
	return formatValue(isFraction ? Number(value.toPrecision(2)) : value, format, locale, 'rounded');
}

/** " a month" after an amount that builds up over the period. */
export function each(measure: Measure, step: TimeStep): string {
	if (!accumulates(measure)) return '';
	return step === 'hour' ? ' an hour' : ` a ${step}`;
}

/** "12.5%", "3 points", or the amount itself where a percentage would mislead. */
export function changeText({ locale }: Scope, measure: Measure, from: number, to: number): string {
	const ratio = ratioOf(from, to);
	const isAbsolute = ratio === null || measure.format.kind === 'percent' || !hasTrueZero(measure);
	if (isAbsolute) return differenceText(to - from, measure.format, locale);
	return percent(Math.abs(ratio), locale);
}

/** 20 °C is not twice as warm as 10 °C. */
function hasTrueZero({ format }: Measure): boolean {
	return !format.unit?.includes('°') && format.kind !== 'time_of_day';
}

/** The size of a change against its base. A rate is measured against the nearer of 0% and 100%. */
export function relativeChange({ format }: Measure, from: number, to: number): number {
	const scale = format.scale ?? 1;
	const isRate = format.kind === 'percent' && from * scale <= 1 && from >= 0;
	const base = isRate ? Math.min(from, 1 / scale - from) : Math.abs(from);
	return from === to ? 0 : Math.abs(to - from) / base;
}

export function isNotable(measure: Measure, from: number, to: number): boolean {
	const { kind, scale = 1 } = measure.format;
	if (kind === 'percent' && Math.abs(to - from) * scale < NOTABLE_POINTS) return false;
	return relativeChange(measure, from, to) >= NOTABLE_CHANGE;
}

/** "2.5 times" */
export function times({ locale }: Scope, ratio: number): string {
	return `${formatValue(Number(ratio.toPrecision(2)), NUMBER, locale, 'rounded')} times`;
}

/** A segment as a sentence names it. "Yes" or "3" says nothing without its column. */
export function segmentName({ source }: Scope, column: string, { label }: Category): string {
	const dimension = source.column(column).label;
	const isBare = /^([a-z]{1,2}|yes|no|true|false|none|other|n\/a|[^\p{L}]+)$/iu.test(label);
	if (isQuestion(dimension)) return `“${clipped(label)}”`;
	if (!isBare) return clipped(label);
	return /^\d+$|^[A-Z]$/.test(label) && !/^[YN]$/.test(label)
		? `${dimension} ${label}`
		: `${dimension} “${clipped(label)}”`;
}

/** A column as a sentence names it. */
export function columnName({ source }: Scope, column: string): string {
	const { label } = source.column(column);
	return isQuestion(label) || label.length > 30 ? `“${label}”` : label;
}

export function columnsOf(measure: Measure, ...others: string[]): string[] {
	return [...valueColumns(measure), ...others];
}

export function isQuestion(label: string): boolean {
	return /[?…]$/.test(label);
}

/** " by Region", unless the segment's name says so already. */
export function byColumn(scope: Scope, column: string, segment: string): string {
	const { label } = scope.source.column(column);
	if (segment.startsWith(`${label} `)) return '';
	return ` ${isQuestion(label) ? 'on' : 'by'} ${columnName(scope, column)}`;
}
