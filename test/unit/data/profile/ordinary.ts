import { numberColumn, tableOf, textColumn } from '../../../../core/data/table/build';
import type { Table } from '../../../../core/data/table/types';
import { dice } from '../dashboard/support';

type Dice = ReturnType<typeof dice>;
/** Gives one category's figure for each period in turn. */
type Series = (random: Dice) => (period: number) => number;

const upTo = ({ uniform }: Dice, most: number): number => 1 + Math.floor(uniform() * most);
const skewed = ({ normal }: Dice): number => Math.exp(6 + 1.5 * normal());
const held = (value: number) => (): number => value;

/** Figures in which no category is the sum of others, except by chance. */
export const FIGURES: Record<string, Series> = {
	'1 to 5': (random) => () => upTo(random, 5),
	'0 to 20': (random) => () => upTo(random, 21) - 1,
	'rare counts': (random) => () => random.poisson(0.7),
	'1 to 1,000': (random) => () => upTo(random, 1000),
	'round hundreds': (random) => () => upTo(random, 12) * 100,
	'skewed amounts': (random) => () => Math.round(skewed(random) * 100) / 100,
	'signed amounts': (random) => () => Math.round(random.normal() * 50),
	'the same each year': (random) => held(upTo(random, 200)),
	'growing alike': (random) => {
		const base = skewed(random);
		return (period) => Math.round(base * 1.07 ** period);
	},
	drifting: (random) => {
		let level = skewed(random);
		return () => Math.round((level *= 1 + 0.01 * random.normal()));
	},
};

export const nameOf = (index: number): string =>
	`Trade ${String.fromCharCode(97 + Math.floor(index / 26), 97 + (index % 26))}`;

/** 4 to 60 categories, 1 to 8 years and 1 to 3 measures. Half are sorted by size, as reports are. */
export function ordinaryTable(series: Series, seed: number): Table {
	const random = dice(seed);
	const count = random.pick([4, 5, 6, 8, 10, 12, 16, 25, 60]);
	const years = Array.from({ length: random.pick([1, 1, 2, 3, 8]) }, (_, year) => year);
	const measures = ['Revenue', 'Orders', 'Cost'].slice(0, random.pick([1, 1, 2, 3]));
	const figures = Array.from({ length: count }, () =>
		measures.map(() => years.map(series(random))),
	);
	if (random.uniform() < 0.5) figures.sort((a, b) => b[0][0] - a[0][0]);
	const cells = <T>(cell: (index: number, year: number) => T): T[] =>
		years.flatMap((year) => figures.map((_, index) => cell(index, year)));
	return tableOf([
		numberColumn(
			'Year',
			cells((_, year) => 2015 + year),
		),
		textColumn('Industry', cells(nameOf)),
		...measures.map((name, at) =>
			numberColumn(
				name,
				cells((index, year) => figures[index][at][year]),
			),
		),
	]);
}
