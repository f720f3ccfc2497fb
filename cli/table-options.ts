// The flags that `profile` and `dashboard` share.
import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import type { parseArgs } from 'node:util';
import { ClearsightError } from '../core/common/errors';
import type { TableRequest } from '../core/data/pipeline/types';
import type { Aggregation } from '../core/data/profile/types';
import { LIMITS } from '../core/data/table/limits';
import type { ColumnOverride, ReadOverrides } from '../core/data/table/types';
import { readUserFile } from './files';

const READ_BYTES = 256 * 1024;

export const TABLE_FLAGS = {
	sheet: { type: 'string' },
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
  --sheet NAME|N             A workbook's sheet
  --encoding NAME            Such as windows-1252 or shift_jis
  --delimiter CHAR           \\t for a tab
  --header-row N             From 1; 0 for no header
  --decimal .|,
  --date-order dmy|mdy|ymd
  --time-zone ZONE           For times with an offset (default UTC)
  --keep-total-rows          Count total and subtotal rows as data
  --keep-spellings           Count "Web" and "web" apart
  --unpivot, --no-unpivot    Turn period columns into rows, or do not
  --missing VALUE            Also means "missing" (repeatable)
  --not-missing VALUE        Is data, though it looks missing (repeatable)
  --column NAME=KIND         text, number, date, number:, or date:dmy (repeatable)
  --aggregation NAME=HOW     sum, average, latest, count, share or none (repeatable)`;

type Values = ReturnType<typeof parseArgs<{ options: typeof TABLE_FLAGS }>>['values'];

export async function tableRequest(files: string[], values: Values): Promise<TableRequest> {
	if (files.length !== 1) {
		throw new ClearsightError(
			files.length ? `Give one file, not ${files.length}.` : 'No file was given.',
			'Name a CSV, workbook or JSON file, or "-" for standard input. --help lists the options.',
		);
	}
	const reading = {
		sheet: values.sheet,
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
	const [file] = files;
	const fileName = file === '-' ? undefined : basename(file);
	return { bytes: await tableBytes(file), fileName, reading, aggregations };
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
