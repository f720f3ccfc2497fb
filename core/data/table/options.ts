import { ClearsightError } from '../../common/errors';
import type { ColumnOverride, ReadOptions } from './types';

const DELIMITER_NAMES = new Map(
	Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }),
);
const ENCODING_NAMES = new Map(
	Object.entries({
		cp932: 'sjis',
		cp936: 'gbk',
		cp949: 'euc-kr',
		cp950: 'big5',
		utf16le: 'utf-16le',
		utf16: 'utf-16le',
	}),
);

export function invalidOption(name: string, value: unknown, advice: string): ClearsightError {
	return new ClearsightError(
		`The option ${name} cannot be ${JSON.stringify(value)}.`,
		advice,
		'invalid_option',
	);
}

/** The options in their plain form, without those left blank or guessed by an earlier reading. */
export function checkedOptions(given: ReadOptions): ReadOptions {
	const options = withoutBlanks(given);
	if (options.encodingAssumed) delete options.encoding;
	if (options.encoding !== undefined) options.encoding = encodingName(options.encoding);
	if (options.delimiter !== undefined) options.delimiter = delimiterOf(options.delimiter);
	if (options.timeZone !== undefined) checkZone(options.timeZone);
	for (const name of ['headerRow', 'periodYear'] as const) {
		if (options[name] === undefined) continue;
		const value = Number(options[name]);
		const [least, most] = name === 'headerRow' ? [0, Infinity] : [1000, 9999];
		const advice =
			name === 'headerRow'
				? 'Give a row number from 1, or 0 for no header.'
				: 'Give a year such as 2025.';
		if (!Number.isInteger(value) || value < least || value > most)
			throw invalidOption(name, options[name], advice);
		options[name] = value;
	}
	if (options.threads !== undefined && !/^[1-8]$/.test(String(options.threads)))
		throw invalidOption('threads', options.threads, 'Give a number from 1 to 8.');
	for (const name of ['missingValues', 'keepValues', 'columns', 'sheets'] as const) {
		if (options[name] !== undefined && !Array.isArray(options[name]))
			throw invalidOption(name, options[name], 'Give a list.');
	}
	if (options.sheets?.length === 0) delete options.sheets;
	if (typeof (options.lookups ?? true) !== 'boolean' && !Array.isArray(options.lookups))
		throw invalidOption('lookups', options.lookups, 'Give true, false or a list of sheets.');
	checkChoices(options);
	options.columns &&= options.columns.filter((column) => !column?.assumed).map(checkedColumn);
	return options;
}

function withoutBlanks<T extends object>(fields: T): T {
	return Object.fromEntries(
		Object.entries(fields).filter(([, value]) => (value ?? '') !== ''),
	) as T;
}

function checkedColumn(given: ColumnOverride): ColumnOverride {
	if (typeof given?.name !== 'string' || given.name === '')
		throw invalidOption('columns', given, 'Give each entry the name of a column.');
	const column = withoutBlanks(given);
	checkChoices(column);
	return column;
}

function checkChoices({ decimal, dateOrder, kind }: Omit<ColumnOverride, 'name'>): void {
	const check = (name: string, value: string | undefined, choices: string[]): void => {
		if (value === undefined || choices.includes(value)) return;
		throw invalidOption(name, value, `Use ${choices.map((choice) => `"${choice}"`).join(' or ')}.`);
	};
	check('decimal', decimal, ['.', ',']);
	check('dateOrder', dateOrder, ['dmy', 'mdy', 'ymd']);
	check('kind', kind, ['number', 'date', 'text']);
}

function encodingName(given: string): string {
	const label = String(given)
		.trim()
		.toLowerCase()
		.replace(/^utf-?8-?(?:sig|bom)$/, 'utf-8');
	try {
		return new TextDecoder(ENCODING_NAMES.get(label) ?? label).encoding;
	} catch {
		throw invalidOption(
			'encoding',
			given,
			'Use a name such as utf-8, utf-16le, windows-1252, shift_jis or gbk.',
		);
	}
}

function delimiterOf(given: string): string {
	const delimiter = DELIMITER_NAMES.get(String(given).toLowerCase()) ?? String(given);
	if (delimiter.length === 1 && delimiter < '\x7f' && !'"\r\n'.includes(delimiter))
		return delimiter;
	throw invalidOption(
		'delimiter',
		given,
		'Give one ASCII character, such as a comma or a semicolon, or "tab".',
	);
}

function checkZone(timeZone: string): void {
	try {
		if (timeZone !== 'UTC') new Intl.DateTimeFormat('en', { timeZone });
	} catch {
		throw invalidOption('timeZone', timeZone, 'Use a name such as Europe/Berlin or UTC.');
	}
}
