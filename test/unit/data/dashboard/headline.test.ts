import { dashboardOf, days } from './support';

test.each([
	[250_000.13, '$2.5M', '$2,500,001.30'],
	[250.5, '$2,505', undefined],
])('ten sales of %d lead with %s, over the line %s', async (amount, display, caption) => {
	const rows = days('2025-03-01', '2025-03-10').map((date) => ({ date, amount }));
	const [headline] = (await dashboardOf(rows)).kpis;
	expect([headline.display, headline.caption]).toEqual([display, caption]);
});
