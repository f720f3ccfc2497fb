import { baseOptions } from './base';
import type { Scene, SizedConfiguration } from './scene';

/** Stands in for any chart with no values, as when filters leave no rows. */
export function nothingToDraw(scene: Scene): SizedConfiguration {
	const message = scene.overlay('nothing', (pen, { width, height }) => {
		const style = { colour: scene.theme.muted, align: 'center' } as const;
		pen.write(scene.t('drawing.nothing'), width / 2, height / 2, style);
	});
	return {
		type: 'bar',
		height: 120,
		data: { datasets: [] },
		options: {
			...baseOptions(scene, {}),
			scales: { x: { display: false }, y: { display: false } },
		},
		plugins: [message],
	};
}
