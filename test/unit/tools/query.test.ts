import { answerQuestion } from '../../../core/data/pipeline/query';
import { profileTable } from '../../../core/data/profile';
import { readTable } from '../../../core/data/table';

const SALES = `Date,Region,Sales,Unit Price
2025-02-03,North,100.10,2
2025-02-28,North,0.20,3
2025-02-10,South,500,2
2025-02-11,East,40,5
2025-03-01,North,150.40,2
2025-03-09,South,200,4
2025-03-12,West,9.30,3
`;
const measures = [{ column: 'sales', aggregation: 'sum' }];
const groupBy = [{ column: 'REGION' }];
const compare = { column: 'date', from: '2025-02', to: '2025-03' };

async function ask(question, csv = SALES) {
	const table = await readTable(Buffer.from(csv));
	return answerQuestion(table, profileTable(table), question);
}

test('which region fell most in March', async () => {
	expect(await ask({ measures, groupBy, compare, sort: [{ by: 'change' }] })).toEqual({
		columns: [
			'Region',
			'sum(Sales) 2025-02',
			'sum(Sales) 2025-03',
			'sum(Sales) change',
			'sum(Sales) change %',
		],
		rows: [
			['South', 500, 200, -300, -60],
			['East', 40, 0, -40, -100],
			['West', 0, 9.3, 9.3, null],
			['North', 100.3, 150.4, 50.1, 49.95],
		],
		total_groups: 4,
		matched_rows: 7,
		notes: [
			'2025-02 has rows from 2025-02-03 to 2025-02-28.',
			'2025-03 has rows from 2025-03-01 to 2025-03-12.',
		],
	});
});

test('the fall in percent is another order, and the limit comes after it', async () => {
	const { rows } = await ask({ measures, groupBy, compare, sort: [{ by: 'Change %' }], limit: 1 });
	expect(rows).toEqual([['East', 40, 0, -40, -100]]);
});

test('an average over no rows is unknown, not zero', async () => {
	const average = [{ column: 'Sales', aggregation: 'average' }];
	const { rows } = await ask({ measures: average, groupBy, compare });
	expect(rows).toContainEqual(['East', 40, null, null, null]);
});

test('percentages are of all groups, also those past the limit', async () => {
	const sort = [{ by: 'Sales', direction: 'desc' }];
	const { rows } = await ask({ measures, groupBy, percentOfTotal: true, sort, limit: 2 });
	expect(rows).toEqual([
		['South', 700, 70],
		['North', 250.7, 25.07],
	]);
});

test('a value is found whatever its letter case, and in all its spellings', async () => {
	const where = (value) => [{ column: 'region', op: 'in', value: [value] }];
	expect((await ask({ where: where('south'), measures })).rows).toEqual([[700]]);
	const both = 'Region,Sales\nus,1\nUS,20\nother,300\n';
	expect((await ask({ where: where('US'), measures }, both)).rows).toEqual([[21]]);
});

test('a sum of prices comes with a caution', async () => {
	const { notes } = await ask({ measures: [{ column: 'unit_price', aggregation: 'sum' }] });
	expect(notes).toEqual([expect.stringContaining('"Unit Price" may mean nothing')]);
});

test('currencies are never added together', async () => {
	const csv = 'Currency,Sales\nEUR,10\nUSD,20\nEUR,5\nUSD,1\n';
	await expect(ask({ measures }, csv)).rejects.toThrow('several currencies');
	expect((await ask({ measures, groupBy: [{ column: 'Currency' }] }, csv)).rows).toEqual([
		['EUR', 15],
		['USD', 21],
	]);
	const parts = { measures, groupBy: [{ column: 'Currency' }], percentOfTotal: true };
	await expect(ask(parts, csv)).rejects.toThrow('several currencies');
});

test.each([
	[{ groupBy: [{ column: 'Area' }] }, 'no column "Area"', '"Region"'],
	[{ where: [{ column: 'Region', op: 'in', value: ['Nort'] }] }, 'no value "Nort"', '"North"'],
	[{ measures, sort: [{ by: 'profit' }] }, 'no column "profit"', '"sum(Sales)"'],
	[{ compare: { ...compare, to: '2024-03' } }, 'nothing to compare', 'Group by'],
	[{ compare, groupBy: [{ column: 'Date', step: 'month' }] }, 'both compared', 'Take it out'],
])('%j is refused with what would be right', async (question, message, advice) => {
	await expect(ask(question)).rejects.toMatchObject({
		message: expect.stringContaining(message),
		advice: expect.stringContaining(advice),
	});
});
