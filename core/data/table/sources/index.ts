import type { Readable } from 'node:stream';
import { ClearsightError } from '../../../common/errors';
import { Grid } from '../grid/grid';
import type { Job } from '../job';
import { LIMITS } from '../limits';
import { gunzipped, readArchive } from './archive';
import { chunksOf, collect, isWhole, peek, upTo, type Bytes } from './bytes';
import { readCsv } from './csv';
import { asUtf8, markedEncoding } from './encoding';
import { looksLikeJson, readJson } from './json';
import { looksLikeMarkup, readMarkup } from './markup';
import { notATable, refuseBinary, refuseKnownFormats } from './other-files';
import { isPackedHere } from './pack';
import { readItems } from './records';
import { refuseErrorText } from './server-errors';
import type { Sheet } from './sheets';
import { readCompound, readZipped } from './workbook';
import { zipEntries } from './zip';

/** The one grid of a text or of items, or a workbook's sheets. */
export type Source = Grid | Sheet[];

/** The content decides the format, not the file's name. */
export async function openSource(
	input: Uint8Array | Readable | object[],
	job: Job,
): Promise<Source> {
	if (Array.isArray(input)) return await readItems(input, job);
	return await openFile(chunksOf(input, job), job, false);
}

/** An archive inside an archive is not opened. */
async function openFile(chunks: AsyncIterable<Buffer>, job: Job, isPacked = true): Promise<Source> {
	const source = await readFile(await peek(chunks), job, isPacked);
	const { format } = job.decided;
	if (Array.isArray(source) || source.rowCount > 0 || format === 'json' || format === 'jsonl')
		return source;
	throw emptyFile();
}

async function readFile(bytes: Bytes, job: Job, isPacked: boolean): Promise<Source> {
	const signature = bytes.head.toString('hex', 0, 4);
	if (signature.startsWith('1f8b')) {
		const inner = await peek(gunzipped(bytes.chunks, job));
		// Only once: `refuseKnownFormats` turns away a gzip of a gzip.
		if (inner.head.toString('hex', 0, 2) === '1f8b') refuseKnownFormats(inner.head);
		return await readFile(inner, job, true);
	}
	if (signature === '504b0304') {
		const zip = await collect(upTo(LIMITS.workbookBytes, bytes.chunks));
		const entries = zipEntries(zip);
		const sheets = isPackedHere(zip) ? undefined : await readZipped(zip, entries, job);
		if (!sheets && isPacked) throw notATable('an archive inside an archive', 'Unpack it first.');
		return sheets ?? (await readArchive(entries, isPackedHere(zip), openFile, job));
	}
	if (signature === 'd0cf11e0')
		return await readCompound(await collect(upTo(LIMITS.wholeWorkbookBytes, bytes.chunks)), job);
	refuseKnownFormats(bytes.head);
	return await readText({ head: bytes.head, chunks: upTo(LIMITS.textBytes, bytes.chunks) }, job);
}

async function readText(raw: Bytes, job: Job): Promise<Source> {
	const { options } = job;
	const encoding = options.encoding ?? markedEncoding(raw.head);
	if (encoding) job.decided.encoding = encoding;
	const bytes = encoding ? await asUtf8(raw, encoding) : raw;
	refuseBinary(bytes.head);
	const start = bytes.head.toString();
	if (isWhole(bytes) && start.trim() === '') {
		// No items are packed as no lines.
		const packed =
			/^(?:jsonl|items)$/.test(options.format ?? '') ||
			/\.(?:jsonl|ndjson)$/i.test(options.fileName ?? '');
		if (!packed) throw emptyFile();
		job.decided.format = 'jsonl';
		return new Grid();
	}
	if (looksLikeJson(bytes.head) && !options.delimiter) return await readJson(bytes, job);
	if (looksLikeMarkup(start)) return await readMarkup(bytes, job);
	if (isWhole(bytes)) refuseErrorText(start);
	return await readCsv(bytes, job);
}

function emptyFile(): ClearsightError {
	return new ClearsightError(
		'The file is empty.',
		'Check the step that produced it, and export it again.',
		'empty_file',
	);
}
