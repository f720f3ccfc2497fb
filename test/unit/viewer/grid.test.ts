import fc from 'fast-check';
import { chartGrid } from '../../../core/data/render/html/grid';

const TYPES = ['line', 'bar_horizontal', 'donut', 'bar_grouped', 'scatter', 'heatmap', 'funnel'];
const SIXTHS = { full: 6, half: 3, third: 2 };
const chart = (type) => ({ type, spec: { x: type === 'line' ? { step: 'month' } : {} } });

describe('the grid of charts', () => {
	test('holds each chart once and fills every row', () => {
		const property = fc.property(fc.array(fc.constantFrom(...TYPES), { maxLength: 9 }), (types) => {
			const cells = chartGrid(types.map(chart));
			expect(cells.map(({ index }) => index).sort()).toEqual([...types.keys()]);
			let filled = 0;
			for (const { width } of cells) {
				expect(filled + SIXTHS[width]).toBeLessThanOrEqual(6);
				filled = (filled + SIXTHS[width]) % 6;
			}
			expect(filled).toBe(0);
		});
		fc.assert(property, { seed: 5, numRuns: 300 });
	});

	test('gives the trend the first row, and a spare row to the chart that can use it', () => {
		expect(chartGrid(['line', 'donut', 'heatmap', 'funnel'].map(chart))).toEqual([
			{ index: 0, width: 'full' },
			{ index: 1, width: 'half' },
			{ index: 3, width: 'half' },
			{ index: 2, width: 'full' },
		]);
	});
});
