import { ClearsightError } from '../../common/errors';

const MB = 1024 * 1024;

export const LIMITS = {
	rows: 50_000_000,
	columns: 16_384,
	cells: 300_000_000,
	/** The tables of a web page, or the sheets of an XML workbook, which are all held at once. */
	tables: 10_000,
	textBytes: 2047 * MB,
	/** One cell, one JSON record or one row of a sheet's XML has to be held whole. */
	cellBytes: 16 * MB,
	recordBytes: 256 * MB,
	workbookBytes: 512 * MB,
	/** XLSX and ODS sheets are streamed. */
	unpackedBytes: 1536 * MB,
	sharedStringBytes: 384 * MB,
	/** The other workbook formats are held whole. */
	wholeWorkbookBytes: 200 * MB,
} as const;

export const megabytes = (bytes: number): string =>
	`${Math.round(bytes / MB).toLocaleString('en')} MB`;

export function tooLarge(
	message: string,
	advice = 'Export fewer rows or columns, or split the file.',
): ClearsightError {
	return new ClearsightError(message, advice, 'too_large');
}

export function checkCount(count: number, what: 'rows' | 'columns' | 'cells' | 'tables'): void {
	if (count <= LIMITS[what]) return;
	const whole = what === 'tables' ? 'file' : 'table';
	throw tooLarge(`The ${whole} has more than ${LIMITS[what].toLocaleString('en')} ${what}.`);
}
