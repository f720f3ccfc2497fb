// What is drawn on a trend beside its data.
import type { Plugin } from 'chart.js';
import { translucent } from './colour';
import type { Scene } from './scene';

export const bandColour = ({ theme }: Scene): string => translucent(theme.muted, 0.16);

/** Whether some of the periods are the report's own, and others only lead up to it. */
export function hasMarkedPeriod({ chart: { categories, type } }: Scene): boolean {
	const isUpright = ['line', 'area_stacked'].includes(type);
	return isUpright && categories.some(({ marked }) => marked) && !categories[0].marked;
}

/** A band behind the periods that the report is about, which are the last. */
export function periodBand(scene: Scene): Plugin[] {
	if (!hasMarkedPeriod(scene)) return [];
	const first = scene.chart.categories.findIndex(({ marked }) => marked);
	const beforeDatasetsDraw: Plugin['beforeDatasetsDraw'] = ({ ctx, chartArea, scales: { x } }) => {
		const left = (x.getPixelForValue(first - 1) + x.getPixelForValue(first)) / 2;
		ctx.save();
		ctx.fillStyle = bandColour(scene);
		ctx.fillRect(left, chartArea.top, chartArea.right - left, chartArea.bottom - chartArea.top);
		ctx.restore();
	};
	return [{ id: 'period', beforeDatasetsDraw }];
}

export function targetLine(scene: Scene): Plugin[] {
	const { target } = scene.chart;
	if (target === undefined) return [];
	return [
		scene.overlay('target', ({ context }, { chartArea, scales }) => {
			const y = scales.y.getPixelForValue(target);
			context.strokeStyle = scene.theme.text;
			context.lineWidth = 1;
			context.setLineDash([5, 4]);
			context.beginPath();
			context.moveTo(chartArea.left, y);
			context.lineTo(chartArea.right, y);
			context.stroke();
		}),
	];
}
