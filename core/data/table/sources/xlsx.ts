import { posix } from 'node:path';
import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import { LIMITS } from '../limits';
import { checkHeap } from './heap';
import { builtInFormat, parseFormat, type NumberFormat } from './number-formats';
import type { Sheet } from './sheets';
import { reportUncalculated } from './uncalculated';
import { readSheet, type WorkbookParts } from './xlsx-sheet';
import { contentOf, piecesEndingIn, richText, tagsOf } from './xml';
import { checkUnpackedSize, damagedWorkbook, textOf, unpack, type ZipEntry } from './zip';

const SAMPLE_BYTES = 2 * 1024 * 1024;

/** Each sheet is read as a stream, so that memory follows the cells and not their XML. */
export async function readXlsx(
	entries: Map<string, ZipEntry>,
	bookPath: string,
	job: Job,
): Promise<Sheet[]> {
	const { dir, base } = posix.parse(bookPath);
	const book = await textOf(entries.get(bookPath), job);
	const links = tagsOf(
		await textOf(entries.get(posix.join(dir, '_rels', `${base}.rels`)), job),
		'Relationship',
	);
	const linked = (kind: string, id?: string): ZipEntry | undefined => {
		const link = links.find(
			(each) => each.get('Type')?.endsWith(kind) && (!id || each.get('Id') === id),
		);
		return entries.get(
			posix
				.resolve('/', dir, link?.get('Target') ?? '')
				.slice(1)
				.toLowerCase(),
		);
	};

	// Spreadsheet programs write this tag. Scripts leave it out, or ask in it for a calculation.
	const calculation = tagsOf(book, 'calcPr').at(0);
	const readParts = async (): Promise<WorkbookParts> => ({
		strings: await readStrings(
			linked('/sharedStrings') ?? entries.get('xl/sharedstrings.xml') ?? NO_CELLS,
			job,
		),
		formats: readFormats(await textOf(linked('/styles'), job)),
		mayBeUncalculated: /^(?:1|true)$/.test(
			calculation ? (calculation.get('fullCalcOnLoad') ?? '') : '1',
		),
		from1904: /^(?:1|true)$/.test(tagsOf(book, 'workbookPr')[0]?.get('date1904') ?? ''),
	});
	let parts: WorkbookParts | undefined;

	const sheets = tagsOf(book, 'sheet').map((tag) => {
		const entry = linked('/worksheet', tag.get('id'));
		return {
			name: tag.get('name') ?? '',
			hidden: /hidden/i.test(tag.get('state') ?? ''),
			entry,
			countCells: async () => (entry ? await estimateCells(entry, job) : 0),
			read: async (reader: Job) =>
				await readGrid(entry ?? NO_CELLS, (parts ??= await readParts()), reader),
		};
	});
	if (!sheets.some(({ entry }) => entry)) throw damagedWorkbook();
	return sheets;
}

async function readGrid(entry: ZipEntry, parts: WorkbookParts, job: Job): Promise<Grid> {
	checkUnpackedSize(entry.size, LIMITS.unpackedBytes);
	const grid = await readSheet(unpack(entry, job), parts);
	reportUncalculated(grid, job);
	return grid;
}

const NO_CELLS: ZipEntry = { size: 0, packed: Buffer.alloc(0), deflated: false };

/** Exact for a small sheet, and scaled up from the start of a large one. */
async function estimateCells(entry: ZipEntry, job: Job): Promise<number> {
	let [cells, length] = [0, 0];
	for await (const chunk of unpack(entry, job)) {
		cells += chunk.toString('latin1').match(/<\/(?:\w+:)?(?:v|is)>/g)?.length ?? 0;
		length += chunk.length;
		if (length > SAMPLE_BYTES) return (cells * entry.size) / length;
	}
	return cells;
}

async function readStrings(entry: ZipEntry, job: Job): Promise<string[]> {
	checkUnpackedSize(entry.size, LIMITS.sharedStringBytes);
	checkHeap(entry.size * 3, "The workbook's text");
	const strings: string[] = [];
	for await (const xml of piecesEndingIn('si', unpack(entry, job))) {
		for (const item of xml.split(/<(?:\w+:)?si(?:\s[^<>]*|\/)?>/).slice(1))
			strings.push(richText(item));
	}
	return strings;
}

function readFormats(styles: string): NumberFormat[] {
	const codes = new Map(
		tagsOf(contentOf(styles, 'numFmts'), 'numFmt').map((tag) => [
			tag.get('numFmtId'),
			tag.get('formatCode'),
		]),
	);
	return tagsOf(contentOf(styles, 'cellXfs'), 'xf').map((tag) => {
		const id = tag.get('numFmtId');
		return parseFormat(codes.get(id) ?? builtInFormat(Number(id)));
	});
}
