import { isAscii, isUtf8 } from 'node:buffer';
import { trimmed, type Grid } from '../grid/grid';
import type { RawColumn } from '../grid/raw-column';
import type { Job } from '../job';
import { after, peek, type Bytes } from './bytes';
import { decoderFor, guessCodePage } from './code-pages';

const SAMPLE_BYTES = 16_384;
const UNTIDY = /^[^\S\r\n]|[^\S\r\n]$|[\u200b\u200e\u200f\u202a-\u202e\ufeff]|\p{M}/mu;

/** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 show. */
export function markedEncoding(head: Buffer): string | undefined {
	const start = head.toString('hex', 0, 4);
	if (start.startsWith('efbbbf')) return 'utf-8';
	if (start.startsWith('fffe')) return 'utf-16le';
	if (start.startsWith('feff')) return 'utf-16be';
	// Whatever the script, separators and digits are an ASCII byte beside a zero.
	const isPlain = (byte: number): boolean =>
		byte === 9 || byte === 10 || (byte >= 32 && byte < 127);
	const length = Math.min(head.length, 4096) & ~1;
	let [little, big] = [0, 0];
	for (let at = 0; at < length; at += 2) {
		if (head[at + 1] === 0 && isPlain(head[at])) little++;
		if (head[at] === 0 && isPlain(head[at + 1])) big++;
	}
	if (Math.max(little, big) <= Math.max(length / 20, Math.min(little, big) * 5)) return undefined;
	return little > big ? 'utf-16le' : 'utf-16be';
}

/** The same text in UTF-8, without a byte-order mark. */
export async function asUtf8(bytes: Bytes, encoding: string): Promise<Bytes> {
	if (encoding === 'utf-8')
		return await peek(after(markedEncoding(bytes.head) === 'utf-8' ? 3 : 0, bytes.chunks));
	async function* chunks(): AsyncGenerator<Buffer> {
		const decoder = new TextDecoder(encoding);
		for await (const chunk of bytes.chunks)
			yield Buffer.from(decoder.decode(chunk, { stream: true }));
		yield Buffer.from(decoder.decode());
	}
	return await peek(chunks());
}

/** A guess from the start alone, for text that has to be decoded before it is split. */
export function encodingOfHead({ head }: Bytes): string {
	const lines = head.subarray(0, head.findLastIndex((byte) => byte < 0x30) + 1);
	return isUtf8(lines) ? 'utf-8' : guessCodePage(lines).encoding;
}

/**
 * Makes every cell trimmed UTF-8. This comes after the whole file is split, so that the first
 * accent counts even if it is on the last line.
 */
export async function decodeCells(grid: Grid, job: Job): Promise<void> {
	const columns = grid.columns.filter(({ pool }) => !pool.isAscii());
	const broken = columns.filter(({ pool }) => !pool.isUtf8());
	if (broken.length > 0) await decodeLegacy(columns, job);
	job.decided.encoding ??= 'utf-8';
	for (const column of columns) {
		if ((await column.search(UNTIDY, job)).size === 0) continue;
		await column.recode((bytes) => trimmed(bytes.toString()), job);
	}
}

async function decodeLegacy(columns: RawColumn[], job: Job): Promise<void> {
	const sample: Buffer[] = [];
	let [valid, invalid, sampled] = [0, 0, 0];
	for (const { pool } of columns) {
		const room = sampled + SAMPLE_BYTES / columns.length;
		await job.inSlices(pool.size, (from, to) => {
			for (let code = from; code < to; code++) {
				const bytes = pool.rawBytes(code);
				if (isAscii(bytes)) continue;
				if (isUtf8(bytes)) valid++;
				else {
					invalid++;
					if (sampled >= room || bytes.length > SAMPLE_BYTES) continue;
					sample.push(bytes, Buffer.from('\n'));
					sampled += bytes.length;
				}
			}
		});
	}
	const { encoding: likeliest, sure } = guessCodePage(Buffer.concat(sample));
	// Legacy text is valid UTF-8 only by rare chance, so more than that means files were joined.
	const mixed = job.decided.encoding === 'utf-8' || valid * 4 >= invalid;
	const encoding = mixed && !sure ? 'windows-1252' : likeliest;
	const decode = decoderFor(encoding);
	for (const column of columns) {
		await column.recode(
			(bytes) => trimmed(mixed ? decodeMixed(bytes, decode) : decode(bytes)),
			job,
		);
	}
	job.decided.encoding = mixed ? 'utf-8' : encoding;
	if (mixed) {
		job.warn(job.t('files.mixedEncoding', { count: invalid, encoding }));
	} else if (!sure) {
		job.decided.encodingAssumed = true;
		job.warn(job.t('files.encodingAssumed', { encoding }));
	}
}

/** Word by word, so that one stray byte does not spoil the sound letters beside it. */
export function decodeMixed(bytes: Buffer, decode: (bytes: Buffer) => string): string {
	if (isUtf8(bytes)) return bytes.toString();
	// No character's second byte is below "@".
	return bytes.toString('latin1').replace(/[\x80-\xff][@-\xff]*/g, (run) => {
		const word = Buffer.from(run, 'latin1');
		return isUtf8(word) ? word.toString() : decode(word);
	});
}
