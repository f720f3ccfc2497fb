import { withoutNoise } from '../../../common/sum';
import { NUMBER } from '../../language/format';
import type { Translator } from '../../language';
import type { ChartPlan, Category } from '../../query/types';
import type { ValueFormat } from '../../language/types';
import { aggregationOf, eachValue } from '../../query/engine/quantity';
import { gather, quantilesOf, type Sample } from '../../query/engine/reduce';
import type { Scope } from '../../query/scope';
import { capitalized } from '../../language/words';
import type { Draft, Refusal } from './draft';

interface Bins {
	start: number;
	width: number;
	count: number;
	/** Whether the outer bins also take the extreme values beyond them. */
	openBelow: boolean;
	openAbove: boolean;
	/** One whole number in each bin. */
	isDiscrete: boolean;
}

const MOST_BINS = 16;
/** Widths in seconds at which durations read well. */
const CLOCK_WIDTHS = [15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

export function histogramOf(scope: Scope, { spec }: ChartPlan): Draft | Refusal {
	const { source, t, plan } = scope;
	const [measure] = spec.measures;
	const cells = eachValue(measure);
	if (!cells) return { reason: t('charts.histogramNeedsNumbers') };
	const [input] = source.frame([], [cells]).inputs;
	const slots = { of: source.scratch.slots(input.counts.length).fill(0), size: 1 };
	const [sample] = gather(input, slots, source.scratch);
	const label = scope.valueLabel(measure);
	const format = aggregationOf(measure) === 'count' ? NUMBER : measure.format;
	const bins = binsOf(sample, format);
	if (!bins) return { reason: t('charts.histogramNeedsValues', { column: label }) };

	const values = Array<number>(bins.count).fill(0);
	for (let index = 0; index < sample.values.length; index++) {
		// The nudge keeps 0.3 out of the bin that ends at 0.30000000000000004.
		const bin = Math.floor((sample.values[index] - bins.start) / bins.width + 1e-9);
		values[Math.max(0, Math.min(bins.count - 1, bin))] += sample.counts?.[index] ?? 1;
	}
	const rows = capitalized(plan.row_noun.many);
	return {
		...{ type: 'histogram', x_label: label, y_label: rows, format: NUMBER, x_format: format },
		categories: values.map((_, bin) => binCategory(bins, bin, format, t)),
		series: [{ label: rows, values }],
		notes: [],
	};
}

function binsOf(sample: Sample, format: ValueFormat): Bins | null {
	const [min, p1, q1, q3, p99, max] = quantilesOf(sample, [0, 0.01, 0.25, 0.75, 0.99, 1]);
	if (!(max > min)) return null;
	// A few extreme values would press all the others into one bar.
	const reach = 3 * (q3 - q1 || p99 - p1 || max - min);
	const [low, high] = rangeWithin(sample.values, q1 - reach, q3 + reach);
	return binsOver(sample, format, high > low ? [low, high] : [min, max], [min, max]);
}

function rangeWithin(values: Float64Array, floor: number, ceiling: number): number[] {
	let low = Infinity;
	let high = -Infinity;
	for (let index = 0; index < values.length; index++) {
		if (values[index] >= floor && values[index] < low) low = values[index];
		if (values[index] <= ceiling && values[index] > high) high = values[index];
	}
	return [low, high];
}

function binsOver(
	sample: Sample,
	format: ValueFormat,
	[low, high]: number[],
	[min, max]: number[],
): Bins {
	const rows = sample.counts?.reduce((sum, count) => sum + count) ?? sample.values.length;
	const wanted = Math.min(MOST_BINS, Math.max(8, Math.ceil(Math.sqrt(rows))));
	const isWhole = sample.values.every((value) => Number.isInteger(withoutNoise(value)));
	const isDiscrete = isWhole && high - low <= MOST_BINS;
	const width = isDiscrete ? 1 : widthFor((high - low) / wanted, format, isWhole);
	const first = Math.floor(low / width + 1e-9);
	const count = Math.floor(high / width + 1e-9) - first + 1;
	const [openBelow, openAbove] = [
		min < first * width - width * 1e-9,
		max >= (first + count) * width,
	];
	return {
		...{ width, openBelow, openAbove, isDiscrete },
		start: (first - Number(openBelow)) * width,
		count: count + Number(openBelow) + Number(openAbove),
	};
}

function widthFor(least: number, format: ValueFormat, isWhole: boolean): number {
	const scale = format.scale ?? 1;
	const seconds = least * scale;
	if ((format.kind === 'duration' || format.kind === 'time_of_day') && seconds > 10) {
		const days = Math.ceil(roundNumber(seconds / 86_400));
		return (CLOCK_WIDTHS.find((width) => width >= seconds) ?? days * 86_400) / scale;
	}
	const width = roundNumber(least);
	return isWhole && !Number.isInteger(width) ? Math.ceil(roundNumber(width * 1.01)) : width;
}

/** The least of 1, 2, 2.5, 5, 10 and so on that is at least `value`. */
function roundNumber(value: number): number {
	const power = 10 ** Math.floor(Math.log10(value));
	return power * ([1, 2, 2.5, 5].find((factor) => factor * power >= value) ?? 10);
}

function binCategory(bins: Bins, bin: number, format: ValueFormat, t: Translator): Category {
	const [from, to] = [bin, bin + 1].map((edge) => withoutNoise(bins.start + edge * bins.width));
	// Three digits may not tell neighbouring edges apart.
	const farthest = Math.max(Math.abs(bins.start), Math.abs(bins.start + bins.count * bins.width));
	const style = farthest / bins.width > 40 ? 'exact' : 'compact';
	const edges = { from: t.value(from, format, style), to: t.value(to, format, style) };
	const key = String(from);
	if (bin === 0 && bins.openBelow) return { key, label: t('charts.binBelow', edges) };
	if (bin === bins.count - 1 && bins.openAbove) return { key, label: t('charts.binAbove', edges) };
	if (bins.isDiscrete) return { key, label: edges.from };
	return { key, label: t(from < 0 ? 'charts.binFromNegative' : 'charts.bin', edges) };
}
