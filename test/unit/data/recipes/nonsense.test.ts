import { seeded } from '../../../support/shapes';
import { reportOf } from './support';

/** For each kind: its headers, and the cells between a row's id and its date. */
const KINDS = {
	deals: [
		'Deal,Stage,Amount,Close Date',
		(pick, amount) => `${pick(['Won', 'Lost', 'Proposal'])},$${amount}`,
	],
	orders: [
		'Order ID,Status,Total,Order Date',
		(pick, amount) => `${pick(['Completed', 'Completed', 'Cancelled'])},€${amount}`,
	],
	statement: [
		'Reference,Debit/Credit,Amount,Date',
		(pick, amount) => `${pick(['D', 'D', 'C'])},${amount}`,
	],
	charges: [
		'id,status,amount_cents,created',
		(pick, amount) => `${pick(['succeeded', 'failed'])},${amount}00`,
	],
	survey: ['Respondent,Market,NPS,Date', (pick, amount) => `${pick(['UK', 'US'])},${amount % 11}`],
	stock: ['SKU,On Hand,Unit Cost,Counted', (_, amount) => `${amount % 40},£${amount / 4}`],
	meter: ['Note,Place,Meter Reading,Date', (_, amount, row) => `Shed,${1000 + row * 900 + amount}`],
};
const SEEDS = [1, 2, 3, 4];

test.each(Object.keys(KINDS).flatMap((kind) => SEEDS.map((seed) => [kind, seed])))(
	'with nonsense for headers, %s (seed %i) has the same headline or calls for review',
	async (kind, seed) => {
		const [header, middle] = KINDS[kind];
		const random = seeded(seed);
		const pick = (items) => items[Math.floor(random() * items.length)];
		const day = (row) =>
			new Date(Date.UTC(2025, 0, 1 + row * (1 + (seed % 2)))).toISOString().slice(0, 10);
		const rows = Array.from(
			{ length: 20 * seed },
			(_, row) => `K-${row},${middle(pick, 10 + Math.floor(random() * 800), row)},${day(row)}`,
		);
		const nonsense = header.replace(/[^,]+/g, () =>
			Array.from({ length: 6 }, () => pick([...'qxzvkjw'])).join(''),
		);

		const [named, renamed] = [
			await reportOf([header, ...rows]),
			await reportOf([nonsense, ...rows]),
		];
		expect(renamed.review.needed || renamed.kpis[0].value === named.kpis[0].value).toBe(true);
	},
);
