// Random formulas, each made as its text together with a plain function of rows, so that the
// expected figures owe nothing to the parser or the engine. null is blank.
import { DAY } from '../dashboard/support';

export const TODAY = Date.UTC(2025, 2, 15);
const START = Date.UTC(2025, 0, 1);

/** Numbers are in quarters, which a double holds exactly. */
export function randomRows({ uniform, pick }, count) {
	const whole = (limit) => Math.floor(uniform() * limit);
	const orBlank = (value) => (uniform() < 0.12 ? null : value);
	return Array.from({ length: count }, (_, index) => {
		const date = START + whole(120) * DAY;
		// The first row shows each column's kind.
		const cell = index === 0 ? (value) => value : orBlank;
		return {
			date,
			closed: cell(date + (whole(20) - 2) * DAY),
			region: cell(pick(['North', 'South', 'East'])),
			status: cell(pick(['paid', 'Open', 'past due'])),
			order: cell(`A-${whole(count / 2)}`),
			a: cell((whole(400) - 100) / 4),
			b: cell(whole(4)),
		};
	});
}

const both = (x, y, combine) => (x === null || y === null ? null : combine(x, y));
const ARITHMETIC = {
	'+': (x, y) => x + y,
	'-': (x, y) => x - y,
	'*': (x, y) => x * y,
	'/': (x, y) => (y === 0 ? null : x / y),
};
const ORDERS = {
	'<': (x, y) => x < y,
	'<=': (x, y) => x <= y,
	'>': (x, y) => x > y,
	'>=': (x, y) => x >= y,
	'=': (x, y) => x === y,
};
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const orNone = (values, reduce) => (values.length > 0 ? reduce(values) : null);

function percentile(values, fraction) {
	const sorted = values.toSorted((x, y) => x - y);
	const place = (sorted.length - 1) * fraction;
	const [low, high] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
	return low + (high - low) * (place % 1);
}

function byKey(rows, key) {
	const groups = new Map();
	for (const row of rows) groups.set(key(row), [...(groups.get(key(row)) ?? []), row]);
	return groups;
}

