import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { buildDashboard } from '../../core/data/dashboard';
import { readTable } from '../../core/data/table';
import { useBrowser } from '../support/browser';
import { poppler, rendered } from '../support/rendered';
import {
	emptyDashboard,
	HOSTILE,
	hostileDashboard,
	sampleDashboard,
} from '../support/sample-dashboard';

const open = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'formats-'));
afterAll(() => rmSync(folder, { recursive: true }));

function openHtml(html, options) {
	const path = join(folder, 'index.html');
	writeFileSync(path, html);
	return open(pathToFileURL(path).href, options);
}

/** Compiles the file with nothing but React in reach, and mounts its default export. */
async function openReact(dashboard, options) {
	const { text } = (await rendered(dashboard, 'jsx'))['dashboard.jsx'];
	expect(text.match(/^import .*/gm)).toEqual(["import React from 'react';"]);
	writeFileSync(join(folder, 'dashboard.jsx'), text);
	const contents = `
		import React from 'react';
		import { createRoot } from 'react-dom/client';
		import Dashboard, * as constants from './dashboard.jsx';
		window.constants = constants;
		createRoot(document.getElementById('root')).render(<Dashboard />);`;
	buildSync({
		stdin: { contents, loader: 'jsx', resolveDir: folder },
		bundle: true,
		nodePaths: [join(__dirname, '../../node_modules')],
		outfile: join(folder, 'app.js'),
	});
	const html = '<meta charset="utf-8"><div id="root"></div><script src="app.js"></script>';
	const opened = await openHtml(html, options);
	await opened.page.waitForSelector('h1');
	return opened;
}

const openEmail = async (dashboard, options) =>
	openHtml((await rendered({ ...dashboard, charts: [] }, 'email'))['email.html'].text, options);
const textOf = ({ page }) => page.innerText('body');
const PHONE = { viewport: { width: 390, height: 800 } };

test('the React file compiles and draws', async () => {
	const { page, errors } = await openReact(sampleDashboard());
	const trend = page.locator('section', { hasText: 'Revenue over time' });
	expect(await trend.locator('circle').count()).toBe(18);
	await trend.locator('rect').first().hover();
	await trend.getByText('Jan 2024: €50,000').waitFor();
	const share = page.locator('section', { hasText: 'Share by Region' });
	expect(await share.locator('circle').count()).toBe(5);
	expect(await share.innerText()).toMatch(/North\s+40%/);
	expect(errors).toEqual([]);
});

describe.each([
	['the React file', openReact],
	['the e-mail', openEmail],
])('%s', (_name, show) => {
	test('keeps hostile text as text, within the width of a phone', async () => {
		const dashboard = hostileDashboard();
		dashboard.kpis[1].display = 'W'.repeat(60);
		const { page, errors } = await show(dashboard, PHONE);
		expect(await page.innerText('h1')).toBe(HOSTILE);
		expect(await page.locator('img').count()).toBe(0);
		expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
		expect(errors).toEqual([]);
	});

	test('says when there are no rows', async () => {
		const opened = await show(emptyDashboard());
		expect(await textOf(opened)).toContain('No rows came.');
		expect(opened.errors).toEqual([]);
	});
});

test('the KPIs are the same in every format', async () => {
	// 1 + 2 + … + 240 is 28,920.
	const orders = Array.from({ length: 240 }, (_, at) => ({
		date: new Date(Date.UTC(2025, 0, 1 + at)).toISOString().slice(0, 10),
		region: ['North', 'South', 'East'][at % 3],
		revenue: (at + 1) * 10,
	}));
	const dashboard = await buildDashboard(await readTable(orders), { currency: 'USD' });
	const { kpis } = JSON.parse((await rendered(dashboard, 'json'))['dashboard.json'].text);
	expect(kpis[0]).toMatchObject({ value: 289_200, display: '$289,200' });
	expect(kpis.length).toBeGreaterThan(2);

	const react = await openReact(dashboard);
	expect(await react.page.evaluate(() => window.constants.KPI_DATA)).toEqual(kpis);
	const email = await rendered(dashboard, 'email');
	const texts = [
		await textOf(react),
		await textOf(await openHtml((await rendered(dashboard, 'html'))['dashboard.html'].text)),
		await textOf(await openEmail(dashboard)),
		email['email.txt'].text,
		email['summary.md'].text,
		poppler('pdftotext', (await rendered(dashboard, 'pdf'))['report.pdf'].data, '-raw'),
	];
	// Each figure must follow its own label, with only layout between them.
	const bare = (text) => text.replace(/[\s:*▲▼]/g, '').toLowerCase();
	for (const text of texts) {
		for (const { label, display } of kpis) expect(bare(text)).toContain(bare(label + display));
	}
});
