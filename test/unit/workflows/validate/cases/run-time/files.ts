import { ai, node, OWN_URL, setFields } from '../../build';
import type { Cases } from '../types';
import {
	ada,
	chain,
	gather,
	graph,
	http,
	isNamed,
	js,
	jsForEach,
	loop,
	merge,
	reads,
	rows,
	split,
	telegram,
} from './parts';

const file = (binaryPropertyName = 'data') =>
	node('File', 'convertToFile', 1.1, { binaryPropertyName });
const extract = (binaryPropertyName = 'data', name = 'It', options = {}) =>
	node(name, 'extractFromFile', 1, { operation: 'text', binaryPropertyName, options });
const through = (between, last = extract()) =>
	graph(`Start>Data>File>${between.name}>It`, ada, file(), between, last);
const zip = (name, parameters = {}) =>
	node(name, 'compression', 1.1, { operation: 'compress', fileName: 'a.zip', ...parameters });
const unzip = node('Unzip', 'compression', 1.1);
const download = (outputPropertyName) =>
	http('Get', {
		url: `${OWN_URL}/healthz`,
		options: { response: { response: { responseFormat: 'file', outputPropertyName } } },
	});
const hash = (name) => node(name, 'crypto', 1, { binaryData: true });
const sendFile = telegram('It', { operation: 'sendDocument', binaryData: true });
const mail = (options) => node('Mail', 'gmailTrigger', 1.2, { simple: false, options });
const form = node('Form', 'formTrigger', 2.2, {
	formTitle: 'Apply',
	formFields: { values: [{ fieldLabel: 'Your CV', fieldType: 'file' }] },
});
const NO_FILE = { fails: /binary (file|field)/ };
const dropped = (between, says = `"${between.name}" does not hand it on`) => ({
	workflow: through(between),
	says,
	n8n: NO_FILE,
});

