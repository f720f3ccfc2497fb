import type { Grouping } from '../../query/types';
import { computeChart } from '../charts';
import { groupingKey, inputKey, ROWS } from '../../query/engine/quantity';
import type { Quantity, Source } from '../../query/engine/types';
import type { Makers } from '../figures';
import { computeKpi } from '../kpis';
import { Scope } from '../../query/scope';
import { isFiner, STEPS } from '../../query/time/periods';

/** Quantities that are wanted for every combination of some groupings. */
export interface Need {
	groupings: Grouping[];
	quantities: Quantity[];
}

/** All that one figure asked of its source: a cube that holds it lets the figure follow filters. */
export interface Demand {
	needs: Need[];
	columns: Set<string>;
	/** How much it matters that the figure follows. */
	weight: number;
}

export function union(a: Need, b: Need): Need {
	const distinct = <T>(items: T[], key: (item: T) => string): T[] => [
		...new Map(items.map((item) => [key(item), item])).values(),
	];
	return {
		groupings: distinct([...a.groupings, ...b.groupings], groupingKey),
		quantities: distinct([...a.quantities, ...b.quantities], inputKey),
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

function recorder(scope: Scope, { needs, columns }: Demand): Source {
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
		keys: (grouping) => source.keys(grouping),
		column(name) {
			columns.add(name);
			return source.column(name);
		},
		frame(groupings, quantities) {
			const need = { groupings: groupings.flatMap(withFinerSteps), quantities };
			needs.push(union({ groupings: [], quantities: [ROWS] }, need));
			return source.frame(groupings, quantities);
		},
	};
}
