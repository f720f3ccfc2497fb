import { chromium, type Browser } from 'playwright-core';
import { findProgram } from '../../scripts/lib/system';

const OFFLINE_FLAGS = [
	'--disable-gpu',
	'--disable-quic',
	'--disable-background-networking',
	'--disable-component-update',
	'--disable-sync',
];

export const launchBrowser = () =>
	chromium.launch({ executablePath: findProgram('chromium'), args: OFFLINE_FLAGS });

/** Opens pages in one real browser, and records their errors and network requests. */
export function useBrowser() {
	let browser: Browser;
	beforeAll(async () => {
		browser = await launchBrowser();
	});
	afterAll(() => browser?.close());

	return async function open(url: string, options = {}) {
		const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
		const errors: string[] = [];
		const requests: string[] = [];
		page.on('pageerror', (error) => errors.push(error.message));
		page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
		page.on('request', (request) => {
			if (request.url() !== url && !/^(data|blob):/.test(request.url()))
				requests.push(request.url());
		});
		await page.goto(url);
		return { page, errors, requests };
	};
}
