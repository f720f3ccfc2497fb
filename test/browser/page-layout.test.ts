import { execFileSync } from 'node:child_process';
import { source as axeSource } from 'axe-core';
import { renderHtml } from '../../core/data/render/html';
import { dashboardOf, orders, usePages } from '../support/page';

const openPage = usePages();
const LOGO = `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 1"><path d="M0 0h9v1H0z"/></svg>')}`;
const LONG = 'Donaudampfschifffahrtsgesellschaftskapitänsmützenhersteller'.repeat(2);

const STATES = {
	ordinary: () => dashboardOf(orders()),
	empty: () => dashboardOf([]),
	cards: () => dashboardOf(orders(3)),
	'no date': () => dashboardOf(orders(80).map(({ Date: _, ...rest }) => rest)),
	async 'long and crowded'() {
		const rows = orders(80).map(({ Region, Product, ...rest }) => ({
			...rest,
			[LONG]: `${Region}${LONG}`,
			商品名: `${Product}株式会社東京本社第一営業部`,
		}));
		const dashboard = await dashboardOf(rows, { title: LONG, accent: '#ffff00' });
		Object.assign(dashboard.meta, { notes: [LONG], warnings: ['First warning', LONG] });
		dashboard.meta.brand.logo = LOGO;
		dashboard.tables = [{ ...dashboard.details, title: LONG }];
		dashboard.skipped_charts = [{ id: 'a', type: 'donut', title: 'Shares', reason: 'No values.' }];
		return dashboard;
	},
};

async function violations(page) {
	await page.evaluate(axeSource);
	const result = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
	return result.violations.map(
		({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
	);
}

/** Whatever leaves the screen or its card, other than inside a table that scrolls. */
const overflowing = (page) =>
	page.evaluate(() => {
		const leaves = (element) => {
			const frame = element.parentElement.closest('.card') ?? document.documentElement;
			const [inner, outer] = [element, frame].map((each) => each.getBoundingClientRect());
			return inner.width > 0 && (inner.right > outer.right + 1 || inner.left < outer.left - 1);
		};
		return [...document.querySelectorAll('.page *:not(.scroller *)')]
			.filter((element) => element.checkVisibility() && leaves(element))
			.map((element) => element.outerHTML.slice(0, 80));
	});

describe.each(Object.entries(STATES))('the %s page', (_, build) => {
	test.each([
		[390, 'dark'],
		[1600, 'light'],
	])('fits %i px and passes axe-core when %s', async (width, colorScheme) => {
		const page = await openPage(await build(), { viewport: { width, height: 900 }, colorScheme });
		if (await page.locator('.menu').count()) {
			await page.locator('.menu summary').last().click();
			await page.getByRole('checkbox').first().check();
		}
		expect(await overflowing(page)).toEqual([]);
		expect(await violations(page)).toEqual([]);
	});
});

test('charts follow the window, and the theme follows its button', async () => {
	const page = await openPage(await STATES.ordinary());
	await page.setViewportSize({ width: 390, height: 800 });
	await page.waitForFunction(() => document.querySelector('canvas').clientWidth < 390);
	expect(await overflowing(page)).toEqual([]);
	const picture = () =>
		page
			.locator('canvas')
			.first()
			.evaluate((canvas) => canvas.toDataURL());
	const light = await picture();
	await page.getByRole('button', { name: 'Dark theme', pressed: false }).click();
	expect(await page.evaluate('getComputedStyle(document.body).colorScheme')).toBe('dark');
	expect(await picture()).not.toBe(light);
});

test('with scripts off, it reads in full and shows no dead control', async () => {
	const dashboard = await STATES['long and crowded']();
	const page = await openPage(dashboard, { javaScriptEnabled: false });
	const text = await page.locator('body').innerText();
	const expected = [
		dashboard.summary,
		...dashboard.kpis.map(({ display }) => display),
		...dashboard.insights.map((insight) => insight.text),
		...dashboard.recommendations.map((recommendation) => recommendation.text),
		...['How this file was read', 'First warning', '“Shares” is not shown. No values.'],
	];
	for (const part of expected) expect(text).toContain(part);
	expect(await page.locator('table:visible').count()).toBe(dashboard.charts.length + 2);
	expect(await page.locator('canvas:visible, select:visible, .quiet:visible').count()).toBe(0);
});

test('prints in light colours, with its charts and filters but no controls', async () => {
	const dashboard = await STATES.ordinary();
	const page = await openPage(dashboard, { colorScheme: 'dark' });
	await page.locator('.menu summary', { hasText: 'Region' }).click();
	await page.getByLabel('North', { exact: true }).check();
	const figure = await page.locator('.figure').first().innerText();
	const input = await page.pdf({ format: 'A4' });
	const text = execFileSync('pdftotext', ['-', '-'], { input }).toString();
	for (const part of [figure, 'Region: North', 'About the whole table'])
		expect(text).toContain(part);
	expect(text).not.toMatch(/CSV|Clear all/);
	// A chart that is redrawn for the paper prints as text, and only charts have compact figures.
	expect(text).toMatch(/^[\d.]+K$/m);

	await page.emulateMedia({ media: 'print' });
	expect(await page.evaluate('getComputedStyle(document.body).colorScheme')).toBe('light');
});

test('is under 600 KB for an ordinary table, and names neither n8n nor this package', async () => {
	const [{ fileName, data }] = renderHtml(await dashboardOf(orders(10_000)));
	expect(fileName).toBe('dashboard.html');
	expect(data.length).toBeLessThan(600_000);
	// Any three letters turn up in the base64 of a font or of packed subtotals.
	const text = data.toString().replace(/[\w+/-]{100,}/g, '');
	expect(text.match(/.{0,20}(n8n|clearsight)/gi)).toBeNull();
	expect(text).toMatch(/Chart\.js Contributors[^]*MIT License/);
});
