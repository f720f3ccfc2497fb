// Which table a call is about. A name only picks among those on offer: it is never a path or an address.
import { ClearsightError } from '../../common/errors';
import { matchName } from '../../common/match-name';
import type { TableRequest } from '../../data/pipeline/types';
import { packOffered } from '../../data/table/sources/pack';
import { flag, text } from '../define';
import type { OfferedTable, ToolContext } from '../types';

const MOST_INLINE_BYTES = 100_000;

export const tableArguments = {
	table: text('If there are several'),
	combine: flag('All files as one'),
	sheet: text(),
	text: text('Small CSV or JSON, if none given'),
};

interface TableChoice {
	table?: string;
	combine?: boolean;
	sheet?: string;
	text?: string;
}

export async function tableRequest(
	choice: TableChoice,
	{ tables, timeZone }: ToolContext,
): Promise<TableRequest> {
	const reading = { timeZone, ...(choice.sheet && { sheet: choice.sheet }) };
	if (choice.text !== undefined) return { bytes: inlineBytes(choice.text), reading };
	if (choice.combine && tables().length > 1) return { bytes: await packOffered(tables()), reading };
	const { bytes, fileName, profile } = chosenTable(tables(), choice.table);
	const earlier = choice.sheet ? undefined : profile;
	return { bytes: await bytes(), fileName, ...(earlier ? { profile: earlier } : { reading }) };
}

function inlineBytes(table: string): Buffer {
	const bytes = Buffer.from(table);
	if (bytes.length > MOST_INLINE_BYTES) {
		throw noTable('"text" takes at most 100 KB.', 'Ask the user to upload the table as a file.');
	}
	if (/^\s*[[{]/.test(table) || /\S\s*[\r\n]\s*\S/.test(table)) return bytes;
	throw noTable(
		'"text" is one line, and so no table. Paths and addresses are never opened.',
		'Give a header line and rows, or leave it out to use the table that was provided.',
	);
}

function chosenTable(tables: OfferedTable[], wanted?: string): OfferedTable {
	if (tables.length === 0) {
		throw noTable(
			'No table was provided.',
			'Ask the user to upload the file, or give a small table as "text".',
		);
	}
	if (wanted === undefined && tables.length === 1) return tables[0];
	const names = tables.map(({ name }) => name);
	const name = wanted === undefined ? undefined : matchName(wanted, names);
	if (name !== undefined) return tables[names.indexOf(name)];
	throw noTable(
		wanted === undefined ? 'There are several tables.' : `There is no table "${wanted}".`,
		`Set "table" to one of: ${names.map((each) => `"${each}"`).join(', ')}.` +
			(wanted === undefined ? ' Or set "combine" to read them as one.' : ''),
	);
}

function noTable(message: string, advice: string): ClearsightError {
	return new ClearsightError(message, advice, 'no_table');
}
