import type { Plugin } from 'chart.js';
import { barDatasets } from './bars';
import { baseOptions } from './base';
import { translucent } from './colour';
import { labelsBeside } from './row-labels';
import type { Scene, SizedConfiguration } from './scene';
import { extent } from './value-axis';

const THICKNESS = 28;
const RATE_STYLE = { size: 11 };

/** What share of each stage went on. Stages that grow are not steps of one crowd, and get none. */
function rates(scene: Scene, sizes: number[]): string[] {
	const known = !scene.chart.series[0].values.includes(null);
	const narrows = known && sizes.every((size, at) => at === 0 || size <= sizes[at - 1]);
	return sizes.map((size, at) =>
		narrows && sizes[at - 1] > 0
			? scene.t('drawing.ofPrevious', { share: scene.percent(size / sizes[at - 1]) })
			: '',
	);
}

function slopes(scene: Scene, sizes: number[]): Plugin {
	return scene.overlay('slopes', ({ context }, { scales }) => {
		context.fillStyle = translucent(scene.theme.accent, 0.14);
		for (let at = 1; at < sizes.length; at++) {
			const top = scales.y.getPixelForValue(at - 1) + THICKNESS / 2;
			const bottom = scales.y.getPixelForValue(at) - THICKNESS / 2;
			context.beginPath();
			context.moveTo(scales.x.getPixelForValue(-sizes[at - 1]), top);
			context.lineTo(scales.x.getPixelForValue(sizes[at - 1]), top);
			context.lineTo(scales.x.getPixelForValue(sizes[at]), bottom);
			context.lineTo(scales.x.getPixelForValue(-sizes[at]), bottom);
			context.fill();
		}
	});
}

export function funnel(scene: Scene): SizedConfiguration {
	const { values } = scene.chart.series[0];
	const sizes = values.map((value) => Math.max(0, value ?? 0));
	const figures = values.map((value) => scene.figure(value));
	const captions = rates(scene, sizes);
	const rows = labelsBeside(scene, scene.labels, THICKNESS + 8, {
		room: Math.min(240, scene.width * 0.32),
		maxLines: 4,
	});
	const right =
		12 +
		Math.max(scene.pen.widest(figures, { bold: true }), scene.pen.widest(captions, RATE_STYLE));
	const labels = scene.overlay('values', (pen, { scales, chartArea }) => {
		figures.forEach((figure, at) => {
			const [x, y] = [chartArea.right + 12, scales.y.getPixelForValue(at)];
			pen.write(figure, x, captions[at] ? y - 7 : y, { bold: true, colour: scene.theme.text });
			pen.write(captions[at], x, y + 8, { ...RATE_STYLE, colour: scene.theme.muted });
		});
	});
	const widest = extent(sizes)[1] || 1;
	const stages = {
		...barDatasets(scene)[0],
		// A stage too small to see still gets a sliver.
		data: sizes.map((size): [number, number] => {
			const half = size && Math.max(size, widest / 200);
			return [-half, half];
		}),
		barThickness: THICKNESS,
		borderSkipped: false,
	};
	return {
		type: 'bar',
		height: sizes.length * rows.rowHeight,
		data: { labels: scene.labels, datasets: [stages] },
		options: {
			...baseOptions(scene, { left: rows.left, right }),
			indexAxis: 'y',
			interaction: { mode: 'index', axis: 'y', intersect: false },
			scales: {
				x: { type: 'linear', display: false, min: -widest, max: widest },
				y: { type: 'category', display: false },
			},
		},
		plugins: [slopes(scene, sizes), rows.plugin, labels],
	};
}
