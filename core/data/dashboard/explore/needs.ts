import type { Grouping } from '../../query/types';
import { computeChart } from '../charts';
import { groupingKey, inputKey, ROW_TERM } from '../../query/engine/quantity';
import type { Source } from '../../query/engine/types';
import type { Term } from '../../query/formula/terms';
import type { Makers } from '../figures';
import { computeKpi } from '../kpis';
import { Scope } from '../../query/scope';
import { isFiner, STEPS } from '../../query/time/periods';

/** Terms that are wanted for every combination of some groupings. */
export interface Need {
	groupings: Grouping[];
	terms: Term[];
}

/** All that one figure asked of its source: a cube that holds it lets the figure follow filters. */
export interface Demand {
	needs: Need[];
	columns: Set<string>;
	readsToday?: boolean;
	/** How much it matters that the figure follows. */
	weight: number;
}

export function union(a: Need, b: Need): Need {
	const distinct = <T>(items: T[], key: (item: T) => string): T[] => [
		...new Map(items.map((item) => [key(item), item])).values(),
	];
	return {
		groupings: distinct([...a.groupings, ...b.groupings], groupingKey),
		terms: distinct([...a.terms, ...b.terms], inputKey),
	};
}

/** Makers that note each figure's demand, so that no second list of it can go out of date. */
export function recordingMakers(demands: Demand[]): Makers {
	const record = <T>(scope: Scope, weight: number, compute: (scope: Scope) => T): T => {
		const demand: Demand = { needs: [], columns: new Set(), weight };
		demands.push(demand);
		return compute(new Scope(recorder(scope, demand), scope.plan, scope.t));
	};
	return {
		kpi: (scope, plan) => record(scope, 2, (each) => computeKpi(each, plan)),
		chart: (scope, plan) => {
			const weight = plan.type === 'scatter' || plan.type === 'histogram' ? 0.5 : 1.5;
			return record(scope, weight, (each) => computeChart(each, plan));
		},
	};
}

function recorder(scope: Scope, demand: Demand): Source {
	const { needs, columns } = demand;
	const { source } = scope;
	const trend = scope.trendGrouping();
	// Where the plan fixes no step, fewer rows may be given a finer one.
	const withFinerSteps = (grouping: Grouping): Grouping[] => {
		const { column, step } = grouping;
		if (!step || column !== trend?.column || trend.step) return [grouping];
		const finer = STEPS.filter((each) => each !== 'hour' && isFiner(each, step));
		return [grouping, ...finer.map((each) => ({ column, step: each }))];
	};
	return {
		scratch: source.scratch,
		get today() {
			demand.readsToday = true;
			return source.today;
		},
		keys: (grouping) => source.keys(grouping),
		column(name) {
			columns.add(name);
			return source.column(name);
		},
		frame(groupings, terms) {
			const need = { groupings: groupings.flatMap(withFinerSteps), terms };
			needs.push(union({ groupings: [], terms: [ROW_TERM] }, need));
			return source.frame(groupings, terms);
		},
	};
}
