import { barHorizontal } from './bar-horizontal';
import { isSequence, thinnedLabels, wrappedLabels } from './column-labels';
import { columns, valuesFit } from './columns';
import { seriesKey } from './key';
import type { Scene, SizedConfiguration } from './scene';
import { extent } from './value-axis';

/** Upright bars, which lie down when their names would not fit under them. */
export function barGrouped(scene: Scene): SizedConfiguration {
	const spacing = { categoryPercentage: 0.78, barPercentage: 0.92, maxBarThickness: 84 };
	const ends = extent(scene.values).map((value) => scene.compact(value));
	const axisWidth = valuesFit(scene, spacing.categoryPercentage) ? 0 : scene.pen.widest(ends) + 20;
	const labels = isSequence(scene.chart)
		? thinnedLabels(scene)
		: wrappedLabels(scene, scene.width - axisWidth);
	if (!labels) return barHorizontal(scene);
	return columns(scene, { above: seriesKey(scene), below: [labels], spacing });
}
