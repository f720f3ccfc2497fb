import type { ScaleOptions, Tick } from 'chart.js';
import type { ValueFormat } from '../../language/types';
import type { Scene } from './scene';

const MINUTE = 60;
const HOUR = 3600;
const CLOCK_STEPS = [
	...[1, 2, 5, 10, 15, 30],
	...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
	...[1, 2, 3, 6, 12, 24, 48, 120, 240].map((hours) => hours * HOUR),
];

/** Durations read best in steps of the clock, not of ten. */
function clockStep(values: number[], format: ValueFormat, fromZero: boolean): number | undefined {
	if (format.kind !== 'duration') return undefined;
	const scale = format.scale ?? 1;
	const [low, high] = extent(fromZero ? [0, ...values] : values);
	const seconds = (high - low) * scale;
	const step = CLOCK_STEPS.find((each) => seconds / each <= 5);
	return step && seconds > 5 ? step / scale : undefined;
}

export function extent(values: number[]): [number, number] {
	if (values.length === 0) return [0, 0];
	return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Compact, unless rounding would make two ticks read alike. */
function tickLabels(scene: Scene, ticks: Tick[], format: ValueFormat): string[] {
	const compact = ticks.map(({ value }) => scene.compact(value, format));
	if (new Set(compact).size === compact.length) return compact;
	return ticks.map(({ value }) => scene.exact(value, format));
}

export function valueAxis(
	scene: Scene,
	values: number[],
	{ fromZero = true, format = scene.chart.format, maxTicks = 7 } = {},
): ScaleOptions<'linear'> & { type: 'linear' } {
	const { theme, options } = scene;
	const wholeNumbers = format.kind !== 'percent' && values.every(Number.isInteger);
	const stepSize = clockStep(values, format, fromZero);
	return {
		type: 'linear',
		beginAtZero: fromZero,
		border: { display: false },
		grid: {
			drawTicks: false,
			color: ({ tick }) => (tick?.value === 0 ? theme.axis : theme.grid),
		},
		ticks: {
			color: theme.muted,
			font: { family: options.fontFamily, size: 11 },
			padding: 6,
			maxRotation: 0,
			autoSkipPadding: 8,
			maxTicksLimit: stepSize ? undefined : maxTicks,
			precision: wholeNumbers && !stepSize ? 0 : undefined,
			stepSize,
			callback: (_value, index, ticks) => tickLabels(scene, ticks, format)[index],
		},
	};
}
