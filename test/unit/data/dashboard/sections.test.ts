import { buildReport } from '../../../../core/data/dashboard/sections';
import { renderDashboard } from '../../../../core/data/render';
import { readTable } from '../../../../core/data/table';

// From Monday 3 March 2025, for eight weeks.
const DAYS = Array.from({ length: 56 }, (_, at) =>
	new Date(Date.UTC(2025, 2, 3 + at)).toISOString().slice(0, 10),
);
const SHOP = DAYS.map((Date, at) => ({
	Date,
	Region: 'NSE'[at % 3],
	Revenue: 400 + ((at * 37) % 90),
}));
const ADS = DAYS.map((Date, at) => ({
	Date,
	Campaign: 'AB'[at % 2],
	Spend: 50 + ((at * 11) % 30),
}));
const ROAS = { name: 'ROAS', formula: 'Sum([Shop.Revenue]) / Sum([Spend])' };

function ratio(from, to) {
	const sum = (rows, name) =>
		rows.filter(({ Date }) => Date >= from && Date < to).reduce((all, row) => all + row[name], 0);
	return sum(SHOP, 'Revenue') / sum(ADS, 'Spend');
}

const both = (ads = ADS) => [
	{ name: 'Shop', table: readTable(SHOP), metrics: [{ name: 'Sales', formula: 'Sum([Revenue])' }] },
	{ name: 'Ads', table: readTable(ads) },
];

test('a metric combines sections, in total and over time', async () => {
	const byName = { name: 'Twice', formula: '[ROAS] + [Shop.Sales] / Sum([Ads.Spend])' };
	const { kpis, figures, charts, review } = await buildReport(both(), { metrics: [ROAS, byName] });
	expect(figures.roas).toBeCloseTo(ratio('2025', '2026'), 9);
	expect(figures.twice).toBeCloseTo(2 * ratio('2025', '2026'), 9);
	expect(kpis[2].label).toBe('Shop: Sales');
	expect(review.reasons).toEqual([]);
	const { categories, series } = charts[0];
	expect(categories.length).toBeGreaterThan(7);
	for (const [at, { key }] of categories.entries())
		expect(series[0].values[at]).toBeCloseTo(ratio(key, categories[at + 1]?.key ?? '2026'), 9);
});

test('one period holds for all, even counted from the newest row', async () => {
	const options = { metrics: [ROAS], period: 'last_week' };
	const { kpis } = await buildReport(both(), { ...options, now: '2025-04-28T08:00:00Z' });
	expect(kpis[0].value).toBeCloseTo(ratio('2025-04-21', '2025-04-28'), 9);
	expect(kpis[0].change.previous).toBeCloseTo(ratio('2025-04-14', '2025-04-21'), 9);

	const late = await buildReport(both(ADS.slice(0, 42)), { ...options, periodFrom: 'newest_row' });
	expect(
		late.sections.map(({ status, dashboard }) => [status, dashboard.meta.period.from]),
	).toEqual([
		['ok', '2025-04-21'],
		['empty', '2025-04-21'],
	]);
	expect(late.figures.roas).toBeNull();
});

test('sections of unlike dates, and unclear names, are not combined in silence', async () => {
	const { review } = await buildReport(both(ADS.slice(28)), { metrics: [ROAS] });
	expect(review.reasons.join()).toContain('ROAS combines sections that cover different dates');
	const failure = (formula) => buildReport(both(), { metrics: [{ name: 'X', formula }] });
	await expect(failure('Distinct([Date])')).rejects.toThrow(/in more than one section/);
	await expect(failure('Sum([Revenue] - [Spend])')).rejects.toThrow(/exactly one section/);
	await expect(failure('Sum([Ads.Revenue])')).rejects.toThrow(/No section has/);
});

test('a failed or empty section says so in each format, and spoils no other', async () => {
	const sections = [
		both()[0],
		{ name: 'Ads', table: Promise.reject(new Error('Token expired')) },
		{ name: 'Web', table: await readTable([]) },
	];
	const report = await buildReport(sections, { metrics: [ROAS] });
	expect(report.sections.map(({ status }) => status)).toEqual(['ok', 'failed', 'empty']);
	expect(report.figures).toMatchObject({
		roas: null,
		shop_sales: SHOP.reduce((sum, row) => sum + row.Revenue, 0),
	});
	expect(report.review.reasons.join()).toContain('Token expired');
	for (const format of ['html', 'email', 'chat']) {
		const options = { audience: 'client', emailCharts: 'tables' };
		const text = (await renderDashboard(report, format, options))[0].data.toString();
		expect(text).toContain('This section could not be made.');
		expect(text).not.toContain('Token expired');
		if (format !== 'chat') expect(text).toContain(report.sections[0].dashboard.charts[0].title);
	}
});