export const files: Cases = {
	'missing-file': {
		valid: {
			'Edit Fields with other fields': through(
				setFields('Edit', { a: '1' }, { includeOtherFields: true }),
			),
			'Edit Fields 2': through(node('Edit', 'set', 2)),
			'a Wait': through(node('Pause', 'wait', 1.1, { amount: 0.01 })),
			'Rename Keys': through(node('Rename', 'renameKeys', 1)),
			'an Aggregate with binaries': through(gather({ includeBinaries: true })),
			'a hash of a field': through(node('Hash', 'crypto', 1, { value: 'a' })),
			'code that changes its items': through(
				js('Edit', 'for (const item of $input.all()) item.json.a = 1;\nreturn $input.all();'),
			),
			'code that fetches it back': graph(
				'Start>Data>File>Edit>Back>It',
				ada,
				file(),
				setFields('Edit', { a: '1' }),
				jsForEach('Back', "return { json: $json, binary: $('File').item.binary };"),
				extract(),
			),
			'code that renames it': through(
				jsForEach(
					'Edit',
					'return { json: {}, binary: { cv: $binary.data && $input.item.binary.data } };',
				),
				extract('cv'),
			),
			'a Merge that brings it back': graph(
				'Start>Data>File>Edit>Merge>It File>Merge:1',
				ada,
				file(),
				setFields('Edit', { a: '1' }),
				merge({ mode: 'combine', combineBy: 'combineByPosition' }),
				extract(),
			),
			'a source that is kept': through(extract('data', 'Read', { keepSource: 'both' })),
			'a second download': through(download('other')),
			'an unpacked file': graph(
				'Start>Data>File>Zip>Unzip>It',
				ada,
				file(),
				zip('Zip'),
				unzip,
				extract('file_0'),
			),
			'a loop': graph('Start>Data>File>Each.1>It>Each', ada, file(), loop('Each'), extract()),
			'an attachment': graph(
				'Mail>It',
				mail({ downloadAttachments: true }),
				extract('attachment_0'),
			),
			'an upload to a form': graph('Form>It', form, extract('Your_CV')),
			'an upload to a webhook': graph(
				'Hook>It',
				node('Hook', 'webhook', 2, { httpMethod: 'POST', path: 'a' }),
				extract('scan'),
			),
			'a download from an app': graph(
				'Start>Get>It',
				node('Get', 'googleDrive', 3, { operation: 'download' }),
				extract(),
			),
		},
		invalid: {
			'Edit Fields': dropped(setFields('Edit', { a: '1' }), 'Include Other Input Fields'),
			'Edit Fields 3.3 with other fields': dropped(
				node('Edit', 'set', 3.3, { includeOtherFields: true }),
			),
			'Edit Fields 2 that keeps only its own': dropped(
				node('Edit', 'set', 2, { keepOnlySet: true }),
			),
			'code for each item': dropped(
				jsForEach('Edit', 'return { ...$json, size: $binary.data.fileSize };'),
			),
			'code that maps': dropped(
				js(
					'Edit',
					'return items.map((item) => ({ json: { ...item.json, name: item.binary.data.fileName } }));',
				),
			),
			Aggregate: dropped(gather()),
			'Date & Time': dropped(node('Date', 'dateTime', 2)),
			Markdown: dropped(node('Text', 'markdown', 1, { html: '<b>a</b>' })),
			'a hash of the file': dropped(hash('Hash')),
			'an earlier extraction': dropped(extract('data', 'Read'), 'Keep Source'),
			'Split Out': {
				workflow: graph(
					'Start>Rows>Get>Tags>It',
					rows,
					download('data'),
					split('Tags', 'tags'),
					hash('It'),
				),
				says: '"Tags"',
				n8n: NO_FILE,
			},
			'a call that answers in JSON': { ...dropped(http('Call')), severity: 'warning' },
			'a download under another name': {
				workflow: graph(
					'Start>Get>Check.1>It',
					download('invoice'),
					isNamed('Check', 'Bo'),
					zip('It'),
				),
				says: 'as "invoice"',
				severity: 'warning',
				n8n: NO_FILE,
			},
			'an unpacked file': {
				workflow: graph('Start>Data>File>Zip>Unzip>It', ada, file(), zip('Zip'), unzip, extract()),
				says: 'as "file_0"',
				n8n: NO_FILE,
			},
			'the branch that a Merge does not choose': {
				workflow: graph(
					'Start>Data>Merge>It Data>File>Merge:1',
					ada,
					file(),
					merge({ mode: 'chooseBranch' }),
					extract(),
				),
				says: 'have no file',
				n8n: NO_FILE,
			},
			'code that reads the bytes': {
				workflow: graph(
					'Start>Data>File>It',
					ada,
					file('report'),
					js('It', "await this.helpers.getBinaryDataBuffer(0, 'data');\nreturn [];"),
				),
				says: 'as "report"',
				severity: 'warning',
			},
			'one side of a Merge that appends': {
				workflow: graph('Start>Data>File>Merge>It Data>Merge:1', ada, file(), merge(), extract()),
				says: 'have no file',
				severity: 'warning',
				n8n: NO_FILE,
			},
			'a part of a form': {
				workflow: graph(
					'Start>Data>File>It',
					ada,
					file('report'),
					http('It', {
						method: 'POST',
						sendBody: true,
						contentType: 'multipart-form-data',
						bodyParameters: {
							parameters: [
								{ parameterType: 'formBinaryData', name: 'file', inputDataFieldName: 'file' },
							],
						},
					}),
				),
				says: 'as "report"',
				n8n: NO_FILE,
			},
			'an expression': {
				workflow: graph('Start>Data>File>It', ada, file('report'), reads('$binary.data.fileName')),
				says: 'as "report"',
				severity: 'warning',
				n8n: { gives: [[{ result: null }]] },
			},
			'an app node': {
				workflow: through(telegram('Tell', { text: 'Hello' }), sendFile),
				says: '"Tell"',
				severity: 'warning',
			},
			'a chain': {
				workflow: graph(
					'Start>Data>File>Write>It Model~Write',
					ada,
					file(),
					chain('Write'),
					sendFile,
				),
				says: '"Write"',
				severity: 'warning',
			},
			'an attachment by the default name': {
				workflow: graph('Mail>It', mail({ downloadAttachments: true }), extract()),
				says: '"attachment_0"',
				severity: 'warning',
			},
			'attachments that are not downloaded': {
				workflow: graph('Mail>It', mail({}), extract('attachment_0')),
				says: 'have no file',
				severity: 'warning',
			},
			'an upload to a form': { workflow: graph('Form>It', form, extract()), says: '"Your_CV"' },
			'a document loader': {
				workflow: graph(
					'Start>Data>Store Loader~Store',
					ada,
					ai('Store', 'vectorStoreInMemory', 1.3, { mode: 'insert' }),
					ai('Loader', 'documentDefaultDataLoader', 1.1, { dataType: 'binary' }),
				),
				node: 'Loader',
				says: 'needs a file',
				severity: 'warning',
			},
		},
	},
};
