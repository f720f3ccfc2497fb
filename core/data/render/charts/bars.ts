import { isRemainder, type Dataset, type Scene } from './scene';

/** One dataset a series. In a single series, "Other" is grey. */
export function barDatasets(scene: Scene): Dataset<'bar'>[] {
	const { series, categories } = scene.chart;
	return series.map((each, index) => ({
		label: each.label,
		data: [...each.values],
		borderRadius: 2,
		backgroundColor: categories.map((category) => {
			const other = series.length === 1 && isRemainder(category);
			return scene.shade(other ? scene.theme.other : scene.colours[index], category);
		}),
	}));
}
