import { buildDashboard } from '../../../../core/data/dashboard';
import { days, dice, tableFrom } from '../dashboard/support';

const CHANGES = ['trend', 'change_point', 'driver'];
const { uniform } = dice(4);
const sale = (date, shop = 'North') => ({ date, shop, sales: 90 + Math.round(20 * uniform()) });
const daily = (from, to, shops = ['North', 'South']) =>
	days(from, to).flatMap((date) => shops.map((shop) => sale(date, shop)));

async function claims(rows, now = '2026-01-15') {
	const { kpis, insights } = await buildDashboard(tableFrom(rows), { now });
	return {
		cards: kpis.flatMap(({ change }) => change ?? []),
		findings: insights.filter(({ kind }) => CHANGES.includes(kind)),
	};
}

test('a real fall is claimed, on a card of its own', async () => {
	const rows = daily('2025-01-01', '2025-09-30').map((row) =>
		row.date >= Date.UTC(2025, 8) ? { ...row, sales: 50 } : row,
	);
	const { cards, findings } = await claims(rows);
	expect(cards).toMatchObject([
		{ direction: 'down', basis: expect.stringMatching(/^Sep 2025 vs Aug 2025/) },
	]);
	expect(findings).not.toEqual([]);
});

test('none is claimed from periods that are still to come', async () => {
	const booked = days('2025-10-01', '2025-12-31').map((date) => sale(date));
	const { cards, findings } = await claims(
		[...daily('2025-01-01', '2025-09-30'), ...booked],
		'2025-10-02',
	);
	expect(cards.map(({ basis }) => basis)).toEqual([expect.stringMatching(/^Sep 2025 vs Aug 2025/)]);
	expect(findings).toEqual([]);
});

test('none is claimed from opening entries, or from a last month that holds one row', async () => {
	const opening = ['2024-09-30', '2024-10-31', '2024-11-30', '2024-12-31'].flatMap((day) =>
		[1, 2, 3, 4].map(() => sale(Date.parse(day))),
	);
	const { cards, findings } = await claims([
		...opening,
		...daily('2025-01-01', '2025-09-30'),
		sale(Date.UTC(2025, 9, 31)),
	]);
	expect(cards.map(({ basis }) => basis)).toEqual([expect.stringMatching(/^Sep 2025 vs Aug 2025/)]);
	expect(findings).toEqual([]);
});

test('none is claimed from a few scattered rows', async () => {
	const rows = days('2025-01-01', '2025-12-31')
		.filter((_, day) => day % 11 === 0)
		.map((date) => sale(date));
	expect(await claims(rows)).toEqual({ cards: [], findings: [] });
});

test('none is claimed from a shop that only entered the data then', async () => {
	const rows = [
		...daily('2025-01-01', '2025-09-30'),
		...daily('2025-09-01', '2025-09-30', ['Online']),
	];
	expect(await claims(rows)).toEqual({ cards: [], findings: [] });
});
