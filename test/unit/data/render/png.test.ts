import { readFileSync } from 'node:fs';
import { GlobalFonts } from '@napi-rs/canvas';
import { Chart } from 'chart.js';
import { PNG } from 'pngjs';
import { rendered } from '../../../support/rendered';
import { hostileDashboard, sampleDashboard } from '../../../support/sample-dashboard';

function withCharts(count, dashboard = sampleDashboard()) {
	return { ...dashboard, charts: dashboard.charts.slice(0, count) };
}

test('each chart has a picture and an entry in the manifest', async () => {
	const dashboard = withCharts(2);
	const files = await rendered(dashboard, 'png');
	expect(Object.keys(files)).toEqual(['01-line.png', '02-bar-horizontal.png', 'manifest.json']);
	expect(PNG.sync.read(files['01-line.png'].data).width).toBe(1200);
	expect(JSON.parse(files['manifest.json'].text).generated[1]).toEqual({
		id: 'bar_horizontal',
		title: 'Revenue as bar_horizontal',
		type: 'bar_horizontal',
		spec: dashboard.charts[1].spec,
		rationale: 'Shows where revenue comes from.',
		file: '02-bar-horizontal.png',
	});
});

test('a failing chart is skipped with its reason, and fails no other', async () => {
	const dashboard = withCharts(3);
	dashboard.charts[1].type = 'radar';
	const unplanned = { id: 'x', title: 'X', type: 'donut', reason: 'Region has one value.' };
	const files = await rendered({ ...dashboard, skipped_charts: [unplanned] }, 'png');
	const { generated, skipped, summary } = JSON.parse(files['manifest.json'].text);
	expect(generated.map(({ id }) => id)).toEqual(['line', 'donut']);
	expect(skipped.map(({ reason }) => reason)).toEqual([
		'Region has one value.',
		'Drawing failed: "radar" is not a chart type',
	]);
	expect(summary).toEqual({ planned: 4, generated: 2, skipped: 2 });
	expect(files['manifest.json'].warnings).toEqual([expect.stringContaining('was left out')]);
});

test('no chart outlives its drawing, even one that fails half way', async () => {
	const dashboard = withCharts(2);
	// A line reads its categories' keys only as it labels its axis.
	dashboard.charts[0].categories[0].key = null;
	const files = await rendered(dashboard, 'png');
	expect(Object.keys(files)).toEqual(['01-bar-horizontal.png', 'manifest.json']);
	expect(Chart.instances).toEqual({});
});

test('hostile text is drawn, and never reaches a file name', async () => {
	const dashboard = withCharts(3, hostileDashboard());
	dashboard.charts[0].id = '../../etc/passwd';
	dashboard.charts[1].id = '売上';
	dashboard.charts[2].categories[0].label = 'nul\0 and\r\nbreak \ud800';
	expect(Object.keys(await rendered(dashboard, 'png'))).toEqual([
		'01-etc-passwd.png',
		'02-chart.png',
		'03-donut.png',
		'manifest.json',
	]);
});

test('the e-mail reuses a picture, until the chart or its look changes', async () => {
	const dashboard = withCharts(1);
	const picture = async () => (await rendered(dashboard, 'png'))['01-line.png'].data;
	const first = await picture();
	expect((await rendered(dashboard, 'email'))['chart_1.png'].data).toBe(first);
	dashboard.charts[0].title = 'Renamed';
	const renamed = await picture();
	expect(renamed.equals(first)).toBe(false);
	dashboard.meta.brand.accent = '#7a1f5c';
	expect((await picture()).equals(renamed)).toBe(false);
});

describe('fonts', () => {
	const titled = (title) => {
		const dashboard = withCharts(1);
		dashboard.charts[0].title = title;
		return dashboard;
	};
	const warningsOf = async (title, options) =>
		(await rendered(titled(title), 'png', options))['manifest.json'].warnings;

	/** A shipped font, changed so that it has a glyph for `character`, which no font has. */
	function fontWith(character) {
		const path = '@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf';
		const font = readFileSync(require.resolve(path));
		const cmap = font.readUInt32BE(font.indexOf('cmap') + 8);
		const point = character.codePointAt(0);
		// One Unicode subtable, of format 12, with one range that maps to glyph 40.
		const words = [0x00000001, 0x0003000a, 12, 0x000c0000, 28, 0, 1, point, point, 40];
		words.forEach((word, at) => font.writeUInt32BE(word, cmap + 4 * at));
		return font;
	}
	const UNASSIGNED = '\u{10fff0}';

	test('Latin, Greek, Cyrillic and currency signs need no other', async () => {
		expect(await warningsOf('Łódź Việt Ελλάδα Україна € £ ¥ ₹ ₽ ₺ ₴ ₩ ₪')).toBeUndefined();
	});

	test('a character that no font has gives a warning that says how to mend it', async () => {
		const [warning] = await warningsOf(`Sales ${UNASSIGNED}`);
		expect(warning).toContain(`: ${UNASSIGNED}. Supply a font file`);
	});

	test('a supplied font mends it, for that run alone', async () => {
		const before = GlobalFonts.families.length;
		expect(await warningsOf(UNASSIGNED, { fonts: [fontWith(UNASSIGNED)] })).toBeUndefined();
		expect(GlobalFonts.families).toHaveLength(before);
		expect(await warningsOf(UNASSIGNED)).toHaveLength(1);
	});
});
