import type { Measure, Category } from '../query/types';
import type { TimeStep } from '../profile/types';
import { differenceText, hasTrueZero, ratioOf } from './change';
import { accumulates, valueColumns } from '../query/engine/quantity';
import type { Scope } from '../query/scope';
import { clipped } from '../language/words';

/** Smaller changes can be certain in a large table, and still not worth a reader's time. */
const NOTABLE_CHANGE = 0.03;
const NOTABLE_POINTS = 0.005;

export function amount({ t }: Scope, { format }: Pick<Measure, 'format'>, value: number): string {
	const isFraction = format.kind === 'number' && Math.abs(value) < 1;
	return t.value(isFraction ? Number(value.toPrecision(2)) : value, format);
}

/** "$300 a month", of an amount that builds up over the period. */
export function each({ t }: Scope, measure: Measure, step: TimeStep, amount: string): string {
	return accumulates(measure) ? t('time.each', { amount, step }) : amount;
}

/** "12.5%", "3 points", or the amount itself where a percentage would mislead. */
export function changeText(
	{ t }: Pick<Scope, 't'>,
	measure: Measure,
	from: number,
	to: number,
): string {
	const ratio = ratioOf(from, to);
	const isAbsolute = ratio === null || measure.format.kind === 'percent' || !hasTrueZero(measure);
	if (isAbsolute) return differenceText(to - from, measure.format, t);
	return t.percent(Math.abs(ratio));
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

/** A segment as a sentence names it. "Yes" or "3" says nothing without its column. */
export function segmentName(
	{ source, t }: Scope,
	column: string,
	{ key, label }: Category,
): string {
	const { label: dimension, yes } = source.column(column);
	const value = clipped(label);
	const isBare = /^([a-z]{1,2}|yes|no|true|false|none|other|n\/a|[^\p{L}]+)$/iu.test(label);
	if (isQuestion(dimension)) return t('findings.answer', { value });
	if (!isBare && !(yes && key)) return value;
	const isNumbered = /^\d+$|^[A-Z]$/.test(label) && !/^[YN]$/.test(label);
	return t(isNumbered ? 'findings.numbered' : 'findings.valueOf', { column: dimension, value });
}

/** A column as a sentence names it. */
export function columnName({ source, t }: Scope, column: string): string {
	const { label } = source.column(column);
	return isQuestion(label) || label.length > 30 ? t('common.quoted', { text: label }) : label;
}

export function columnsOf(measure: Measure, ...others: string[]): string[] {
	return [...valueColumns(measure), ...others];
}

export function isQuestion(label: string): boolean {
	return /[?…]$/.test(label);
}

/** The arguments for "by Region", which is left out where the segment's name says so already. */
export function byColumn(
	scope: Scope,
	column: string,
	segment: string,
): { by: 'by' | 'on' | 'none'; column: string } {
	const { label } = scope.source.column(column);
	const by = segment.startsWith(`${label} `) ? 'none' : isQuestion(label) ? 'on' : 'by';
	return { by, column: columnName(scope, column) };
}
