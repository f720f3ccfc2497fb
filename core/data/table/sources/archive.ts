// ZIP and gzip files of tables.
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { ClearsightError } from '../../../common/errors';
import type { Grid } from '../grid/grid';
import { Job } from '../job';
import { LIMITS } from '../limits';
import { quoted } from '../examples';
import { chunksOf } from './bytes';
import { isTableName } from './file-names';
import { notATable } from './other-files';
import type { Sheet } from './sheets';
import { checkUnpackedSize, unpack, type ZipEntry } from './zip';

/** Opens a file that an archive holds. */
export type Opener = (chunks: AsyncIterable<Buffer>, job: Job) => Promise<Grid | Sheet[]>;

const WORKBOOK_NAME = /\.(?:xls[xmb]?|ods|html?|xml)$/i;
const BYTES_A_CELL = 8;

export async function* gunzipped(chunks: AsyncIterable<Buffer>, job: Job): AsyncGenerator<Buffer> {
	const [packed, gunzip] = [Readable.from(chunks), createGunzip({ chunkSize: 256 * 1024 })];
	packed.on('error', (error) => gunzip.destroy(error)).pipe(gunzip);
	try {
		yield* chunksOf(gunzip, job);
	} catch (error) {
		if (!String((error as NodeJS.ErrnoException).code).startsWith('Z_')) throw error;
		throw new ClearsightError(
			'The gzip file is cut off or damaged.',
			'Download or pack it again.',
			'damaged_file',
		);
	} finally {
		packed.destroy();
	}
}

/** One table is read as if it had come alone. Several are as the sheets of a workbook. */
export async function readArchive(
	entries: Map<string, ZipEntry>,
	areAllTables: boolean,
	open: Opener,
	job: Job,
): Promise<Grid | Sheet[]> {
	const files = [...entries.values()].filter(({ path = '' }) => areAllTables || isTableName(path));
	if (files.length === 0)
		throw notATable(
			'a ZIP archive with no CSV, workbook or JSON file in it',
			'Check that it is the right archive.',
		);
	checkUnpackedSize(
		files.reduce((sum, { size }) => sum + size, 0),
		LIMITS.textBytes,
	);
	if (files.length === 1) return await open(unpack(files[0], job), job);

	const paths = files.map(({ path = '' }) => path);
	const bases = paths.map((path) => path.slice(path.lastIndexOf('/') + 1));
	const names = new Set(bases).size === bases.length ? bases : paths;
	const sheets: Sheet[] = [];
	for (const [at, entry] of files.entries()) {
		const file = names[at];
		const openWith = (reader: Job): Promise<Grid | Sheet[]> =>
			open(unpack(entry, reader), reader).catch((error) => {
				if (error instanceof ClearsightError) error.message = `${quoted(file)}: ${error.message}`;
				throw error;
			});
		const inner = new Job(job.options);
		const source = WORKBOOK_NAME.test(file) ? await openWith(inner) : undefined;
		if (Array.isArray(source)) {
			for (const sheet of source) {
				const name = source.length > 1 ? `${file}: ${sheet.name}` : file;
				sheets.push({
					name,
					file,
					hidden: sheet.hidden,
					countCells: () => sheet.countCells(),
					read: (reader) => sheet.read(reader),
				});
			}
			continue;
		}
		const read = async (reader: Job): Promise<Grid> => {
			const found = await openWith(reader);
			return Array.isArray(found) ? await found[0].read(reader) : found;
		};
		sheets.push({
			name: file,
			file,
			hidden: false,
			countCells: async () => entry.size / BYTES_A_CELL + 1,
			read,
		});
	}
	job.decided.format = 'zip';
	return sheets;
}