/** Gives `[text, figureOf(rows, rowsOfTheirPeriod)]`. */
export function formulaMaker({ pick }) {
	const any = (...makers) => pick(makers)();
	const column = (name) => [`[${name}]`, (row) => row[name]];
	const joined = (sign, [x, ofX], [y, ofY]) => [
		`(${x} ${sign} ${y})`,
		(...args) => both(ofX(...args), ofY(...args), ARITHMETIC[sign]),
	];
	const fixed = () => ((value) => [String(value), () => value])(pick([0, 1, 2, -3, 0.5, 10]));
	const absolute = ([text, of]) => [`Abs(${text})`, (...args) => both(of(...args), 0, Math.abs)];
	const coalesced = ([x, ofX], [y, ofY]) => [
		`Coalesce(${x}, ${y})`,
		(...args) => ofX(...args) ?? ofY(...args),
	];

	const number = (depth) => {
		if (depth === 0)
			return any(
				() => column('a'),
				() => column('a'),
				() => column('b'),
				fixed,
			);
		const inner = () => number(depth - 1);
		return any(
			inner,
			() => joined(pick(['+', '-', '*']), inner(), inner()),
			() => absolute(inner()),
			() => coalesced(inner(), inner()),
			() => {
				const [[test, holds], [yes, ofYes], [no, ofNo]] = [condition(depth - 1), inner(), inner()];
				return any(
					() => [`If(${test}, ${yes}, ${no})`, (row) => (holds(row) ? ofYes(row) : ofNo(row))],
					() => [`if(${test}, ${yes})`, (row) => (holds(row) ? ofYes(row) : null)],
				);
			},
			() => [
				'([closed] - [date])',
				({ date, closed }) => both(closed, date, (x, y) => (x - y) / DAY),
			],
			() => [
				'Between([date], [closed])',
				({ date, closed }) => (closed !== null && closed >= date ? (closed - date) / 1000 : null),
			],
		);
	};

	const condition = (depth) => {
		const compared = () => {
			const [sign, [x, ofX], [y, ofY]] = [pick(Object.keys(ORDERS)), number(depth), number(0)];
			return [`${x} ${sign} ${y}`, (row) => both(ofX(row), ofY(row), ORDERS[sign]) ?? false];
		};
		const plain = () =>
			pick([
				['[status] = "PAID"', ({ status }) => status === 'paid'],
				['[status] != "open"', ({ status }) => status !== 'Open'],
				['[b] <> 1', ({ b }) => b !== 1],
				['In([region], "north", "East")', ({ region }) => region === 'North' || region === 'East'],
				['Contains([status], "DUE")', ({ status }) => status === 'past due'],
				['StartsWith([status], "pa")', ({ status }) => status?.startsWith('pa') ?? false],
				['EndsWith([region], "th")', ({ region }) => region?.endsWith('th') ?? false],
				['IsBlank([a])', ({ a }) => a === null],
				['[date] = "2025-02"', ({ date }) => new Date(date).getUTCMonth() === 1],
				['[date] > "2025-01"', ({ date }) => date >= Date.UTC(2025, 1)],
				['[closed] + 7 < Today()', ({ closed }) => closed !== null && closed + 7 * DAY < TODAY],
			]);
		if (depth === 0) return any(compared, plain, plain);
		const [[x, ofX], [y, ofY]] = [condition(depth - 1), condition(depth - 1)];
		return any(
			compared,
			() => [`(${x} and ${y})`, (row) => ofX(row) && ofY(row)],
			() => [`(${x} OR ${y})`, (row) => ofX(row) || ofY(row)],
			() => [`(not ${x})`, (row) => !ofX(row)],
		);
	};

	const aggregate = () => {
		const [[x, ofX], [test, holds]] = [number(pick([0, 1, 2])), condition(pick([0, 1]))];
		const [key, keyOf] = column(pick(['order', 'region', 'b']));
		const filled = (rows) => rows.filter((row) => ofX(row) !== null);
		const values = (rows) => filled(rows).map(ofX);
		const mean = (rows) => orNone(values(rows), (all) => total(all) / all.length);
		const different = (rows) => new Set(rows.map(keyOf).filter((each) => each !== null)).size;
		const once = (rows) =>
			total(
				[...byKey(filled(rows), keyOf)].map(([name, own]) =>
					name === null
						? total(values(own))
						: values(own).sort((p, q) => Math.abs(q) - Math.abs(p) || q - p)[0],
				),
			);
		const ofEachKey = (place) => (rows) =>
			orNone([...byKey(filled(rows), keyOf).values()], (groups) =>
				total(groups.map((own) => ofX(own.toSorted((p, q) => p.date - q.date).at(place)))),
			);
		const onOneDate = (choose) => (rows, period) => {
			const date = choose(...filled(period).map((row) => row.date));
			return orNone(values(rows.filter((row) => row.date === date)), total);
		};
		return pick([
			[`Sum(${x})`, (rows) => total(values(rows))],
			[`SumIf(${x}, ${test})`, (rows) => total(values(rows.filter(holds)))],
			[`SumOnce(${x}, ${key})`, once],
			[`SumOnce(${x}, ${key}, ${test})`, (rows) => once(rows.filter(holds))],
			[`Average(${x})`, mean],
			[`AverageIf(${x}, ${test})`, (rows) => mean(rows.filter(holds))],
			[`Median(${x})`, (rows) => orNone(values(rows), (all) => percentile(all, 0.5))],
			[`Percentile(${x}, 0.75)`, (rows) => orNone(values(rows), (all) => percentile(all, 0.75))],
			[`Min(${x})`, (rows) => orNone(values(rows), (all) => Math.min(...all))],
			[`MAX(${x})`, (rows) => orNone(values(rows), (all) => Math.max(...all))],
			['Count()', (rows) => rows.length],
			[`Count(${x})`, (rows) => values(rows).length],
			[`CountIf(${test})`, (rows) => rows.filter(holds).length],
			[`Distinct(${x})`, (rows) => new Set(values(rows).map((value) => value + 0)).size],
			[`DistinctIf(${key}, ${test})`, (rows) => different(rows.filter(holds))],
			[`Share(${test})`, (rows) => orNone(rows, () => rows.filter(holds).length / rows.length)],
			[`First(${x})`, onOneDate(Math.min)],
			[`Latest(${x})`, onOneDate(Math.max)],
			[`First(${x}, ${key})`, ofEachKey(0)],
			[`Latest(${x}, ${key})`, ofEachKey(-1)],
		]);
	};

	const figure = (depth) => {
		if (depth === 0) return aggregate();
		const inner = () => figure(depth - 1);
		return any(
			inner,
			() => joined(pick(['+', '-', '*']), inner(), any(inner, fixed)),
			() => joined('/', inner(), aggregate()),
			() => absolute(inner()),
			() => coalesced(inner(), fixed()),
		);
	};
	return { figure: () => figure(pick([0, 1, 2])), condition: () => condition(1) };
}
