import { crc32 } from 'node:zlib';
import { ClearsightError } from '../../../common/errors';
import { Names } from '../layout/names';
import { LIMITS, megabytes, tooLarge } from '../limits';
import { TABLE_FILE_NAME } from './file-names';

export interface TableFile {
	fileName?: string;
	bytes: Uint8Array;
}

const MOST_FILES = 1000;
const UTF8_NAMES = 0x800;
/** 1 January 1980, so that the same files always give the same bytes. */
const EARLIEST_DAY = 0x21;

/** Several files as one ZIP, which can be handed from step to step like any single file. */
export function packFiles(files: TableFile[]): Buffer {
	if (
		!Array.isArray(files) ||
		files.length === 0 ||
		!files.every((file) => ArrayBuffer.isView(file?.bytes))
	)
		throw new ClearsightError(
			'There are no files to combine.',
			'Pass a list of { fileName, bytes }.',
		);
	const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
	if (size > LIMITS.workbookBytes || files.length > MOST_FILES)
		throw tooLarge(
			`At most ${MOST_FILES.toLocaleString('en')} files, of ${megabytes(LIMITS.workbookBytes)} in all, can be combined.`,
			'Combine fewer files.',
		);

	const stems = new Names();
	const [body, directory]: Uint8Array[][] = [[], []];
	let offset = 0;
	for (const { fileName = 'File', bytes } of files) {
		const plain = fileName
			.replace(/[\\/]/g, '-')
			.replace(/^[.~]+/, '')
			.slice(0, 200);
		const [ending] = TABLE_FILE_NAME.exec(plain) ?? /\.(?:txt|html?|xml|gz)$/i.exec(plain) ?? [''];
		const stem = plain.slice(0, plain.length - ending.length);
		// Archives are read without regard to letter case.
		const copy = stems.claim(stem.toLowerCase()).slice(stem.toLowerCase().length);
		const name = Buffer.from(stem + copy + ending);
		const fields = Buffer.alloc(26);
		fields.writeUInt16LE(20, 0);
		fields.writeUInt16LE(UTF8_NAMES, 2);
		fields.writeUInt16LE(EARLIEST_DAY, 8);
		fields.writeUInt32LE(crc32(bytes), 10);
		fields.writeUInt32LE(bytes.length, 14);
		fields.writeUInt32LE(bytes.length, 18);
		fields.writeUInt16LE(name.length, 22);
		const place = Buffer.alloc(14);
		place.writeUInt32LE(offset, 10);
		body.push(Buffer.from('PK\x03\x04'), fields, name, bytes);
		directory.push(Buffer.from('PK\x01\x02\x14\x00'), fields, place, name);
		offset += 30 + name.length + bytes.length;
	}
	const end = Buffer.alloc(22);
	end.write('PK\x05\x06');
	end.writeUInt16LE(files.length, 8);
	end.writeUInt16LE(files.length, 10);
	end.writeUInt32LE(
		directory.reduce((sum, { length }) => sum + length, 0),
		12,
	);
	end.writeUInt32LE(offset, 16);
	end.writeUInt16LE(PACKED_MARK.length, 20);
	return Buffer.concat([...body, ...directory, end, PACKED_MARK]);
}

/** Fetches each file in turn, and stops once they are too much. */
export async function packOffered(
	offered: { fileName?: string; bytes(): Promise<Uint8Array> }[],
): Promise<Buffer> {
	const files: TableFile[] = [];
	let size = 0;
	for (const each of offered) {
		const bytes = await each.bytes();
		files.push({ fileName: each.fileName, bytes });
		if ((size += bytes.length) > LIMITS.workbookBytes || files.length > MOST_FILES) break;
	}
	return packFiles(files);
}

/** The comment of an archive whose files were each given to be read, whatever they are called. */
const PACKED_MARK = Buffer.from('clearsight:1');

export const isPackedHere = (zip: Buffer): boolean =>
	zip.subarray(-PACKED_MARK.length).equals(PACKED_MARK);
