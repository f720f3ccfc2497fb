import type { Dashboard } from '../../core/data/dashboard/types';
import { REVENUE, sampleCharts } from './sample-charts';

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"><circle cx="5" cy="5" r="5" fill="#7a1f5c"/><rect x="12" y="2" width="18" height="6" fill="#333"/></svg>`;
export const SAMPLE_LOGO = `data:image/svg+xml;base64,${Buffer.from(SVG).toString('base64')}`;

/** A dashboard written out by hand, so that renderers are tested apart from what computes one. */
export function sampleDashboard(): Dashboard {
	const charts = sampleCharts();
	const [line, , donut] = charts;
	const { format } = REVENUE;
	const change = {
		ratio: -0.042,
		current: 68_976,
		previous: 72_000,
		direction: 'down',
		tone: 'bad',
		display: '-4.2%',
		basis: 'May 2025 vs Apr 2025',
	} as const;
	const sparkline = line.series[0].values;
	return {
		version: 2,
		meta: {
			title: 'Sales report',
			source_file: 'orders.csv',
			row_count: 1000,
			row_noun: { one: 'order', many: 'orders' },
			domain: 'revenue',
			measure: REVENUE,
			period: { from: '2024-01-01', to: '2025-06-12', label: 'Jan 2024 – Jun 2025' },
			layout: 'full',
			locale: 'en-US',
			brand: {},
			notes: ['June 2025 is not over yet.'],
			reading: [{ label: 'Encoding', value: 'UTF-8' }],
			warnings: ['3 rows have no date.'],
			plan_source: 'fallback',
			model_used: null,
		},
		roles: {
			primary_measure: 'revenue',
			primary_date: 'date',
			dimensions: ['region'],
			secondary_measures: [],
			ignore: [],
		},
		kpis: [
			{
				id: 'total',
				label: 'Total Revenue',
				value: 1e6,
				format,
				display: '€1M',
				change,
				sparkline,
			},
			{ id: 'orders', label: 'Orders', value: 1000, format: { kind: 'number' }, display: '1,000' },
			{ id: 'top', label: 'Top Region', value: 4e5, format, display: 'North', caption: '€400,000' },
		],
		charts,
		skipped_charts: [],
		breakdowns: [
			{
				dimension: 'region',
				label: 'Region',
				items: donut.categories.map((category, at) => {
					const value = donut.series[0].values[at];
					return { ...category, value, share: value / 1e6, rows: value / 1000 };
				}),
			},
		],
		trend: {
			step: 'month',
			points: line.categories.map((category, at) => ({ ...category, value: sparkline[at] })),
		},
		insights: [
			{ kind: 'concentration', text: 'North brings 40%.', score: 1, tone: 'neutral', figures: {} },
		],
		recommendations: [{ title: 'Spread the risk', text: 'Grow the others.', source: 'rules' }],
		summary: 'Revenue came to €1M from 1,000 orders.',
		data_quality: { score: 96, grade: 'A', checks: [], reasons: [] },
		tables: [],
		details: null,
		explore: null,
	};
}

export const HOSTILE = '</script><img src=x onerror=alert(1)> ${x} {{ x }} $& "\'`';

/** The same, with `HOSTILE` wherever text comes from the data or from a model. */
export function hostileDashboard(): Dashboard {
	const fields = ['title', 'label', 'text', 'summary', 'display', 'caption', 'basis', 'many'];
	const dashboard = JSON.parse(JSON.stringify(sampleDashboard()), (key, value) =>
		fields.includes(key) && typeof value === 'string' ? HOSTILE : value,
	);
	Object.assign(dashboard.meta, { notes: [HOSTILE], warnings: [HOSTILE] });
	return dashboard;
}

export function emptyDashboard(): Dashboard {
	const { meta, ...rest } = sampleDashboard();
	return {
		...rest,
		meta: { ...meta, row_count: 0, period: null, layout: 'empty', empty_message: 'No rows came.' },
		kpis: [],
		charts: [],
		breakdowns: [],
		trend: null,
		insights: [],
		recommendations: [],
		summary: '',
		data_quality: { score: null, grade: null, checks: [], reasons: [] },
	};
}
