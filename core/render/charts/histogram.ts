import { thinnedLabels } from './column-labels';
import { columns } from './columns';
import { axisTitle } from './key';
import type { Scene, SizedConfiguration } from './scene';

/** The values at which one bin ends and the next begins; none where each bin is a single value. */
function innerEdges(scene: Scene): string[] | undefined {
	const { categories, x_format: format } = scene.chart;
	const starts = categories.map(({ key }) => Number(key));
	if (!format || !starts.every(Number.isFinite)) return undefined;
	const compact = starts.map((start) => scene.compact(start, format));
	const exact = starts.map((start) => scene.exact(start, format));
	if (scene.labels.some((label, at) => label === compact[at] || label === exact[at]))
		return undefined;
	// A compact edge has three digits, which must reach down to the width of a bin.
	const isFine = starts.some((start) => Math.abs(start / (starts[1] - starts[0])) > 100);
	return (isFine ? exact : compact).slice(1);
}

/** Edges do not show that an outer bin is open-ended, so the axis's name says it. */
function axisName({ chart }: Scene): string {
	const open = chart.categories.filter(({ other }) => other).map(({ label }) => label);
	return open.length ? `${chart.x_label} (grey: ${open.join('; ')})` : chart.x_label;
}

export function histogram(scene: Scene): SizedConfiguration {
	return columns(scene, {
		above: axisTitle(scene, scene.chart.y_label, 'top'),
		below: [thinnedLabels(scene, innerEdges(scene)), axisTitle(scene, axisName(scene), 'bottom')],
		spacing: { categoryPercentage: 1, barPercentage: 0.95 },
	});
}
