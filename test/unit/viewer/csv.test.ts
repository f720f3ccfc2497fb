import Papa from 'papaparse';
import { translatorFor } from '../../../core/data/language';
import { toCsv } from '../../../viewer/csv';

const table = (rows, format = { kind: 'text' }, label = 'Value') => ({
	title: 'Table',
	columns: [{ name: label, label, format }],
	rows: rows.map((value) => [value]),
	total_rows: rows.length,
});
const lines = (...args) =>
	Papa.parse(toCsv(table(...args), translatorFor()))
		.data.slice(0, -1)
		.flat();

describe('a CSV download', () => {
	test.each(['=SUM(A1)', '+1+1', '-1+1', '@SUM(A1)', '\t=1', '\r=1', '  =1', '＝1', '-cmd|x'])(
		'makes %j inert, in a cell and in a header',
		(text) => expect(lines([text], { kind: 'text' }, text)).toEqual([`'${text}`, `'${text}`]),
	);

	test.each(['a,b', 'say "no"', 'two\nlines', 'a;b', '東京', '-5', '-1,200.50', 'a=b'])(
		'leaves %j as it is',
		(text) => expect(lines([text])).toEqual(['Value', text]),
	);

	test('writes figures whole, and nothing for an empty cell', () => {
		const csv = toCsv(
			table([-1234.5678, null, 0], { kind: 'money', currency: 'EUR' }),
			translatorFor(),
		);
		expect(csv).toBe('\ufeffValue\r\n-1234.5678\r\n\r\n0\r\n');
	});

	test('names the unit of a duration, and writes a time of day as on a clock', () => {
		expect(lines([1500], { kind: 'duration', scale: 0.001 })).toEqual(['Value (ms)', '1500']);
		expect(lines([34_200], { kind: 'time_of_day' })).toEqual(['Value', '09:30']);
	});
});
