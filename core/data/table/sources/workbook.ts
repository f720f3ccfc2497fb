import type { Job } from '../job';
import { LIMITS } from '../limits';
import { collect } from './bytes';
import { readOds } from './ods';
import { notATable } from './other-files';
import { readWithSheetJs } from './sheetjs';
import type { Sheet } from './sheets';
import { readXlsx } from './xlsx';
import { checkUnpackedSize, encryptedWorkbook, textOf, unpack, type ZipEntry } from './zip';

/** Undefined for an archive that is no document. */
export async function readZipped(
	zip: Buffer,
	entries: Map<string, ZipEntry>,
	job: Job,
): Promise<Sheet[] | undefined> {
	const paths = [...entries.keys()];
	const bookPath = paths.find((path) => /^(?:xl\/)?workbook\d*\.xml$/.test(path));
	if (bookPath) {
		job.decided.format = 'xlsx';
		return await readXlsx(entries, bookPath, job);
	}
	if (entries.has('xl/workbook.bin')) return await readXlsb(zip, entries, job);
	const content = entries.get('content.xml');
	if (content && !/opendocument\.(?:text|presentation)/.test(zip.toString('latin1', 0, 200))) {
		const manifest = entries.get('meta-inf/manifest.xml');
		if (manifest && (await textOf(manifest, job)).includes('encryption-data'))
			throw encryptedWorkbook();
		job.decided.format = 'ods';
		return await readOds(content, job);
	}
	if (entries.has('encrypted-package')) throw encryptedWorkbook();
	if (content || paths.some((path) => /^(?:word|ppt)\//.test(path)))
		throw notATable('a text document or presentation');
	if (paths.some((path) => path.endsWith('.iwa'))) throw notATable('an Apple Numbers document');
	return undefined;
}

async function readXlsb(zip: Buffer, entries: Map<string, ZipEntry>, job: Job): Promise<Sheet[]> {
	job.decided.format = 'xlsb';
	const unpackedSize = [...entries.values()].reduce((sum, { size }) => sum + size, 0);
	checkUnpackedSize(unpackedSize, LIMITS.wholeWorkbookBytes);
	// SheetJS trusts the declared sizes, so they are proved first.
	for (const entry of entries.values()) await collect(unpack(entry, job));
	return await readWithSheetJs(zip, job, unpackedSize);
}

/** The container of XLS, which also wraps encrypted workbooks and old Word documents. */
export async function readCompound(file: Buffer, job: Job): Promise<Sheet[]> {
	const hasStream = (name: string): boolean => file.includes(Buffer.from(`${name}\0`, 'utf16le'));
	if (hasStream('EncryptedPackage')) throw encryptedWorkbook();
	if (hasStream('WordDocument') && !hasStream('Workbook')) throw notATable('a Word document');
	job.decided.format = 'xls';
	return await readWithSheetJs(file, job);
}
