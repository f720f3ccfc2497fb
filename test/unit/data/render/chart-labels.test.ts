import fc from 'fast-check';
import { drawChart } from '../../../support/draw-chart';
import { months, named, REVENUE, sampleChart, sampleCharts } from '../../../support/sample-charts';

// Ink boxes are rounded outwards to whole pixels.
const SLACK = 1.5;
const WORDS = [
	'Oslo',
	'und',
	'Kraftfahrzeug-Haftpflichtversicherung',
	'Москва',
	'W'.repeat(40),
	'&',
];

const name = fc
	.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 9 })
	.map((words) => words.join(' '));
const names = (maxLength) =>
	fc.array(fc.oneof(name, fc.constantFrom('A', 'Retail')), {
		minLength: 1,
		maxLength,
		size: 'max',
	});

function anyChart(type) {
	const timed = type === 'line' || type === 'area_stacked';
	const single = ['bar_horizontal', 'donut', 'funnel', 'histogram'].includes(type);
	return fc
		.record({
			categories: timed ? fc.integer({ min: 1, max: 90 }).map(months) : names(12).map(named),
			labels: names(single ? 1 : 5),
			axis: name,
			scale: fc.constantFrom(0.001, 1, 1e4, 1e9),
			numbers: fc.array(fc.option(fc.integer({ min: type === 'donut' ? 0 : -200, max: 999 })), {
				minLength: 7,
				maxLength: 7,
			}),
		})
		.map(({ categories, labels, axis, scale, numbers }) => {
			const value = (at) => (numbers[at % 7] === null ? null : numbers[at % 7] * scale);
			const dot = ({ label }, at) => ({ label, x: value(at) ?? 0, y: value(at + 3) ?? 0 });
			const series = labels.map((label, row) => ({
				label,
				values: categories.map((_, at) => value(at + row)),
			}));
			return sampleChart(type, {
				spec: { measures: [REVENUE], x: { column: 'x', step: timed ? 'month' : undefined } },
				x_label: axis,
				y_label: axis,
				...(type === 'scatter' ? { points: categories.map(dot) } : { categories, series }),
			});
		});
}

function faults({ canvas, texts }) {
	const outside = texts.filter(
		({ left, top, right, bottom }) =>
			Math.min(left, top, canvas.width - right, canvas.height - bottom) < -SLACK,
	);
	const overlapping = texts.filter((a, at) =>
		texts
			.slice(at + 1)
			.some(
				(b) =>
					Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > SLACK,
			),
	);
	return { outside, overlapping };
}

test.each(sampleCharts().map(({ type }) => type))('no label of a %s overlaps or is cut', (type) => {
	const widths = fc.constantFrom(300, 330, 552, 900, 1500);
	const property = fc.property(
		anyChart(type),
		widths,
		fc.constantFrom(0, 450),
		(chart, width, minHeight) => {
			const drawn = drawChart(chart, { width, minHeight });
			expect(drawn.texts.length).toBeGreaterThan(0);
			expect(faults(drawn)).toEqual({ outside: [], overlapping: [] });
		},
	);
	fc.assert(property, { seed: 5, numRuns: 25, endOnFailure: true });
});

test.each(['bar_horizontal', 'bar_grouped', 'donut', 'funnel'])(
	'a %s on a phone shows every word of a long name',
	(type) => {
		const long = 'Office of the Regional Director for Coastal Affairs';
		const series = [{ label: 'Revenue', values: [5, 4, 3, 2] }];
		const chart = sampleChart(type, { categories: named([long, 'B', 'C', 'D']), series });
		const written = drawChart(chart, { width: 330 }).texts.map(({ text }) => text);
		expect(written.join(' ')).toContain(long);
	},
);
