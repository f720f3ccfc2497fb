import { buildDashboard } from '../../../../core/data/dashboard';
import { queryTable } from '../../../../core/data/query/table-query';
import { viewDashboard } from '../../../../core/data/dashboard/view-stored';
import { profileTable } from '../../../../core/data/profile';
import { lines, read } from '../table/support';
import { dice } from './support';

interface Entry {
	date: string;
	payee: string;
	cents: number;
	balance: number;
}

/** Three entries a day, oldest first. The last day's first two cancel out. */
function statement(seed: number, opening = 500_000): Entry[] {
	const { uniform, pick } = dice(seed);
	const amounts = Array.from({ length: 60 }, () => Math.round((uniform() - 0.5) * 20_000));
	amounts[58] = -amounts[57];
	let balance = opening;
	return amounts.map((cents, at) => ({
		date: `2024-03-${String(Math.floor(at / 3) + 1).padStart(2, '0')}`,
		payee: pick(['Grocer', 'Garage', 'Client', 'Landlord']),
		cents,
		balance: (balance += cents),
	}));
}

const ENTRIES = statement(1);
const CLOSING = (500_000 + ENTRIES.reduce((sum, { cents }) => sum + cents, 0)) / 100;

const money = (cents: number): string => (cents / 100).toFixed(2);
const AMOUNTS: Record<string, (cents: number) => string> = {
	Amount: money,
	'Debit,Credit': (cents) => (cents < 0 ? `${money(-cents)},` : `,${money(cents)}`),
	'Type,Amount': (cents) => `${cents < 0 ? 'POS' : 'BGC'},${money(Math.abs(cents))}`,
	'Amount,Fee': (cents) => `${money(cents + Math.abs(cents % 7))},${money(Math.abs(cents % 7))}`,
};
const tableOf = (entries: Entry[], columns = 'Amount') =>
	read(
		lines(
			`Date,Category,${columns},Balance`,
			...entries.map(
				({ date, payee, cents, balance }) =>
					`${date},${payee},${AMOUNTS[columns](cents)},${money(balance)}`,
			),
		),
	);

describe.each([
	['oldest first', ENTRIES],
	['newest first', ENTRIES.toReversed()],
	[
		'newest day first, each day oldest first',
		ENTRIES.toSorted((a, b) => b.date.localeCompare(a.date)),
	],
])('a statement, %s,', (_, entries) => {
	test.each(Object.keys(AMOUNTS))('has its closing balance beside %s', async (columns) => {
		const { kpis } = await buildDashboard(await tableOf(entries, columns));
		expect(kpis.find(({ id }) => id === 'closing')).toMatchObject({
			label: 'Closing Balance',
			value: CLOSING,
		});
	});

	test("gives each day's to a query", async () => {
		const table = await tableOf(entries);
		const { rows } = queryTable(table, profileTable(table), {
			groupBy: [{ column: 'Date', step: 'day' }],
			measures: [{ column: 'Balance', aggregation: 'latest' }],
		});
		const closings = ENTRIES.filter((_, at) => at % 3 === 2).map(({ balance }) => balance / 100);
		expect(rows.map((row) => Object.values(row)[1])).toEqual(closings);
	});
});

test('a filter does not change the closing balance', async () => {
	const dashboard = await buildDashboard(await tableOf(ENTRIES));
	const { kpis } = viewDashboard(dashboard, {
		filters: [{ column: 'Category', keys: ['Garage'] }],
	});
	expect(kpis.find(({ id }) => id === 'closing')).toMatchObject({
		value: CLOSING,
		whole_table: true,
	});
});

test.each([
	['sorted by amount', ENTRIES.toSorted((a, b) => a.cents - b.cents)],
	['with two entries of the last day swapped', [...ENTRIES.slice(0, 58), ENTRIES[59], ENTRIES[58]]],
	['of two accounts', [...ENTRIES, ...statement(2, 900_000).slice(0, 50)]],
])('a statement %s has none, and says so', async (_, entries) => {
	const { kpis, meta } = await buildDashboard(await tableOf(entries));
	expect(kpis.filter(({ label }) => label.includes('Balance'))).toEqual([]);
	expect(meta.notes[0]).toMatch(/"Balance" has no closing figure/);
	expect(meta.warnings).toContain(meta.notes[0]);
});
