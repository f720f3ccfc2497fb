import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { readTable } from '../../../../core/data/table';
import { read } from './support';

const circular = {};
Object.assign(circular, { circular });

test.each([
	['an empty file', '', /empty/, 'empty_file'],
	['separators alone', ',,\n,,\n', /empty/, 'empty_file'],
	['a PDF', '%PDF-1.7\n1 0 obj', /a PDF/, 'unsupported_format'],
	['a picture', Buffer.from('89504e470d0a1a0a', 'hex'), /a picture/, 'unsupported_format'],
	['an archive', gzipSync(gzipSync('a,b\n1,2')), /compressed archive/, 'unsupported_format'],
	[
		'other binary data',
		Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 37) % 256)),
		/binary/,
		'unsupported_format',
	],
	[
		'a sign-in page',
		'<!DOCTYPE html><html><body>Sign in</body></html>',
		/web page/,
		'unsupported_format',
	],
	['cut-off JSON', '[{"a":1},{"a":', /cut off in record 2/, 'invalid_json'],
	['a broken line of JSON', '{"a":1}\n{"a":oops}\n', /Record 2/, 'invalid_json'],
	['too many columns', 'a,'.repeat(20_000), /16,384 columns/, 'too_large'],
])('%s', async (_, content, message, code) => {
	await expect(read(content)).rejects.toMatchObject({
		code,
		message: expect.stringMatching(message),
		advice: expect.any(String),
	});
});

test.each([
	['a path', 'sales.csv'],
	['nothing', undefined],
	['a circular item', [circular]],
	['a stream of objects', Readable.from([{ a: 1 }])],
])('%s as input', async (_, input) => {
	await expect(readTable(input)).rejects.toMatchObject({ code: 'invalid_input' });
});

test.each([
	{ decimal: 'comma' },
	{ dateOrder: 'DMY?' },
	{ encoding: 'klingon' },
	{ timeZone: 'Mars/Base' },
	{ delimiter: '::' },
	{ headerRow: -1 },
	{ headerRow: 9 },
	{ missingValues: 'x' },
	{ columns: [{ name: 'a', kind: 'money' }] },
	{ columns: [{ kind: 'text' }] },
])('the option %j', async (options) => {
	await expect(read('a,b\n1,2', options)).rejects.toMatchObject({ code: 'invalid_option' });
});

test('a choice for a column that is not there', async () => {
	const reading = read('amount,b\n1,2', { columns: [{ name: 'amuont', kind: 'text' }] });
	await expect(reading).rejects.toMatchObject({
		code: 'column_not_found',
		advice: expect.stringContaining('"amount"'),
	});
});

test('blank options are not set', async () => {
	expect(
		(await read('a,b\n1,2', { sheet: '', decimal: undefined, encoding: '', headerRow: null }))
			.rowCount,
	).toBe(1);
});

test('a refused stream is closed', async () => {
	const stream = new PassThrough();
	stream.write(`%PDF-${' '.repeat(100_000)}`);
	await expect(readTable(stream)).rejects.toThrow('PDF');
	expect(stream.destroyed).toBe(true);
});

describe('cancelling', () => {
	const reason = new Error('cancelled');

	test.each([
		[
			'a large buffer, which lets other work run',
			() => Buffer.from(`a,b\n${'x,1\n'.repeat(5_000_000)}`),
		],
		['a stream that has stalled', () => new PassThrough()],
	])('%s', async (_, input) => {
		const controller = new AbortController();
		const reading = readTable(input(), { signal: controller.signal });
		setImmediate(() => controller.abort(reason));
		await expect(reading).rejects.toBe(reason);
	});
});
