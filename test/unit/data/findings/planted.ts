import { translatorFor } from '../../../../core/data/language';
import { findAll, ranked } from '../../../../core/data/findings';
import { migratePlan } from '../../../../core/data/plan/migrate';
import { tableScope } from '../../../../core/data/plan/table-scope';
import { profileTable } from '../../../../core/data/profile';
import { DAY, dice, measure, planFor, SALES, tableFrom } from '../dashboard/support';

export const MEASURES = {
	sums: SALES,
	counts: measure(null, 'count'),
	averages: measure('amount', 'average'),
};
export const REGIONS = ['North', 'South', 'East', 'West', 'Centre', 'Coast'];

/**
 * Orders that arrive at random, with skewed amounts. `lift(day, region)` multiplies the rate of
 * rows for a count, and the amounts otherwise. `carryOver` makes good days follow good days.
 */
export function simulate(seed, aggregation, scene) {
	const { length = 112, perDay = 9, lift = () => 1, carryOver = 0, link = 0, skew = 0.3 } = scene;
	const { start = Date.UTC(2024, 0, 1), step = 'week', isOpen = () => true } = scene;
	const { normal, poisson } = dice(seed);
	const rows = [];
	let mood = normal();
	for (let day = 0; day < length; day++) {
		mood = carryOver * mood + Math.sqrt(1 - carryOver ** 2) * normal();
		for (const region of isOpen(day) ? REGIONS : []) {
			const factor = lift(day, region) * (carryOver ? Math.exp(0.25 * mood) : 1);
			const [rate, size] = aggregation === 'counts' ? [factor, 1] : [1, factor];
			for (let count = poisson((rate * perDay) / REGIONS.length); count > 0; count--) {
				const luck = normal();
				rows.push({
					date: start + day * DAY,
					region,
					amount: Math.round(10_000 * size * Math.exp(skew * luck)) / 100,
					weight: 50 + 10 * (link * luck + Math.sqrt(1 - link ** 2) * normal()),
					distance: 20 + 3 * normal(),
				});
			}
		}
	}
	return findingsOf(rows, { step, main: MEASURES[aggregation], dimensions: ['region'] });
}

let profile;

/** All simulated tables have the same columns, so one profile serves them. */
function findingsOf(rows, plan) {
	const table = tableFrom(rows);
	profile ??= profileTable(table);
	return ranked(findAll(tableScope(table, profile, migratePlan(planFor(plan)), translatorFor())));
}

/** In how many of 100 seeded tables some finding passes `test`. */
export function timesIn100(aggregation, scene, test) {
	const seeds = Array.from({ length: 100 }, (_, index) => index);
	return seeds.filter((seed) => simulate(seed, aggregation, scene).some(test)).length;
}

const named = (kind, key, value) => (finding) =>
	finding.kind === kind && JSON.stringify(finding.figures[key] ?? '').includes(value);

/** Each kind, planted plainly, and how to know that the right thing was found. */
export const PLANTED = {
	trend: [
		{ lift: (day) => 1 + day / 56 },
		({ kind, figures }) => kind === 'trend' && figures.to > figures.from,
	],
	'change point': [
		{ lift: (day) => (day >= 63 ? 2 : 1) },
		({ kind, figures }) =>
			kind === 'change_point' && Math.abs(Date.parse(figures.at) - Date.UTC(2024, 2, 4)) <= 7 * DAY,
	],
	seasonality: [
		{ lift: (day) => (day % 7 === 5 ? 2.2 : 1) },
		named('seasonality', 'peak', 'Saturday'),
	],
	'outlier in time': [
		{ lift: (day) => (day === 40 ? 12 : 1) },
		named('outlier', 'at', '2024-02-10'),
	],
	'outlier among categories': [
		{ lift: (_, region) => (region === 'East' ? 3 : 1) },
		// Where it also holds most of the total, only that is said.
		(finding) =>
			named('outlier', 'segment', 'East')(finding) ||
			named('concentration', 'segments', 'East')(finding),
	],
	concentration: [
		{ perDay: 4, lift: (_, region) => (region === 'West' ? 9 : 1) },
		named('concentration', 'segments', 'West'),
	],
	correlation: [{ link: 0.5 }, named('correlation', 'x', 'weight')],
	driver: [
		{ lift: (day, region) => (day >= 105 && region === 'South' ? 7 : 1) },
		({ kind, figures }) => kind === 'driver' && figures.contributions[0].segment === 'South',
	],
};

export const NOISE = {
	'16 weeks': {},
	'a month, by day': { length: 30, step: 'day' },
	'26 months of skewed amounts': { length: 800, perDay: 1, step: 'month', skew: 1 },
	'weekdays only, with unfinished months at both ends': {
		...{ start: Date.UTC(2024, 0, 15), length: 390, perDay: 3, step: 'month' },
		isOpen: (day) => day % 7 < 5,
	},
	'days that resemble the day before': { length: 60, step: 'day', carryOver: 0.6 },
};

export const isClaim = ({ kind }) =>
	['trend', 'change_point', 'seasonality', 'correlation'].includes(kind);
