// Lists of cases that no recipe knows.
import { closeTo, reportOf } from './support';

const day = (at) => new Date(Date.UTC(2025, 0, 1 + at * 3)).toISOString().slice(0, 10);
const lines = (header, count, row) => [
	header,
	...Array.from({ length: count }, (_, at) => row(at).join(',')),
];

test('claims: an approval rate among those decided, and the rejected in no total', async () => {
	const states = ['Approved', 'Approved', 'Approved', 'Rejected', 'Pending'];
	const { cards, kpis } = await reportOf(
		lines('Claim ID,Filed Date,Claim Status,Claim Amount', 40, (at) => [
			`C${at}`,
			day(at),
			states[at % 5],
			100.5 + (at % 5),
		]),
	);
	expect(cards).toMatchObject(
		closeTo({ Claims: 40, 'Share Approved, of Those Decided': 0.75, Pending: 8 }),
	);
	expect(kpis[0].label).toMatch(/without Rejected$/);
	expect(kpis[0].value).toBeCloseTo(8 * (100.5 + 101.5 + 102.5 + 104.5));
});

test('days lost add up', async () => {
	const { cards } = await reportOf(
		lines('Incident ID,Date,Site,Days Lost', 40, (at) => [`I${at}`, day(at), 'AB'[at % 2], at % 4]),
	);
	expect(cards).toMatchObject({ Incidents: 40, 'Total Days Lost': 60 });
});

test("rows' own growth in percent is not averaged", async () => {
	const { kpis } = await reportOf(
		lines('Customer,2023,2024,Percent Growth', 8, (at) => [
			`Firm ${at}`,
			`$${100 * (at + 1)}`,
			`$${100 * (at + 1) + 50}`,
			`${(50 / (at + 1)).toFixed(1)}%`,
		]),
	);
	const shares = kpis.filter(({ format }) => format.kind === 'percent').map(({ value }) => value);
	expect(shares).toEqual([expect.closeTo(400 / 3600, 6)]);
});

test('coded amounts under a few headings are no stock list', async () => {
	const { recipe } = await reportOf(
		lines('Código,Artículo,Cantidad', 30, (at) => [`X-${at}`, `Gasto ${at % 4}`, 1000 + at * 37]),
	);
	expect(recipe).not.toBe('stock');
});
