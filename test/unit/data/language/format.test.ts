import { formatValue } from '../../../../core/data/language/format';
import { dashboardOf, days, SALES } from '../dashboard/support';

const USD = { kind: 'money', currency: 'USD' };

test.each([
	[118_726_350.26, USD, 'en-US', ['$119M', '$118.7M', '$118,726,350.26']],
	[-1234.5, USD, 'en-US', ['-$1.23K', '-$1,235', '-$1,234.50']],
	[19.9, { kind: 'money', currency: 'kr' }, 'sv-SE', ['19,90 kr', '19,90 kr', '19,90 kr']],
	[12_345, { kind: 'money', currency: 'EUR' }, 'de-DE', ['12.345 €', '12.345 €', '12.345,00 €']],
	[-0, { kind: 'number' }, 'en-US', ['0', '0', '0']],
	[
		0.000_123_456,
		{ kind: 'number', unit: 'kg' },
		'en-US',
		['0.000123 kg', '0.000123 kg', '0.0001235 kg'],
	],
	[0.9997, { kind: 'percent' }, 'en-US', ['99.97%', '99.97%', '99.97%']],
	[72.94, { kind: 'percent', scale: 0.01 }, 'en-US', ['72.9%', '72.9%', '72.94%']],
	[4210, { kind: 'duration', scale: 0.001 }, 'en-US', ['4.2 s', '4.2 s', '4.21 s']],
	[8640, { kind: 'duration' }, 'en-US', ['2.4 h', '2.4 h', '2.4 h']],
	[288_000, { kind: 'duration', unit: 'h' }, 'en-US', ['80 h', '80 h', '80 h']],
	[34_200, { kind: 'time_of_day' }, 'en-US', ['09:30', '09:30', '09:30']],
	['2025-03-04', { kind: 'date' }, 'en-GB', ['4 Mar 2025', '4 Mar 2025', '4 Mar 2025']],
	[null, USD, 'en-US', ['–', '–', '–']],
])('%s as %j in %s', (value, format, locale, expected) => {
	const texts = ['compact', 'rounded', 'exact'].map((style) =>
		formatValue(value, format, locale, style),
	);
	expect(texts.map((text) => text.replaceAll('\u00a0', ' '))).toEqual(expected);
});

describe('options', () => {
	const rows = days('2025-01-01', '2025-12-31').map((date) => ({ date, amount: 10 }));

	test('set the title, colour, locale, currency and number of details', async () => {
		const main = { ...SALES, format: { kind: 'money' } };
		const options = {
			title: ' Q ',
			accent: '0AF',
			locale: 'de_DE',
			currency: 'eur',
			detailRows: 2,
		};
		const { meta, kpis, details } = await dashboardOf(rows, { main }, options);
		expect(meta).toMatchObject({ title: 'Q', locale: 'de-DE', brand: { accent: '#00aaff' } });
		expect(kpis[0].display).toBe('3.650\u00a0€');
		expect(details).toMatchObject({
			rows: [
				['2025-12-31', 10],
				['2025-12-30', 10],
			],
			total_rows: 365,
		});
	});

	test('never relabel dollars as euros', async () => {
		const { kpis, meta } = await dashboardOf(rows, {}, { currency: 'EUR' });
		expect(kpis[0].display).toBe('$3,650');
		expect(meta.warnings).toEqual([expect.stringContaining('not converted to EUR')]);
	});

	test.each([
		[{ accent: 'red;}' }, 'accent colour'],
		[{ locale: 'not a locale' }, 'locale'],
		[{ currency: '<b>' }, 'currency'],
		[{ logo: 'logo.png' }, 'logo'],
		[{ detailRows: -1 }, 'number of detail rows'],
	])('refuse %j', async (options, name) => {
		await expect(dashboardOf(rows, {}, options)).rejects.toThrow(`is not a valid ${name}`);
	});
});
