import { createInflateRaw } from 'node:zlib';
import { ClearsightError } from '../../../common/errors';
import type { Job } from '../job';
import { LIMITS, megabytes, tooLarge } from '../limits';
import { chunksOf, collect } from './bytes';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64 = 0xffffffff;

export interface ZipEntry {
	/** As it is spelt in the archive. */
	path?: string;
	/** As declared. Unpacking stops with an error if the content turns out longer. */
	size: number;
	packed: Buffer;
	deflated: boolean;
}

export function damagedWorkbook(): ClearsightError {
	return new ClearsightError(
		'The workbook is cut off or damaged.',
		'Download or export it again, and check that it opens in a spreadsheet program.',
		'damaged_file',
	);
}

export function encryptedWorkbook(): ClearsightError {
	return new ClearsightError(
		'The file is password-protected.',
		'Open it, remove the password and save a copy.',
		'encrypted_file',
	);
}

export function checkUnpackedSize(size: number, limit: number): void {
	if (size <= limit) return;
	throw tooLarge(
		`The workbook unpacks to ${megabytes(size)}, and the limit is ${megabytes(limit)}.`,
		'Save the sheet as CSV, which can be far larger.',
	);
}

/** The entries of an archive by lower-case path, from its directory alone. */
export function zipEntries(zip: Buffer): Map<string, ZipEntry> {
	try {
		return readDirectory(zip);
	} catch (error) {
		throw error instanceof ClearsightError ? error : damagedWorkbook();
	}
}

function readDirectory(zip: Buffer): Map<string, ZipEntry> {
	const end = zip.lastIndexOf(END_OF_DIRECTORY);
	if (end < 0) throw damagedWorkbook();
	const long = (at: number): number => Number(zip.readBigUInt64LE(at));
	const isZip64 = end >= 20 && zip.readUInt32LE(end - 20) === ZIP64_LOCATOR;
	let at = isZip64 ? long(long(end - 12) + 48) : zip.readUInt32LE(end + 16);

	const entries = new Map<string, ZipEntry>();
	while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
		if (zip.readUInt16LE(at + 8) & 1) throw encryptedWorkbook();
		const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
		const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
		let extra = nameEnd;
		while (extra < extraEnd && zip.readUInt16LE(extra) !== 1)
			extra += 4 + zip.readUInt16LE(extra + 2);
		let wideFields = 0;
		const [size, packedSize, header] = [24, 20, 42].map((field) => {
			const value = zip.readUInt32LE(at + field);
			return value === IN_ZIP64 ? long(extra + 4 + 8 * wideFields++) : value;
		});
		const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
		const path = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
		const deflated = zip.readUInt16LE(at + 10) !== 0;
		entries.set(path.toLowerCase(), {
			path,
			size,
			deflated,
			packed: zip.subarray(start, start + packedSize),
		});
		at = extraEnd + zip.readUInt16LE(at + 32);
	}
	return entries;
}

export async function* unpack(entry: ZipEntry, job: Job): AsyncGenerator<Buffer> {
	const source = entry.deflated
		? createInflateRaw({ chunkSize: 256 * 1024 }).end(entry.packed)
		: entry.packed;
	let size = 0;
	try {
		for await (const chunk of chunksOf(source, job)) {
			size += chunk.length;
			if (size > entry.size) break;
			yield chunk;
		}
	} catch {
		job.options.signal?.throwIfAborted();
		throw damagedWorkbook();
	}
	if (size !== entry.size) throw damagedWorkbook();
}

/** A small part, whole. */
export async function textOf(entry: ZipEntry | undefined, job: Job): Promise<string> {
	if (!entry) return '';
	checkUnpackedSize(entry.size, LIMITS.wholeWorkbookBytes);
	return (await collect(unpack(entry, job))).toString();
}
