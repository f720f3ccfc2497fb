import { thinnedLabels } from './column-labels';
import { columns } from './columns';
import { axisTitle } from './key';
import type { Scene, SizedConfiguration } from './scene';

export function histogram(scene: Scene): SizedConfiguration {
	return columns(scene, {
		above: axisTitle(scene, scene.chart.y_label, 'top'),
		below: [thinnedLabels(scene), axisTitle(scene, scene.chart.x_label, 'bottom')],
		spacing: { categoryPercentage: 1, barPercentage: 0.95 },
	});
}
