import Papa from 'papaparse';
import { dashboardOf, downloaded, orders, tableText, usePages } from '../support/page';

const openPage = usePages();
const rows = orders(90);
const parse = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

test('details sort by value, both ways, and turn pages from the keyboard', async () => {
	const page = await openPage(await dashboardOf(rows));
	const details = page.locator('#details');
	const column = (await details.locator('th').allInnerTexts()).findIndex((text) =>
		/Profit/.test(text),
	);
	const profits = async () => (await tableText(details)).map((row) => Number(row[column]));
	const ascending = rows.map((row) => row.Profit).sort((a, b) => a - b);

	await details.getByRole('button', { name: 'Profit' }).press('Enter');
	expect(await profits()).toEqual(ascending.toReversed().slice(0, 15));
	await page.keyboard.press('Enter');
	expect(await profits()).toEqual(ascending.slice(0, 15));
	expect(await details.locator('[aria-sort=ascending]').innerText()).toContain('Profit');
	await details.getByRole('button', { name: 'Next rows' }).press('Enter');
	await page.keyboard.press('Enter');
	expect(await profits()).toEqual(ascending.slice(30, 45));
});

test('a chart shows its numbers as a table and a tooltip, and downloads them', async () => {
	const page = await openPage(await dashboardOf(rows));
	const trend = page.locator('.chart').first();
	const canvas = trend.locator('canvas');
	await page.evaluate(() => {
		const { fillText } = CanvasRenderingContext2D.prototype;
		window.written = [];
		CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
			window.written.push(text);
			fillText.call(this, text, ...rest);
		};
	});
	await canvas.hover();
	await page.waitForFunction(() => window.written.some((text) => /Revenue: [\d,]+/.test(text)));

	await trend.getByRole('button', { name: /^Table/ }).click();
	expect([await trend.locator('table').isVisible(), await canvas.isVisible()]).toEqual([
		true,
		false,
	]);
	const { name, text } = await downloaded(page, trend);
	const sum = (values) => values.reduce((total, value) => total + Number(value), 0);
	expect(name).toMatch(/^[a-z-]*revenue[a-z-]*\.csv$/);
	expect(sum(parse(text).map((row) => Object.values(row)[1]))).toBe(
		sum(rows.map((row) => row.Revenue)),
	);
});

test('hostile text stays text in the page and in a download', async () => {
	const texts = [
		'</script><script>alert(1)</script>',
		'<img src=x onerror=alert(1)>',
		'<!--<script>',
		'" onfocus="alert(1)',
		'${x} {{ x }} $& `',
		'=SUM(A1)',
		'__proto__',
	];
	const hostile = rows.map(({ Date, Revenue, Profit }, index) => ({
		Date,
		Revenue,
		Profit,
		[texts[1]]: texts[index % texts.length],
	}));
	const title = `</title>${texts.join(' ')}`;
	const page = await openPage(await dashboardOf(hostile, { title }));
	const dialogs = [];
	page.on('dialog', (dialog) => dialogs.push(dialog.message()));
	expect([await page.title(), await page.locator('h1').textContent()]).toEqual([title, title]);

	await page.locator('.menu summary').click();
	expect((await page.locator('.options label').allTextContents()).sort()).toEqual(texts.toSorted());
	for (const box of await page.getByRole('checkbox').all()) await box.check();
	await page.keyboard.press('Escape');
	expect((await tableText(page.locator('#details'))).flat()).toEqual(expect.arrayContaining(texts));
	expect(await page.locator('img, [onfocus], [onerror]').count()).toBe(0);
	expect(await page.locator('script').count()).toBe(3);
	expect(dialogs).toEqual([]);

	const saved = parse((await downloaded(page, page.locator('#details'))).text);
	const cells = saved.flatMap(Object.values);
	expect(cells).toContain("'=SUM(A1)");
	expect(cells).not.toContain('=SUM(A1)');
	expect(saved.map((row) => row.Profit).sort()).toEqual(rows.map((row) => `${row.Profit}`).sort());
});
