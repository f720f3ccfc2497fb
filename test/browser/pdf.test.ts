import { poppler, rendered } from '../support/rendered';
import { named, sampleChart } from '../support/sample-charts';
import {
	emptyDashboard,
	HOSTILE,
	hostileDashboard,
	SAMPLE_LOGO,
	sampleDashboard,
} from '../support/sample-dashboard';

const pdfOf = async (dashboard, options) =>
	(await rendered(dashboard, 'pdf', options))['report.pdf'].data;
const textOf = (pdf) => poppler('pdftotext', pdf, '-raw');
const pagesOf = (pdf) => textOf(pdf).split('\f').slice(0, -1);
const numbered = (count, word) => Array.from({ length: count }, (_, at) => `${word}${at}.`);

test.each([
	[undefined, '595 x 842 pts (A4)'],
	['Letter', '612 x 792 pts (letter)'],
])('the paper %s is %s', async (paper, size) => {
	expect(poppler('pdfinfo', await pdfOf(emptyDashboard(), { paper }))).toContain(size);
});

test('charts are vectors, fonts are embedded subsets, and pages are numbered', async () => {
	const pdf = await pdfOf(sampleDashboard());
	const listed = (program, ...flags) =>
		poppler(program, pdf, ...flags)
			.trim()
			.split('\n')
			.slice(2);
	expect(listed('pdfimages', '-list')).toEqual([]);
	const embedded = expect.stringMatching(/\+NotoSans-.* yes yes yes/);
	expect(listed('pdffonts')).toEqual([embedded, embedded]);
	const pages = pagesOf(pdf);
	expect(pages.length).toBeGreaterThan(1);
	pages.forEach((page, at) => expect(page).toContain(`Page ${at + 1} of ${pages.length}`));
	expect(textOf(pdf)).toContain('€412K');
});

test('the logo is on the page', async () => {
	const dashboard = emptyDashboard();
	dashboard.meta.brand.logo = SAMPLE_LOGO;
	expect(poppler('pdfimages', await pdfOf(dashboard), '-list')).toMatch(/1 +0 image +528 +176/);
});

test('copied text is what was written', async () => {
	const summary = 'Office staff (A-1) at 12:30: +4% -5 Γειά σου Україна Łódź ₹€₽';
	expect(textOf(await pdfOf({ ...sampleDashboard(), charts: [], summary }))).toContain(summary);
});

test('hostile text stays text, in the metadata too', async () => {
	const pdf = await pdfOf(hostileDashboard());
	expect(textOf(pdf)).toContain(HOSTILE);
	expect(poppler('pdfinfo', pdf)).toContain(HOSTILE);
});

test('a chart that fails is left out, title and all', async () => {
	const dashboard = sampleDashboard();
	dashboard.charts[0].categories[0].key = null;
	const { data, warnings } = (await rendered(dashboard, 'pdf'))['report.pdf'];
	expect(textOf(data)).not.toContain('Revenue as line');
	expect(textOf(data)).toContain('Revenue as donut');
	expect(warnings).toEqual([expect.stringContaining('"Revenue as line" was left out')]);
});

test('a report that spills by a few lines is set tighter', async () => {
	// Each word fills most of a line, and a page at the usual size has room for fewer than 48.
	const summary = Array(48).fill('m'.repeat(50)).join(' ');
	const dashboard = {
		...sampleDashboard(),
		summary,
		kpis: [],
		charts: [],
		insights: [],
		recommendations: [],
	};
	const pages = pagesOf(await pdfOf(dashboard));
	expect(pages).toHaveLength(1);
	expect(pages[0].match(/m{50}/g)).toHaveLength(48);
});

describe.each(['A4', 'Letter'])('page breaks on %s', (paper) => {
	const [words, bars, cells] = [numbered(1500, 'w'), numbered(70, 'bar'), numbered(50, 'cell')];
	const dashboard = sampleDashboard();
	dashboard.summary = words.join(' ');
	dashboard.charts = [
		sampleChart('bar_horizontal', {
			categories: named(bars),
			series: [{ label: 'Revenue', values: bars.map((_, at) => at) }],
		}),
	];
	const columns = [{ name: 'run', label: 'Run name', format: { kind: 'text' } }];
	dashboard.tables = [
		{ title: 'Runs', columns, rows: cells.map((cell) => [cell]), total_rows: 80 },
	];
	let pdf;
	beforeAll(async () => {
		pdf = await pdfOf(dashboard, { paper });
	});

	test('lose nothing, and keep a chart whole', () => {
		const found = new Set(textOf(pdf).split(/\s+/));
		expect([...words, ...bars, ...cells].filter((word) => !found.has(word))).toEqual([]);
		expect(pagesOf(pdf).filter((page) => /bar\d/.test(page))).toHaveLength(1);
		expect(textOf(pdf)).toContain('Showing 50 of 80 rows.');
	});

	test("repeat a table's head", () => {
		const pages = pagesOf(pdf).filter((page) => /cell\d/.test(page));
		expect(pages.length).toBeGreaterThan(1);
		for (const page of pages) expect(page).toContain('Run name');
	});

	test('leave only the footer in the margins', () => {
		const [width, height] = paper === 'A4' ? [595, 842] : [612, 792];
		const boxes = poppler('pdftotext', pdf, '-bbox').matchAll(
			/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g,
		);
		const outside = [...boxes]
			.filter(([, x0, y0, x1, y1]) => x0 < 39 || y0 < 36 || x1 > width - 39 || y1 > height - 48)
			.map((box) => box[5]);
		expect(outside.join(' ')).toMatch(/^(Sales report Page \d+ of \d+ ?)+$/);
	});
});

test("each card's definition is listed", async () => {
	const dashboard = sampleDashboard();
	dashboard.kpis[0].definition = 'Profit divided by Sales.';
	expect(textOf(await pdfOf(dashboard))).toContain(
		`Definitions\n${dashboard.kpis[0].label}: Profit divided by Sales.`,
	);
});
