import { addAbortSignal, Readable } from 'node:stream';
import { ClearsightError } from '../../../common/errors';
import type { Job } from '../job';
import { megabytes, tooLarge } from '../limits';

const CHUNK = 256 * 1024;
/** Enough of the start to tell the format, the separator and a wide encoding. */
const HEAD = 64 * 1024;

export interface Bytes {
	/** The same whatever the size of a stream's chunks. */
	head: Buffer;
	/** All of it, from the start. */
	chunks: AsyncIterable<Buffer>;
}

export const asBuffer = (bytes: Uint8Array): Buffer =>
	Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export async function* chunksOf(input: Uint8Array | Readable, job: Job): AsyncGenerator<Buffer> {
	const { signal } = job.options;
	if (signal && input instanceof Readable) addAbortSignal(signal, input);
	for await (const piece of ArrayBuffer.isView(input) ? [input] : input) {
		if (typeof piece !== 'string' && !ArrayBuffer.isView(piece)) {
			throw new ClearsightError(
				'The stream gives objects, not bytes.',
				'Pass a stream of the file itself, or the objects as an array.',
			);
		}
		const bytes = typeof piece === 'string' ? Buffer.from(piece) : asBuffer(piece as Uint8Array);
		for (let at = 0; at < bytes.length; at += CHUNK) {
			yield bytes.subarray(at, at + CHUNK);
			await job.pause();
		}
	}
}

/** Reads the start of the chunks without using it up. */
export async function lookAhead(
	length: number,
	source: AsyncIterable<Buffer>,
): Promise<{ first: Buffer[]; isLonger: boolean; chunks: AsyncIterable<Buffer> }> {
	const iterator = source[Symbol.asyncIterator]();
	const first: Buffer[] = [];
	let held = 0;
	while (held < length) {
		const next = await iterator.next();
		if (next.done) break;
		first.push(next.value);
		held += next.value.length;
	}
	async function* chunks(): AsyncGenerator<Buffer> {
		yield* first;
		yield* { [Symbol.asyncIterator]: () => iterator };
	}
	return { first, isLonger: held >= length, chunks: chunks() };
}

export async function peek(source: AsyncIterable<Buffer>): Promise<Bytes> {
	const { first, chunks } = await lookAhead(HEAD, source);
	const start = Buffer.concat(first);
	first.splice(0, first.length, start);
	return { head: start.subarray(0, HEAD), chunks };
}

export const isWhole = ({ head }: Bytes): boolean => head.length < HEAD;

export async function* upTo(limit: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
	let length = 0;
	for await (const chunk of chunks) {
		length += chunk.length;
		if (length > limit) throw tooLarge(`The file is larger than ${megabytes(limit)}.`);
		yield chunk;
	}
}

/** Skips a few bytes at the start, all of which are in the first chunk. */
export async function* after(skip: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
	for await (const chunk of chunks) {
		yield chunk.subarray(skip);
		skip = 0;
	}
}

export async function collect(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
	const all: Buffer[] = [];
	for await (const chunk of chunks) all.push(chunk);
	return Buffer.concat(all);
}
