import { profileTable } from '../../../../core/data/profile';
import { readTable } from '../../../../core/data/table';
import { cells, contents, names } from './support';

const action = (type, value) => ({ action_type: type, value });

test("Facebook's actions become columns of numbers", async () => {
	const table = await readTable([
		{ spend: '12.50', actions: [action('purchase', '3'), action('lead', '8')] },
		{ spend: '4.10' },
		{ spend: '9.00', actions: [action('lead', '1'), action('lead', '2')] },
	]);
	expect(contents(table)).toEqual({
		spend: [12.5, 4.1, 9],
		'actions.purchase': [3, null, null],
		'actions.lead': [8, null, 3],
	});
});

test('a lone item is one row, though it holds a list', async () => {
	const insight = { spend: '7.25', actions: [action('purchase', '3'), action('lead', '8')] };
	expect(cells(await readTable([insight]), 'spend')).toEqual([7.25]);
	const order = { id: 7, name: '#7', email: 'a@example.com', currency: 'EUR', test: false };
	const table = await readTable([{ ...order, total: '30.00', line_items: [{ a: 1 }, { a: 2 }] }]);
	expect(cells(table, 'total')).toEqual([30]);
});

test('Unix times are dates, as numbers, as text and wrapped in a value', async () => {
	const at = Date.UTC(2025, 1, 3);
	const item = {
		created: at / 1000,
		next_payment_attempt: at / 1000,
		closedate: { value: `${at}` },
	};
	const table = await readTable([item, item]);
	expect(names(table).map((name) => cells(table, name)[0])).toEqual(Array(3).fill('2025-02-03'));
});

test("an order's lines stay whole in its row, and are no category", async () => {
	const lines = [{ title: 'Mug', quantity: 2 }];
	const table = await readTable(Array.from({ length: 9 }, (_, id) => ({ id, line_items: lines })));
	expect(JSON.parse(cells(table, 'line_items')[8] as string)).toEqual(lines);
	expect(profileTable(table).column_profile[1].inferred_type).toBe('text');
});

test('the padding of a fixed-width field is no part of its text', async () => {
	const table = await readTable([{ site: 'York\0\0' }, { site: 'York' }]);
	expect(cells(table, 'site')).toEqual(['York', 'York']);
});
