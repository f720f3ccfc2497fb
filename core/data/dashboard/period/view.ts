// A period's changes and trend under the page's filters. Runs in a browser too.
import { Scope } from '../../query/scope';
import { DAY, parseSpan } from '../../query/time/periods';
import { computeChart } from '../charts';
import type { Cube } from '../explore/cube';
import { CubeSource, NotInCube } from '../explore/cube-source';
import { computeKpi } from '../kpis';
import type { Dashboard, Days, Selection, View } from '../types';
import { withChange } from './changes';
import { spanLabel } from './words';

/** `view` is that of the period's own rows, in `scope`. */
export function viewInPeriod(
	view: View,
	dashboard: Dashboard,
	scope: Scope,
	selection: Selection,
): View {
	const around = dashboard.explore?.around;
	if (!around)
		return selection.before ? against(view, dashboard, scope, selection, selection.before) : view;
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

/** Each card has its own change, which a card of growth within the range would only contradict. */
function against(
	view: View,
	{ explore }: Dashboard,
	scope: Scope,
	selection: Selection,
	days: Days,
): View {
	const { plan, t } = scope;
	const before = new Scope(
		new CubeSource(explore?.cube as Cube, { ...selection, ...days }),
		plan,
		t,
	);
	const span = { start: parseSpan(days.from)[0], end: parseSpan(days.to)[0] + DAY };
	const basis = t('period.versus', { period: spanLabel(span, t) });
	const kpis = view.kpis
		.filter((kpi) => !plan.kpis.some(({ id, kind }) => id === kpi.id && kind === 'growth'))
		.map((kpi) =>
			kpi.whole_table ? kpi : (ifInCube(() => withChange(kpi, scope, before, basis)) ?? kpi),
		);
	return { ...view, kpis };
}

function ifInCube<T>(compute: () => T): T | undefined {
	try {
		return compute();
	} catch (error) {
		if (error instanceof NotInCube) return undefined;
		throw error;
	}
}
