// The flags that `profile` and `dashboard` share.
import { open, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Readable } from 'node:stream';
import type { parseArgs } from 'node:util';
import { ClearsightError } from '../core/common/errors';
import type { TableRequest } from '../core/data/pipeline/types';
import type { Aggregation } from '../core/data/profile/types';
import { LIMITS } from '../core/data/table/limits';
import { isTableName } from '../core/data/table/sources/file-names';
import { packOffered } from '../core/data/table/sources/pack';
import type { ColumnOverride, ReadOverrides } from '../core/data/table/types';
import { readUserFile } from './files';

const READ_BYTES = 256 * 1024;

export const TABLE_FLAGS = {
	sheet: { type: 'string' },
	'combine-files': { type: 'boolean' },
	'combine-sheet': { type: 'string', multiple: true },
	'no-combine-sheets': { type: 'boolean' },
	lookup: { type: 'string', multiple: true },
	'no-lookups': { type: 'boolean' },
	transpose: { type: 'boolean' },
	'no-transpose': { type: 'boolean' },
	'period-year': { type: 'string' },
	encoding: { type: 'string' },
	delimiter: { type: 'string' },
	'header-row': { type: 'string' },
	decimal: { type: 'string' },
	'date-order': { type: 'string' },
	'time-zone': { type: 'string' },
	'keep-total-rows': { type: 'boolean' },
	'keep-spellings': { type: 'boolean' },
	unpivot: { type: 'boolean' },
	'no-unpivot': { type: 'boolean' },
	missing: { type: 'string', multiple: true },
	'not-missing': { type: 'string', multiple: true },
	column: { type: 'string', multiple: true },
	aggregation: { type: 'string', multiple: true },
} as const;

export const TABLE_USAGE = `Reading (all detected; set one only to overrule that):
  --combine-files            Read several files, or a folder's, as one table
  --sheet NAME|N             Read this sheet alone
  --combine-sheet NAME|N     Read these sheets as one table (repeatable)
  --no-combine-sheets        Read only the likeliest sheet
  --lookup NAME|N            Join only these lookup sheets (repeatable)
  --no-lookups               Join none
  --encoding NAME            Such as windows-1252 or shift_jis
  --delimiter CHAR           \\t for a tab
  --header-row N             From 1; 0 for no header
  --decimal .|,
  --date-order dmy|mdy|ymd
  --time-zone ZONE           For times with an offset (default UTC)
  --keep-total-rows          Count total and subtotal rows as data
  --keep-spellings           Count "Web" and "web" apart
  --unpivot, --no-unpivot    Turn period columns into rows, or do not
  --transpose, --no-transpose
                             Turn rows of metrics into columns, or do not
  --period-year YEAR         For months that name none
  --missing VALUE            Also means "missing" (repeatable)
  --not-missing VALUE        Is data, though it looks missing (repeatable)
  --column NAME=KIND         text, number, date, number:, or date:dmy (repeatable)
  --aggregation NAME=HOW     sum, average, latest, count, share or none (repeatable)`;

type Values = ReturnType<typeof parseArgs<{ options: typeof TABLE_FLAGS }>>['values'];

export async function tableRequest(files: string[], values: Values): Promise<TableRequest> {
	const combines = values['combine-files'];
	if (files.length === 0 || (files.length > 1 && !combines)) {
		throw new ClearsightError(
			files.length ? `Give one file, not ${files.length}.` : 'No file was given.',
			'Name a CSV, workbook or JSON file, or "-" for standard input. --combine-files reads several as one, and --help lists the options.',
		);
	}
	const reading = {
		sheet: values.sheet,
		sheets: values['combine-sheet'],
		combineSheets: values['no-combine-sheets'] ? false : undefined,
		lookups: values['no-lookups'] ? false : values.lookup,
		transpose: values['no-transpose'] ? false : values.transpose,
		periodYear: wholeNumber('--period-year', values['period-year']),
		encoding: values.encoding,
		delimiter: values.delimiter?.replace('\\t', '\t'),
		headerRow: wholeNumber('--header-row', values['header-row']),
		decimal: values.decimal,
		dateOrder: values['date-order'],
		timeZone: values['time-zone'],
		keepTotalRows: values['keep-total-rows'],
		keepSpellings: values['keep-spellings'],
		unpivot: values['no-unpivot'] ? false : values.unpivot,
		missingValues: values.missing,
		keepValues: values['not-missing'],
		columns: pairs('--column', values.column)?.map(columnOverride),
	} as ReadOverrides;
	const aggregations = pairs('--aggregation', values.aggregation)?.map(([column, how]) => ({
		column,
		aggregation: how as Aggregation,
	}));
	if (combines) return { bytes: await packOffered(await tableFiles(files)), reading, aggregations };
	const [file] = files;
	const fileName = file === '-' ? undefined : basename(file);
	return { bytes: await tableBytes(file), fileName, reading, aggregations };
}

/** The files that were named, and the tables in the folders. */
async function tableFiles(paths: string[]): Promise<Parameters<typeof packOffered>[0]> {
	const files: string[] = [];
	for (const path of paths) {
		const names = await readdir(path).catch(() => undefined);
		const tables = names?.filter((name) => isTableName(name)).sort();
		if (tables?.length === 0)
			throw new ClearsightError(`There is no table in the folder "${path}".`, 'Check the path.');
		files.push(...(tables?.map((name) => join(path, name)) ?? [path]));
	}
	return files.map((file) => ({ fileName: basename(file), bytes: () => readUserFile(file) }));
}

/** A file is streamed, so that it is never in memory whole. `readUserFile` explains what cannot be. */
async function tableBytes(path: string): Promise<Buffer | Readable> {
	const stats = path === '-' ? undefined : await stat(path).catch(() => undefined);
	const isPlainFile = stats?.isFile() && stats.size <= LIMITS.textBytes;
	const handle = isPlainFile && (await open(path).catch(() => undefined));
	return handle ? handle.createReadStream({ highWaterMark: READ_BYTES }) : await readUserFile(path);
}

export function wholeNumber(flag: string, text: string | undefined): number | undefined {
	if (text === undefined) return undefined;
	if (/^\d+$/.test(text)) return Number(text);
	throw new ClearsightError(
		`${flag} takes a whole number, not "${text}".`,
		`For example: ${flag} 3`,
	);
}

export function pairs(flag: string, texts: string[] | undefined): [string, string][] | undefined {
	return texts?.map((text) => {
		const at = text.lastIndexOf('=');
		if (at > 0) return [text.slice(0, at), text.slice(at + 1)];
		throw new ClearsightError(
			`${flag} takes NAME=VALUE, not "${text}".`,
			'--help lists the values.',
		);
	});
}

function columnOverride([name, how]: [string, string]): ColumnOverride {
	const [kind, detail] = how.split(':');
	return { name, kind, [kind === 'date' ? 'dateOrder' : 'decimal']: detail } as ColumnOverride;
}
