// Each case runs in a process with a small heap, which a failure would abort.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { builtPath } from '../../../../core/common/assets';

/** The file is a start, a row written many times, and an end. */
async function profileInSmallHeap(parts) {
	const script = `
		const [start, row, count, end] = ${JSON.stringify(parts)};
		const bytes = Buffer.concat([
			Buffer.from(start, 'latin1'), Buffer.alloc(row.length * count, row), Buffer.from(end),
		]);
		require(${JSON.stringify(builtPath('core/data/pipeline/pool.js'))})
			.runInThread('profile', { bytes })
			.then(({ row_count }) => row_count, ({ code }) => code)
			.then((outcome) => process.stdout.write(String(outcome), () => process.exit()));`;
	const args = ['--max-old-space-size=64', '-e', script];
	return (await promisify(execFile)(process.execPath, args)).stdout;
}

const cell = (type, text) => `<Cell><Data ss:Type="${type}">${text}</Data></Cell>`;
const HTML_ROW = '<tr><td class="name">North</td><td class="figure">12.5</td></tr>';
const HTML_START = '<table><tr><th>Region<th>Sales';

test('HTML and XML are read in a heap not much larger than the file', async () => {
	expect(await profileInSmallHeap([HTML_START, HTML_ROW, 500_000, '</table>'])).toBe('500000');
	const xml = [
		`<Workbook ><Worksheet><Table><Row>${cell('String', 'Region')}${cell('String', 'Sales')}</Row>`,
		`<Row>${cell('String', 'North')}${cell('Number', 12.5)}</Row>`,
		300_000,
		'</Table></Worksheet></Workbook>',
	];
	expect(await profileInSmallHeap(xml)).toBe('300000');
});

test.each([
	['HTML past its limit', [HTML_START, HTML_ROW, 3_400_000, '</table>']],
	['a page of countless tables', ['<html>', '<table><tr><td>1</table>', 500_000, '']],
	['a comment that never ends', [`${HTML_START}<!--`, 'x', 60_000_000, '']],
	['one JSON value that would not fit', ['{"data":[', '{"a":1.5,"b":[]},', 3_000_000, '{}]}']],
	['an XLS file that would not fit', ['\xd0\xcf\x11\xe0', 'x', 30_000_000, '']],
])('%s is refused, and the process lives', async (_, parts) => {
	expect(await profileInSmallHeap(parts)).toBe('too_large');
});
