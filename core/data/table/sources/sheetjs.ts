import type { CellObject, WorkBook, WorkSheet } from 'xlsx';
import { messageOf } from '../../../common/errors';
import { Grid } from '../grid/grid';
import type { Job } from '../job';
import { checkHeap } from './heap';
import { NumberWriter, parseFormat, type NumberFormat } from './number-formats';
import type { Sheet } from './sheets';
import { damagedWorkbook, encryptedWorkbook } from './zip';

const ROWS_A_SLICE = 500;
/** SheetJS makes an object of each cell, which may be as little as six bytes in the file. */
const HEAP_PER_BYTE = 15;

/** Reads the formats that are not streamed: XLS and XLSB. */
export async function readWithSheetJs(
	content: Buffer,
	job: Job,
	unpackedSize = content.length,
): Promise<Sheet[]> {
	checkHeap(unpackedSize * HEAP_PER_BYTE, 'The workbook');
	const book = await parse(content);
	await job.pause();
	const sheets = book.SheetNames.map((name, index) => {
		const sheet = book.Sheets[name];
		const rows: (CellObject[] | undefined)[] = sheet?.['!data'] ?? [];
		return {
			name,
			read: (reader: Job) => gridOf(book, sheet ?? {}, reader),
			hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
			countCells: async () =>
				rows.reduce(
					(count, row) => count + (row?.filter((cell) => cell && cell.t !== 'z').length ?? 0),
					0,
				),
		};
	});
	if (sheets.length === 0) throw damagedWorkbook();
	return sheets;
}

async function gridOf(book: WorkBook, sheet: WorkSheet, job: Job): Promise<Grid> {
	const rows: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
	const grid = new Grid();
	const numbers = new NumberWriter(grid, Boolean(book.Workbook?.WBProps?.date1904));
	const formats = new Map<string, NumberFormat>();
	const put = (
		row: number,
		column: number,
		{ t: type, v: value, w: shown, z }: CellObject,
	): void => {
		if (type === 'e') grid.put(row, column, shown ?? '#VALUE!');
		else if (typeof value !== 'number') grid.put(row, column, String(value ?? ''));
		else {
			const code = String(z ?? 'General');
			if (!formats.has(code)) formats.set(code, parseFormat(code));
			numbers.put(row, column, value, formats.get(code) as NumberFormat);
		}
	};
	const putRows = (from: number, to: number): void => {
		for (let row = from; row < to; row++)
			rows[row]?.forEach((cell, column) => cell && put(row, column, cell));
	};
	await job.inSlices(rows.length, putRows, ROWS_A_SLICE);
	for (const { s, e } of sheet['!merges'] ?? [])
		grid.merge({ top: s.r, left: s.c, bottom: e.r, right: e.c });
	sheet['!cols']?.forEach((column, at) => column?.hidden && grid.hideColumns(at, at));
	sheet['!rows']?.forEach((row, at) => row?.hidden && grid.hideRows(at, at));
	return grid;
}

async function parse(content: Buffer): Promise<WorkBook> {
	const { read } = await import('xlsx');
	try {
		return read(content, {
			type: 'buffer',
			dense: true,
			// Without this it does not say which rows and columns are hidden.
			cellStyles: true,
			cellNF: true,
			cellText: false,
			cellHTML: false,
			cellFormula: false,
			UTC: true,
		});
	} catch (error) {
		throw /password|encrypt/i.test(messageOf(error)) ? encryptedWorkbook() : damagedWorkbook();
	}
}
