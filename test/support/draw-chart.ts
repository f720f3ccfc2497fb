import { createCanvas } from '@napi-rs/canvas';
import { Chart } from 'chart.js';
import { translatorFor } from '../../core/data/language';
import { withFonts } from '../../core/data/render/canvas/fonts';
import { chartConfig, chartTheme, registerCharts } from '../../core/data/render/charts';

registerCharts(Chart);

/** Notes where on the canvas the ink of each text falls. */
function watchText(context) {
	const texts = [];
	const fillText = context.fillText.bind(context);
	context.fillText = (text, x, y) => {
		const ink = context.measureText(text);
		const { a, b, c, d, e, f } = context.getTransform();
		const corners = [
			[x - ink.actualBoundingBoxLeft, y - ink.actualBoundingBoxAscent],
			[x + ink.actualBoundingBoxRight, y + ink.actualBoundingBoxDescent],
		];
		const [left, right] = corners.map(([u, v]) => a * u + c * v + e).sort((p, q) => p - q);
		const [top, bottom] = corners.map(([u, v]) => b * u + d * v + f).sort((p, q) => p - q);
		if (text) texts.push({ text, left, right, top, bottom });
		fillText(text, x, y);
	};
	return texts;
}

/** Draws a chart as the page does. `inspect` sees the live Chart.js instance. */
export function drawChart(chart, { mode = 'light', inspect = undefined, ...options } = {}) {
	return withFonts([], (fontFamily) => {
		const theme = chartTheme(mode);
		const { width = 420 } = options;
		const context = createCanvas(1, 1).getContext('2d');
		const config = chartConfig(chart, theme, {
			t: translatorFor(options),
			width,
			fontFamily,
			context,
			...options,
		});
		const plot = createCanvas(width, config.height);
		const texts = watchText(plot.getContext('2d'));
		const instance = new Chart(plot, config);
		const canvas = createCanvas(width, config.height);
		const backed = canvas.getContext('2d');
		backed.fillStyle = theme.surface;
		backed.fillRect(0, 0, width, config.height);
		backed.drawImage(plot, 0, 0);
		const drawn = { canvas, texts: [...texts], inspected: inspect?.(instance) };
		instance.destroy();
		return drawn;
	});
}
