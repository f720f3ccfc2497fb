import type { Chart } from '../../core/data/dashboard/types';

const EUROS = { kind: 'money', currency: 'EUR' } as const;
export const REVENUE = {
	formula: 'Sum([revenue])',
	label: 'Revenue',
	format: EUROS,
	good: 'up',
} as const;

export const named = (labels: string[]) =>
	labels.map((label) => ({ key: label, label, ...(label === 'Other' && { other: true }) }));

/** From January 2024; the last is unfinished. */
export const months = (count: number) =>
	Array.from({ length: count }, (_, at) => {
		const start = new Date(Date.UTC(2024, at));
		const label = start.toLocaleString('en-US', {
			month: 'short',
			year: 'numeric',
			timeZone: 'UTC',
		});
		return { key: start.toISOString().slice(0, 10), label, partial: at === count - 1 };
	});

export const wave = (count: number, level: number, phase = 0) =>
	Array.from({ length: count }, (_, at) =>
		Math.round(level * (1 + at / count / 2 + Math.sin(at * 0.9 + phase) / 5)),
	);

const several = (labels: string[], count: number) =>
	named(labels).map(({ key, ...series }, at) => ({
		...series,
		values: wave(count, 30_000 / (at + 1), key.length),
	}));

export function sampleChart(type: Chart['type'], fields: Partial<Chart>): Chart {
	return {
		id: type,
		type,
		title: `Revenue as ${type}`,
		spec: { measures: [REVENUE], x: { column: 'region' } },
		rationale: 'Shows where revenue comes from.',
		x_label: 'Region',
		y_label: 'Revenue',
		format: EUROS,
		categories: [],
		series: [],
		...fields,
	};
}

const byMonth = (count: number) => ({
	spec: { measures: [REVENUE], x: { column: 'date', step: 'month' as const } },
	x_label: 'Month',
	categories: months(count),
});
const revenue = (values: number[]) => [{ label: 'Revenue', values }];
const REGIONS = ['North', 'Südwest', 'Αττική', 'Москва и Московская область', 'Other'];

/** One chart of each type. */
export const sampleCharts = (): Chart[] => [
	sampleChart('line', { ...byMonth(18), series: revenue([...wave(17, 50_000), 31_000]) }),
	sampleChart('bar_horizontal', {
		categories: named(REGIONS),
		series: revenue([412_000, 268_500, 97_250, -41_000, 55_100]),
	}),
	sampleChart('donut', {
		categories: named(REGIONS),
		series: revenue([400_000, 300_000, 150_000, 100_000, 50_000]),
	}),
	sampleChart('bar_grouped', {
		categories: named(['Online shop', 'Retail', 'Wholesale partners']),
		series: several(['New', 'Returning'], 3),
	}),
	sampleChart('area_stacked', { ...byMonth(12), series: several(REGIONS, 12) }),
	sampleChart('heatmap', {
		categories: named(['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']),
		series: several(['Morning', 'Afternoon', 'Evening'], 7),
	}),
	sampleChart('funnel', {
		format: { kind: 'number' },
		categories: named(['Visited', 'Signed up', 'Started a trial', 'Paid']),
		series: [{ label: 'People', values: [12_000, 6000, 1500, 300] }],
	}),
	sampleChart('histogram', {
		format: { kind: 'number' },
		x_label: 'Order value',
		y_label: 'Orders',
		categories: Array.from({ length: 8 }, (_, at) => ({
			key: String(at * 50),
			label: `€${at * 50}–€${at * 50 + 50}`,
		})),
		x_format: EUROS,
		series: [{ label: 'Orders', values: [40, 180, 310, 240, 130, 60, 25, 15] }],
	}),
	sampleChart('scatter', {
		x_label: 'Time on site',
		x_format: { kind: 'duration' },
		points: wave(60, 300).map((y, at) => ({ x: 20 + at * 9, y })),
	}),
];
