import { thinnedLabels } from './column-labels';
import { columns } from './columns';
import { axisTitle } from './key';
import { oneLine } from './pen';
import { Scene, type SizedConfiguration } from './scene';

function spans(label: string, edges: string[], bin: number): boolean {
	return oneLine(label).startsWith(edges[bin]) && oneLine(label).endsWith(edges[bin + 1]);
}

/** Every edge, written as the bins' labels write it; none where the bins are not ranges. */
function edgesOf(scene: Scene): string[] | undefined {
	const { categories, x_format: format } = scene.chart;
	const starts = categories.map(({ key }) => Number(key));
	const inner = scene.labels.slice(1, -1);
	if (!format || inner.length === 0) return undefined;
	const values = [...starts, 2 * starts.at(-1)! - starts.at(-2)!];
	return [
		values.map((value) => scene.compact(value, format)),
		values.map((value) => scene.exact(value, format)),
	].find((edges) => inner.every((label, at) => spans(label, edges, at + 1)));
}

/** Edges do not show that an outer bin has no end, so such a bin is grey, and is named. */
export function histogram(given: Scene): SizedConfiguration {
	const edges = edgesOf(given);
	const categories = given.chart.categories.map((bin, at) => ({
		...bin,
		other: edges && !spans(bin.label, edges, at),
	}));
	const scene = new Scene({ ...given.chart, categories }, given.theme, given.options);
	const { x_label, y_label } = scene.chart;
	const open = categories.filter(({ other }) => other).map(({ label }) => label);
	const name = open.length
		? scene.t('drawing.openBins', { label: x_label, bins: open.join('; ') })
		: x_label;
	return columns(scene, {
		above: axisTitle(scene, y_label, 'top'),
		below: [thinnedLabels(scene, edges?.slice(1, -1)), axisTitle(scene, name, 'bottom')],
		spacing: { categoryPercentage: 1, barPercentage: 0.95 },
	});
}
