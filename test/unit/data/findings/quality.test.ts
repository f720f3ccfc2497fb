import { buildDashboard } from '../../../../core/data/dashboard';
import { dashboardOf, days, dice, tableFrom } from '../dashboard/support';

const { uniform, pick } = dice(2);
const clean = days('2025-01-01', '2025-07-19').map((date) => ({
	date,
	region: pick(['North', 'South']),
	amount: Math.round(5000 + 5000 * uniform()) / 100,
}));
const withFirst = (count, change) =>
	clean.map((row, index) => (index < count ? { ...row, ...change } : row));
const qualityOf = async (rows) =>
	(await dashboardOf(rows, { dimensions: ['region'] })).data_quality;

test('a clean table scores 100 on all five checks', async () => {
	const { score, grade, checks } = await qualityOf(clean);
	expect([score, grade]).toEqual([100, 'A']);
	expect(checks.map(({ id }) => id)).toEqual([
		'completeness',
		'valid_dates',
		'outliers',
		'variance',
		'duplicates',
	]);
});

test('blanks in an optional field lower no grade, and call for nothing', async () => {
	const rows = clean.map((row, index) => ({
		...row,
		company: index % 9 ? null : `Firm ${index % 2}`,
	}));
	const { data_quality: quality, recommendations } = await buildDashboard(tableFrom(rows));
	expect([quality.score, recommendations]).toEqual([100, []]);
});

test.each([
	[
		'completeness',
		withFirst(60, { amount: null }),
		40,
		'Amount is blank or unreadable in 30% of rows',
	],
	['valid_dates', withFirst(20, { date: null }), 70, 'in 20 rows (10%)'],
	['valid_dates', withFirst(2, { date: '1900-01-01' }), 97, 'far from all others in 2 rows'],
	['outliers', withFirst(4, { amount: 9000 }), 92, '4 extreme values'],
	['variance', withFirst(200, { amount: 5 }), 40, 'Amount is the same in every row'],
	['duplicates', [...clean, ...clean.slice(0, 50)], 40, '50 rows (20%) repeat'],
])('%s is scored and explained', async (id, rows, score, reason) => {
	const quality = await qualityOf(rows);
	expect(quality.checks.find((check) => check.id === id).score).toBe(score);
	expect(quality.reasons.join(' ')).toContain(reason);
	expect(quality.score).toBeLessThan(100);
});

test('a list price that rows share is no outlier, but a stray one is', async () => {
	const priceAt = (row) => (row < 20 ? 900 : row === 20 ? 9999 : 10 + (row % 5));
	const rows = clean.map((each, row) => ({ ...each, unit_price: priceAt(row) }));
	const { data_quality: quality } = await buildDashboard(tableFrom(rows));
	expect(quality.reasons.join(' ')).toContain('Unit Price has 1 extreme value;');
});

test('one bad check pulls the grade down, and asks for action', async () => {
	const { data_quality, recommendations } = await dashboardOf([...clean, ...clean]);
	expect(data_quality).toMatchObject({ score: 30, grade: 'F' });
	expect(recommendations.at(-1).text).toContain('200 rows that repeat');
});

test('rows with blanks can be duplicates', async () => {
	const rows = withFirst(1, { amount: null, region: null });
	expect((await qualityOf([...rows, rows[0]])).reasons.join(' ')).toContain('1 row (0.5%) repeats');
});

test('answers that are bound to repeat are no fault', async () => {
	const rows = clean.map(({ region }) => ({ region, amount: pick([1, 2, 3]) }));
	expect((await dashboardOf(rows, { step: null })).data_quality.score).toBe(100);
});
