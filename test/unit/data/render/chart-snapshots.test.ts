import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { drawChart } from '../../../support/draw-chart';
import { sampleCharts } from '../../../support/sample-charts';

// Enough for another machine's anti-aliasing, too little for a lost label.
const MOST_CHANGED_PIXELS = 30;

const cases = [
	...sampleCharts().map((chart) => [chart.type, chart, 'light']),
	['line-dark', sampleCharts()[0], 'dark'],
];

function changedPixels(canvas, name) {
	const expected = PNG.sync.read(readFileSync(join(__dirname, 'snapshots', `${name}.png`)));
	const actual = PNG.sync.read(canvas.toBuffer('image/png'));
	expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
	return pixelmatch(actual.data, expected.data, null, actual.width, actual.height);
}

test.each(cases)('%s looks as its snapshot does', (name, chart, mode) => {
	const { canvas } = drawChart(chart, { mode });
	if (process.env.UPDATE_SNAPSHOTS) {
		writeFileSync(join(__dirname, 'snapshots', `${name}.png`), canvas.toBuffer('image/png'));
	}
	expect(changedPixels(canvas, name)).toBeLessThanOrEqual(MOST_CHANGED_PIXELS);
});

test('the tolerance does not hide a lost label', () => {
	const chart = sampleCharts().find(({ type }) => type === 'bar_horizontal');
	chart.categories[1].label = '';
	expect(changedPixels(drawChart(chart).canvas, chart.type)).toBeGreaterThan(MOST_CHANGED_PIXELS);
});
