import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from '@napi-rs/canvas';

import { chain, manualTrigger, node } from '../../support/workflows';
import { code, giving, link, reading, tracing } from './harness';

/** The second item lacks both the field and the file that are converted. */
const MIXED = code(
	'Input',
	`const file = (text, name) => this.helpers.prepareBinaryData(Buffer.from(text), name);
	return [
		{ json: { id: 1, doc: { text: 'Zoë', b64: 'aGk=' } }, binary: { data: await file('\\uFEFF{"é":1}', 'a.json'), other: await file('x', 'x.txt') } },
		{ json: { id: 2 } },
	];`,
);

const TO_JSON = {
	'all data': {},
	'all data, keeping the file': { options: { keepSource: true } },
	text: { setAllData: false, destinationKey: 'file.text' },
	'text with its mark': { setAllData: false, options: { encoding: 'utf8', stripBOM: false } },
	'another encoding': { setAllData: false, options: { encoding: 'latin1' } },
	'parsed text': { setAllData: false, options: { jsonParse: true, keepSource: true } },
	base64: { setAllData: false, options: { keepAsBase64: true } },
};

const field = (sourceKey, options) => ({ convertAllData: false, sourceKey, options });
const TO_FILE = {
	'all data': {},
	'all data, named and kept': {
		destinationKey: 'made',
		options: { keepSource: true, fileName: '=no {{ $json.id }}{{ $json.none }}.json' },
	},
	'a name that only an expression can make': {
		options: { fileName: "={{ 'My File'.toSnakeCase() }}{{ $json.id }}" },
	},
	'a field as JSON': field('doc.text', {}),
	'raw text': field('doc.text', { useRawData: true }),
	'a raw object': field('doc', { useRawData: true }),
	'raw text with a mark': field('doc.text', {
		useRawData: true,
		encoding: 'utf8',
		addBOM: true,
		mimeType: 'text/csv',
	}),
	'another encoding': field('doc.text', { useRawData: true, encoding: 'ucs2', fileName: 'a.txt' }),
	base64: field('doc.b64', { dataIsBase64: true, keepSource: true }),
};

export function fileTests(n8n, { same, sameAt, sameInBranches, upgraded }) {
	const path = (name) => join(n8n.files, name);
	const read = (name, rest?) => node('Old', 'readBinaryFile', 1, { filePath: path(name) }, rest);
	beforeAll(() => {
		writeFileSync(path('1.txt'), 'one');
		writeFileSync(path('2.txt'), 'two');
		writeFileSync(path('copy (1).json'), '\uFEFF{"é":1}');
		const pdf = new PDFDocument();
		pdf.beginPage(200, 200).fillRect(0, 0, 10, 10);
		pdf.endPage();
		writeFileSync(path('a.pdf'), pdf.close());
	});

	const moves = (modes, mode) =>
		Object.entries<object>(modes).flatMap(([name, parameters]) =>
			[1, 1.1].map((version) =>
				node(`${name} ${version}`, 'moveBinaryData', version, { mode, ...parameters }),
			),
		);
	test('a file to JSON', () => sameInBranches([MIXED], moves(TO_JSON, 'binaryToJson'), tracing()));
	test('a file that was just read to JSON', () =>
		sameInBranches([giving([{ id: 1 }]), read('copy (1).json')], moves(TO_JSON, 'binaryToJson')));
	test('JSON to a file', () => sameInBranches([MIXED], moves(TO_FILE, 'jsonToBinary')));

	test("Read Binary File keeps the item's fields and files, and its path can still be read", async () => {
		const parameters = { filePath: `=${path('{{ $json.id }}.txt')}`, dataPropertyName: 'read' };
		const fields = {
			id: '={{ $node["Old"].json.id }}',
			path: '={{ $node["Old"].parameter["filePath"] }}',
		};
		const items = await same(MIXED, node('Old', 'readBinaryFile', 1, parameters), reading(fields), {
			...tracing(),
			name: 'Trace',
		});
		expect(items[1]).toMatchObject({ id: 2, origin: 2 });
	});

	test('Read Binary File with two sources and an error output', () => {
		const old = node(
			'Old',
			'readBinaryFile',
			1,
			{ filePath: `=${path('{{ $json.id }}.txt')}` },
			{ onError: 'continueErrorOutput' },
		);
		const workflow = chain(
			manualTrigger(),
			giving([{ id: 1 }, { id: 9 }]),
			old,
			node('Out', 'noOp', 1),
		);
		workflow.nodes.push(giving([{ id: 2 }], 'Other'), code('Failed', 'return [{ id: $json.id }];'));
		workflow.connections.Start.main[0].push(link('Other'));
		workflow.connections.Other = { main: [[link('Old')]] };
		workflow.connections.Old.main.push([link('Failed')]);
		return sameAt(workflow, ['Out', 'Failed']);
	});

	test('Read Binary Files reads once, however many items come', async () => {
		const parameters = { fileSelector: path('[12].txt'), dataPropertyName: 'read' };
		expect(await same(MIXED, node('Old', 'readBinaryFiles', 1, parameters))).toHaveLength(2);
	});

	test.each([{}, { append: true }])('Write Binary File with %j', async (options) => {
		const parameters = { fileName: path('written'), options };
		const workflow = chain(
			manualTrigger(),
			giving([{ id: 1 }]),
			read('1.txt'),
			node('Write', 'writeBinaryFile', 1, parameters),
		);
		const results = [];
		for (const each of [workflow, upgraded(workflow)]) {
			writeFileSync(path('written'), 'zero ');
			const [{ json }] = (await n8n.run(each, 'Start')).output('Write');
			results.push([json, readFileSync(path('written'), 'utf8')]);
		}
		expect(results[0][1]).toBe('append' in options ? 'zero one' : 'one');
		expect(results[1]).toEqual(results[0]);
	});

	test.each([{}, { encrypted: true, password: 'secret' }])(
		'Read PDF with %j',
		async (parameters) => {
			const [item] = await same(
				giving([{ id: 1 }]),
				read('a.pdf'),
				node('PDF', 'readPDF', 1, parameters),
			);
			expect(item.numpages).toBe(1);
		},
	);

	test.each([false, true])('iCalendar, all day: %s', async (allDay) => {
		const additionalFields = { uid: 'a', fileName: 'visit.ics', location: 'Oslo' };
		const parameters = {
			title: '={{ $json.id }} visit',
			start: '2030-01-02T10:00:00Z',
			end: '2030-01-02T11:00:00Z',
			allDay,
			additionalFields,
		};
		// A calendar states the second in which it was made.
		const text = `const text = String(await this.helpers.getBinaryDataBuffer(0, 'data'));
			return [{ name: items[0].binary.data.fileName, text: text.replace(/DTSTAMP.*/, '') }];`;
		const [item] = await same(
			giving([{ id: 1 }]),
			node('Old', 'iCal', 1, parameters),
			code('Text', text),
		);
		expect(item.text).toContain('SUMMARY:1 visit');
	});
}
