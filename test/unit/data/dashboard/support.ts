import { buildDashboard } from '../../../../core/data/dashboard';
import { dateColumn, numberColumn, tableOf, textColumn } from '../../../../core/data/table/build';

export const DAY = 86_400_000;

/** Keys that start with "date" or "closed" are dates; other columns go by their first value. */
export function tableFrom(rows, like = rows) {
	const names = Object.keys(like[0] ?? {});
	return tableOf(
		names.map((name) => {
			const cells = rows.map((row) => row[name]);
			if (/^(date|closed)/.test(name)) return dateColumn(name, cells);
			const isText = like.some((row) => typeof row[name] === 'string');
			return isText ? textColumn(name, cells) : numberColumn(name, cells);
		}),
	);
}

export const measure = (column, aggregation, more = {}) => ({
	column,
	aggregation,
	label: `${aggregation} of ${column ?? 'rows'}`,
	format: { kind: aggregation === 'share' ? 'percent' : 'number' },
	good: 'up',
	...more,
});

export const SALES = measure('amount', 'sum', {
	label: 'Sales',
	format: { kind: 'money', currency: 'USD' },
});

export const chart = (type, spec) => ({
	id: type,
	type,
	title: type,
	rationale: '',
	spec: { measures: [SALES], ...spec },
});

export const card = (id, of, more = {}) => ({ id, kind: 'value', label: id, measure: of, ...more });

/** A plan that is written out, so that these tests do not depend on the planner's taste. */
export function planFor({ step = 'month', dimensions = [], main = SALES, ...more } = {}) {
	return {
		version: 1,
		domain: 'generic',
		title: 'Report',
		row_noun: { one: 'order', many: 'orders' },
		roles: {
			primary_measure: main.column,
			primary_date: step ? 'date' : null,
			dimensions,
			secondary_measures: [],
			ignore: [],
		},
		measure: main,
		kpis: [card('total', main), ...(step ? [card('growth', main, { kind: 'growth' })] : [])],
		charts: step ? [chart('line', { measures: [main], x: { column: 'date', step } })] : [],
		plan_source: 'fallback',
		model_used: null,
		warning: null,
		...more,
	};
}

export const dashboardOf = (rows, plan = {}, options = {}) =>
	buildDashboard(tableFrom(rows), { plan: planFor(plan), ...options });

/** Each day from `from` to `to`, as milliseconds. */
export function days(from, to) {
	const count = (Date.parse(to) - Date.parse(from)) / DAY + 1;
	return Array.from({ length: count }, (_, index) => Date.parse(from) + index * DAY);
}

/** Seeded draws. */
export function dice(seed) {
	let state = Math.imul(seed + 1, 0x9e3779b9);
	const uniform = () => {
		state = (state + 0x6d2b79f5) | 0;
		let bits = Math.imul(state ^ (state >>> 15), state | 1);
		bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
		return (((bits ^ (bits >>> 14)) >>> 0) + 0.5) / 2 ** 32;
	};
	const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
	const poisson = (rate) => {
		let count = 0;
		for (let time = -Math.log(uniform()); time < rate; time -= Math.log(uniform())) count++;
		return count;
	};
	return { uniform, normal, poisson, pick: (items) => items[Math.floor(uniform() * items.length)] };
}
