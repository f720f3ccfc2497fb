import { PNG } from 'pngjs';
import { rendered } from '../../../support/rendered';
import {
	emptyDashboard,
	HOSTILE,
	hostileDashboard,
	SAMPLE_LOGO,
	sampleDashboard,
} from '../../../support/sample-dashboard';

const withoutCharts = (meta, dashboard = sampleDashboard()) =>
	rendered({ ...dashboard, charts: [], meta: { ...dashboard.meta, ...meta } }, 'email');
const subjectOf = (files) => JSON.parse(files['email.json'].text).subject;

test('every image is a PNG that the body shows by cid', async () => {
	const dashboard = sampleDashboard();
	dashboard.meta.brand.logo = SAMPLE_LOGO;
	const files = await rendered(dashboard, 'email');
	const { inline } = JSON.parse(files['email.json'].text);
	const cids = ['logo', 'chart_1', 'chart_2', 'chart_3', 'chart_4'];
	expect(inline).toEqual(cids.map((cid) => ({ cid, fileName: `${cid}.png` })));
	const sources = [...files['email.html'].text.matchAll(/src="([^"]*)"/g)].map((match) => match[1]);
	expect(sources).toEqual(cids.map((cid) => `cid:${cid}`));

	const { data, width, height } = PNG.sync.read(files['logo.png'].data);
	const inCircle = 4 * (width * (height / 2) + Math.round(width / 6));
	expect([...data.subarray(inCircle, inCircle + 4)]).toEqual([0x7a, 0x1f, 0x5c, 255]);
});

test('the body uses nothing that Gmail or Outlook drops', async () => {
	const { text } = (await withoutCharts({ brand: { accent: '#7a1f5c' } }))['email.html'];
	expect(text).not.toMatch(/<style|<link|<script|<svg|class=|data:|display:(flex|grid)|position:/);
	expect(text).toContain('#7a1f5c');
});

test.each(['data:image/png;base64,AAAA', '/etc/hostname'])(
	'the logo %s is left out with a warning',
	async (logo) => {
		const files = await withoutCharts({ brand: { logo } });
		expect(files['email.html'].text).not.toContain('cid:');
		expect(files['email.html'].warnings).toEqual([expect.stringContaining('logo')]);
	},
);

test('the subject gives the headline, on one line, and never a part of a figure', async () => {
	expect(subjectOf(await withoutCharts({}))).toBe(
		'Sales report, Jan 2024 – Jun 2025: Total Revenue €1M',
	);
	expect(subjectOf(await withoutCharts({ title: 'A\r\nBcc: b', period: null }))).toBe(
		'A Bcc: b: Total Revenue €1M',
	);
	const title = 'x'.repeat(103);
	expect(subjectOf(await withoutCharts({ title, period: null }))).toBe(title);
});

test('the plain text says all that the body does', async () => {
	expect((await withoutCharts({}))['email.txt'].text).toBe(`Sales report
Jan 2024 – Jun 2025 · 1,000 orders
June 2025 is not over yet.

Total Revenue: €1M (-4.2%, May 2025 vs Apr 2025)
Orders: 1,000
Top Region: North (€400,000)

Revenue came to €1M from 1,000 orders.

Findings
- North brings 40%.

Needs attention
- Spread the risk: Grow the others.

About the data
- Data quality A · 96/100
- 3 rows have no date.
`);
});

test.each([
	['<!channel> & co', '*&lt;!channel&gt; &amp; co*'],
	['a *b* _c_ ~d~ call_duration', '*a `*b*` `_c_` `~d~` call_duration*'],
	['[here](javascript:x) @everyone', '*`[here](javascript:x)` `@everyone`*'],
	['`x`\n# y', "*`'x'` `#` y*"],
])('the Markdown keeps %j as text', async (title, line) => {
	const { text } = (await withoutCharts({ title }))['summary.md'];
	expect(text.split('\n')[0].trimEnd()).toBe(line);
});

test('a growth figure is said once, and an amount that equals its change is no growth', async () => {
	const dashboard = sampleDashboard();
	const [total] = dashboard.kpis;
	dashboard.kpis = [
		{ ...total, label: 'Growth', format: { kind: 'percent' }, display: '-4.2%' },
		{ ...total, label: 'Refunds', display: '-€5', change: { ...total.change, display: '-€5' } },
	];
	expect((await withoutCharts({}, dashboard))['email.txt'].text).toContain(
		'Growth: -4.2% (May 2025 vs Apr 2025)\nRefunds: -€5 (-€5, May 2025 vs Apr 2025)',
	);
});

test('hostile text is unchanged in the plain text', async () => {
	const { text } = (await withoutCharts({}, hostileDashboard()))['email.txt'];
	expect(text.split('\n')[0]).toBe(HOSTILE);
});

test('with no rows, every part says so', async () => {
	const files = await rendered(emptyDashboard(), 'email');
	for (const name of ['email.html', 'email.txt', 'summary.md']) {
		expect(files[name].text).toContain('No rows came.');
	}
});
