import { translatorFor } from '../../../../core/data/language';
import { chartTable, chartTheme, contrast } from '../../../../core/data/render/charts';
import { distinction } from '../../../../core/data/render/charts/colour';
import { seriesColours } from '../../../../core/data/render/charts/theme';
import { drawChart } from '../../../support/draw-chart';
import { months, named, sampleChart, sampleCharts } from '../../../support/sample-charts';

const sample = (type) => sampleCharts().find((chart) => chart.type === type);
const written = (chart, options) => drawChart(chart, options).texts.map(({ text }) => text);
const colours = (chart, options) =>
	drawChart(chart, { ...options, inspect: ({ data }) => data.datasets[0].backgroundColor })
		.inspected;

describe('themes', () => {
	test('contrast is the ratio that WCAG defines', () => {
		expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
		expect(contrast('#767676', '#ffffff')).toBeCloseTo(4.54, 2);
	});

	test('a red and a green that colour-blind readers confuse count as alike', () => {
		expect(distinction('#c0504d', '#6b8e23')).toBeLessThan(0.08);
		expect(distinction('#0072b2', '#e69f00')).toBeGreaterThan(0.2);
	});

	const accents = [undefined, '#ffff00', '#000000', '#ffffff', '#e69f00', '#ff0000', '#00a000'];
	describe.each(['light', 'dark'])('%s', (mode) => {
		test.each(accents)('the accent %s is legible, and five series are told apart', (accent) => {
			const { surface, palette, accentText } = chartTheme(mode, accent);
			expect(contrast(palette[0], surface)).toBeGreaterThanOrEqual(3);
			expect(contrast(accentText, surface)).toBeGreaterThanOrEqual(4.5);
			const five = palette.slice(0, 5);
			const gaps = five.flatMap((a, at) => five.slice(at + 1).map((b) => distinction(a, b)));
			expect(Math.min(...gaps)).toBeGreaterThan(0.08);
		});
	});

	test('no two series look alike, though they share an outcome or the accent is its colour', () => {
		const series = [{ tone: 'good' }, { tone: 'bad' }, { tone: 'bad' }, {}, {}];
		const marks = seriesColours(chartTheme('light', '#009e73'), series);
		const gaps = marks.flatMap((a, at) => marks.slice(at + 1).map((b) => distinction(a, b)));
		expect(Math.min(...gaps)).toBeGreaterThan(0.05);
		expect(new Set(seriesColours(chartTheme('dark'), Array(20).fill({}))).size).toBe(20);
	});

	test('a usable accent is kept, and anything else is not a colour', () => {
		expect(chartTheme('light', '#7a1f5c').accent).toBe('#7a1f5c');
		expect(chartTheme('light', 'red;x:url(y)')).toEqual(chartTheme('light'));
	});
});

describe('what a chart says', () => {
	test('bars carry their values, in the locale', () => {
		expect(written(sample('bar_horizontal'))).toEqual(expect.arrayContaining(['€412K', '-€41K']));
		expect(written(sample('bar_horizontal'), { locale: 'de-DE' })).toContain('412.000\u00a0€');
	});

	test('a donut gives shares and their total', () => {
		expect(written(sample('donut'))).toEqual(expect.arrayContaining(['40%', '5%', '€1M']));
	});

	test('a funnel gives the rate of each step, unless a stage grows', () => {
		const funnel = sample('funnel');
		const rates = () => written(funnel).filter((text) => text.includes('%'));
		expect(rates()).toEqual(['50% of previous', '25% of previous', '20% of previous']);
		funnel.series[0].values[2] = 7000;
		expect(rates()).toEqual([]);
	});

	test("a histogram labels its bins' edges, or its bars where each is one value", () => {
		const histogram = sample('histogram');
		const amounts = () => written(histogram).filter((text) => text.includes('€'));
		expect(amounts()).toEqual(['€50', '€100', '€150', '€200', '€250', '€300', '€350']);
		histogram.categories.forEach((bin, at) =>
			Object.assign(bin, { key: `${at}`, label: `€${at}` }),
		);
		expect(amounts()).toEqual(['€0', '€1', '€2', '€3', '€4', '€5', '€6', '€7']);
	});

	test('a histogram names a bin that has no end', () => {
		const histogram = sample('histogram');
		histogram.categories[0].label = 'Under €50';
		histogram.categories[7].label = '€350 or more';
		expect(written(histogram)).toContain('Order value (grey: Under €50; €350 or more)');
	});

	test('an unfinished period is named, and is not taken for the trough', () => {
		expect(written(sample('line'))).toContain('Incomplete period');
		expect(written(sample('line'))).not.toContain('€31K');
	});

	test('ticks that would round alike are written in full', () => {
		const chart = sampleChart('line', {
			spec: { measures: [{ formula: 'Average([revenue])' }] },
			categories: months(3),
			series: [{ label: 'Balance', values: [1_000_100, 1_000_300, 1_000_500] }],
		});
		expect(written(chart)).toContain('€1,000,200.00');
	});

	test('"Other" is grey, and what is not selected fades', () => {
		const { accent, other } = chartTheme('light');
		expect(colours(sample('bar_horizontal'))).toEqual([accent, accent, accent, accent, other]);
		const [picked, faded] = colours(sample('bar_horizontal'), { selected: ['North'] });
		expect(picked).toBe(accent);
		expect(contrast(faded, '#ffffff')).toBeLessThan(2);
	});

	test.each(sampleCharts())('a $type with no values says so', (chart) => {
		const series = [{ label: 'Revenue', values: [null] }];
		const empty = { ...chart, categories: named(['A']), series, points: [] };
		expect(written(empty)).toEqual(['No data to show']);
	});

	test.each([
		['bar_horizontal', 0, 1, ['Südwest', 'Revenue: €268,500.00']],
		['funnel', 0, 2, ['Started a trial', 'People: 1,500']],
		['donut', 0, 0, ['North', 'Revenue: €400,000.00', '40%']],
		['line', 0, 17, ['Jun 2025 (incomplete period)', 'Revenue: €31,000.00']],
	])('the tooltip of a %s is exact', (type, datasetIndex, index, expected) => {
		const inspect = ({ tooltip }) => {
			tooltip.setActiveElements([{ datasetIndex, index }], { x: 0, y: 0 });
			return [...tooltip.title, ...tooltip.body[0].lines];
		};
		expect(drawChart(sample(type), { inspect }).inspected).toEqual(expected);
	});
});

describe('a chart as a table', () => {
	test('has a row for each category and a column for each series', () => {
		const series = [
			{ label: 'New', values: [1, null] },
			{ label: 'Old', values: [3, 4] },
		];
		const table = chartTable(
			sampleChart('line', { categories: months(2), series }),
			translatorFor(),
		);
		expect(table.columns.map(({ label }) => label)).toEqual(['Region', 'New', 'Old']);
		expect(table.rows).toEqual([
			['Jan 2024', 1, 3],
			['Feb 2024 (incomplete period)', null, 4],
		]);
	});

	test('has a row for each dot', () => {
		const points = [{ x: 1, y: 2, label: 'Oslo' }];
		expect(chartTable(sampleChart('scatter', { points }), translatorFor()).rows).toEqual([
			['Oslo', 1, 2],
		]);
	});
});
