import { execFileSync } from 'node:child_process';
import { builtPath } from '../../../../core/common/assets';
import { renderDashboard } from '../../../../core/data/render';
import { dashboardConstants } from '../../../../core/data/render/constants';
import { FORMATS } from '../../../../core/data/render/types';
import { rendered } from '../../../support/rendered';
import { named } from '../../../support/sample-charts';
import { emptyDashboard, sampleDashboard } from '../../../support/sample-dashboard';

describe.each(FORMATS)('%s', (format) => {
	test('names neither n8n nor this package', async () => {
		const dashboard = sampleDashboard();
		dashboard.charts.length = 1;
		const files = await renderDashboard(dashboard, format);
		expect(files.length).toBeGreaterThan(0);
		// Compressed bytes can spell three letters by chance; in text they stand as a word.
		const names = /clearsight|[ "(]n8n[ ")-]/gi;
		expect(files.flatMap(({ data }) => data.toString().match(names) ?? [])).toEqual([]);
	});

	test('has something to show for a table with no rows', async () => {
		const files = await renderDashboard(emptyDashboard(), format);
		expect(files[0].data.length).toBeGreaterThan(50);
		expect(files.flatMap((file) => file.warnings ?? [])).toEqual([]);
	});
});

test.each([
	[sampleDashboard(), 'docx', {}, 'unknown_format'],
	[sampleDashboard(), 'constructor', {}, 'unknown_format'],
	[sampleDashboard(), 'pdf', { paper: 'A3' }, 'unknown_paper'],
	[sampleDashboard(), 'png', { fonts: [Buffer.from('no font')] }, 'invalid_font'],
	[{ rows: [] }, 'json', {}, 'invalid_dashboard'],
])('bad input gets a clear error (%#)', async (dashboard, format, options, code) => {
	await expect(renderDashboard(dashboard, format, options)).rejects.toMatchObject({ code });
});

test('the canvas library loads only for a format that draws', () => {
	const script = `
		const { renderDashboard } = require(${JSON.stringify(builtPath('core/data/render'))});
		const dashboard = JSON.parse(fs.readFileSync(0, 'utf8'));
		(async () => {
			for (const format of ['json', 'jsx', 'html', 'png']) {
				await renderDashboard(dashboard, format);
				console.log(format, Object.keys(require.cache).some((path) => path.includes('napi-rs')));
			}
		})();`;
	const input = JSON.stringify(emptyDashboard());
	const output = execFileSync(process.execPath, ['-e', script], { input, encoding: 'utf8' });
	expect(output).toBe('json false\njsx false\nhtml false\npng true\n');
});

describe('JSON', () => {
	test('is the dashboard', async () => {
		const files = await rendered(sampleDashboard(), 'json');
		expect(Object.keys(files)).toEqual(['dashboard.json']);
		expect(JSON.parse(files['dashboard.json'].text)).toEqual(sampleDashboard());
	});

	test('has the nine constants on request', async () => {
		const files = await rendered(sampleDashboard(), 'json', { constants: true });
		expect(Object.keys(JSON.parse(files['constants.json'].text)).join(' ')).toBe(
			'KPI_DATA TREND_DATA TOP_ITEMS ITEM_SHARE DIMENSIONS RECOMMENDATIONS ROLES META DATA_QUALITY',
		);
	});
});

describe('the constants', () => {
	function constantsOf(values, total) {
		const items = named([...'ABCDEFG', 'Other']).map((category, at) => ({
			...category,
			value: values[at],
			share: total ? values[at] / total : null,
			rows: 1,
		}));
		const breakdowns = [{ dimension: 'region', label: 'Region', items }];
		return dashboardConstants({ ...sampleDashboard(), breakdowns });
	}
	const pairs = (items, field) => items.map((item) => `${item.label} ${item[field]}`).join(', ');

	test('rank the leaders, and put the tail of the shares together', () => {
		const { TOP_ITEMS, ITEM_SHARE } = constantsOf([5, 30, 20, 15, 10, 4, 1, 15], 100);
		expect(pairs(TOP_ITEMS, 'display')).toBe('B €30, C €20, D €15, E €10, A €5, F €4, G €1');
		expect(pairs(ITEM_SHARE, 'share_display')).toBe('B 30%, C 20%, D 15%, E 10%, A 5%, Other 20%');
	});

	test('have no shares of averages, or of a total with losses in it', () => {
		expect(constantsOf([1, 2, 3, 4, 5, 6, 7, 8], null).ITEM_SHARE).toEqual([]);
		expect(constantsOf([9, 2, 3, 4, 5, 6, -7, 8], 30).ITEM_SHARE).toEqual([]);
	});
});
