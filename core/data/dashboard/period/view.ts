// A period's changes and trend under the page's filters. Runs in a browser too.
import { Scope } from '../../query/scope';
import { computeChart } from '../charts';
import type { Cube } from '../explore/cube';
import { CubeSource, NotInCube } from '../explore/cube-source';
import { computeKpi } from '../kpis';
import type { Dashboard, Selection, View } from '../types';
import { withChange } from './changes';

/** `view` is that of the period's own rows, in `scope`. */
export function viewInPeriod(
	view: View,
	dashboard: Dashboard,
	scope: Scope,
	selection: Selection,
): View {
	const around = dashboard.explore?.around;
	if (!around) return view;
	const scopeOf = (cube: unknown): Scope | undefined =>
		cube
			? ifInCube(
					() => new Scope(new CubeSource(cube as Cube, selection), (cube as Cube).plan, scope.t),
				)
			: undefined;
	const [before, history] = [around.before, around.history].map(scopeOf);

	const kpis = view.kpis.map((own) => {
		if (own.whole_table) return own;
		const card = history?.plan.kpis.find(({ id }) => id === own.id);
		const sparkline = history && card && ifInCube(() => computeKpi(history, card).sparkline);
		const kpi = sparkline ? { ...own, sparkline } : own;
		return (before && ifInCube(() => withChange(kpi, scope, before, around.basis))) ?? kpi;
	});
	const ofTime = dashboard.charts
		.filter(({ id }) => !scope.plan.charts.some((each) => each.id === id))
		.map((whole) => {
			const plan = history?.plan.charts.find(({ id }) => id === whole.id);
			const chart = history && plan && ifInCube(() => computeChart(history, plan));
			return chart ?? { ...whole, whole_table: true };
		});
	return {
		...{ ...view, kpis },
		charts: [...ofTime.flatMap((chart) => ('reason' in chart ? [] : [chart])), ...view.charts],
		skipped_charts: [...ofTime.filter((chart) => 'reason' in chart), ...view.skipped_charts],
	};
}

function ifInCube<T>(compute: () => T): T | undefined {
	try {
		return compute();
	} catch (error) {
		if (error instanceof NotInCube) return undefined;
		throw error;
	}
}
