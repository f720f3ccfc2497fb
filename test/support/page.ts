import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildDashboard } from '../../core/data/dashboard';
import { renderHtml } from '../../core/data/render/html';
import { readTable } from '../../core/data/table';
import { useBrowser } from './browser';

/** As n8n serves HTML from a webhook: the origin is opaque, and storage throws. */
const SANDBOX = 'sandbox allow-downloads allow-forms allow-modals allow-popups allow-scripts';

export const REGIONS = ['North', 'South', 'East', 'West'];
export const PRODUCTS = ['Anvil', 'Bellows', 'Chisel', 'Drill', 'Easel', 'File', 'Gauge', 'Hammer'];

/** A year of orders, the same every time. Amounts are whole, so that sums are exact. */
export function orders(count = 600) {
	let seed = 7;
	const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
	return Array.from({ length: count }, (_, index) => {
		const product = below(PRODUCTS.length);
		const day = Math.floor((index * 365) / count);
		return {
			Date: new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10),
			Region: REGIONS[Math.min(below(5), 3)],
			Product: PRODUCTS[product],
			Revenue: 20 + below(90) * (product + 1) + day,
			Profit: below(120) - 40,
		};
	});
}

export async function dashboardOf(rows, options = {}) {
	return buildDashboard(await readTable(rows), options);
}

/** Opens a dashboard's page in Chromium, served from loopback under n8n's sandbox. */
export function usePages() {
	const open = useBrowser();
	const files: Buffer[] = [];
	const opened: Awaited<ReturnType<typeof open>>[] = [];
	let server: Server;
	beforeAll(async () => {
		server = createServer((request, response) => {
			response.setHeader('Content-Type', 'text/html');
			response.setHeader('Content-Security-Policy', SANDBOX);
			response.end(files[Number(request.url?.slice(1))]);
		});
		await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
	});
	afterEach(async () => {
		const finished = opened.splice(0);
		await Promise.all(finished.map(({ page }) => page.close()));
		expect(finished.flatMap(({ errors, requests }) => [...errors, ...requests])).toEqual([]);
	});
	afterAll(() => {
		server.closeAllConnections();
		server.close();
	});

	return async function openPage(dashboard, options = {}) {
		const index = files.push(renderHtml(dashboard)[0].data) - 1;
		const { port } = server.address() as AddressInfo;
		const result = await open(`http://127.0.0.1:${port}/${index}`, options);
		opened.push(result);
		return result.page;
	};
}

export const tableText = (table) =>
	table
		.locator('tbody tr')
		.evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

export async function downloaded(page, card) {
	const [download] = await Promise.all([
		page.waitForEvent('download'),
		card.getByRole('button', { name: /^Download CSV/ }).click(),
	]);
	const chunks = await (await download.createReadStream()).toArray();
	return { name: download.suggestedFilename(), text: Buffer.concat(chunks).toString('utf8') };
}
