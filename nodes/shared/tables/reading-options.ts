import type { IExecuteFunctions, INodeProperties } from 'n8n-workflow';
import type { TableRequest } from '../../../core/data/pipeline/types';
import type { ColumnOverride, ReadOverrides } from '../../../core/data/table/types';
import type { FoundTable } from './source';

const decimal: INodeProperties = {
	displayName: 'Decimal Sign',
	name: 'decimal',
	type: 'options',
	options: [
		{ name: 'Detect', value: '' },
		{ name: 'Point (1,234.56)', value: '.' },
		{ name: 'Comma (1.234,56)', value: ',' },
	],
	default: '',
};

const dateOrder: INodeProperties = {
	displayName: 'Date Order',
	name: 'dateOrder',
	type: 'options',
	options: [
		{ name: 'Detect', value: '' },
		{ name: 'Day, Month, Year', value: 'dmy' },
		{ name: 'Month, Day, Year', value: 'mdy' },
		{ name: 'Year, Month, Day', value: 'ymd' },
	],
	default: '',
};

const columnFormats: INodeProperties = {
	displayName: 'Column Formats',
	name: 'columns',
	type: 'fixedCollection',
	typeOptions: { multipleValues: true },
	placeholder: 'Add Column',
	default: {},
	options: [
		{
			displayName: 'Column',
			name: 'column',
			values: [
				{
					displayName: 'Name',
					name: 'name',
					type: 'string',
					requiresDataPath: 'single',
					default: '',
				},
				{
					displayName: 'Read As',
					name: 'kind',
					type: 'options',
					options: [
						{ name: 'Detect', value: '' },
						{ name: 'Date', value: 'date' },
						{ name: 'Number', value: 'number' },
						{ name: 'Text', value: 'text' },
					],
					default: '',
				},
				{ ...decimal, displayOptions: { show: { kind: ['number'] } } },
				{ ...dateOrder, displayOptions: { show: { kind: ['date'] } } },
			],
		},
	],
};

export const readingOptions: INodeProperties = {
	displayName: 'Reading Options',
	name: 'reading',
	type: 'collection',
	placeholder: 'Add reading option',
	default: {},
	description: 'All of these are detected. Set one only to overrule that.',
	options: [
		columnFormats,
		{
			displayName: 'Combine Files',
			name: 'combineFiles',
			type: 'boolean',
			noDataExpression: true,
			default: true,
			description:
				'Whether the files of all items are read as one table, such as a folder of monthly exports',
		},
		{
			displayName: 'Combine Sheets',
			name: 'combineSheets',
			type: 'boolean',
			default: false,
			description:
				'Whether sheets that belong together are read as one table. If off, only the likeliest sheet is read.',
		},
		dateOrder,
		decimal,
		{
			displayName: 'Encoding',
			name: 'encoding',
			type: 'string',
			default: '',
			placeholder: 'e.g. windows-1252',
		},
		{
			displayName: 'Header Row',
			name: 'headerRow',
			type: 'number',
			typeOptions: { minValue: 0 },
			default: 1,
			description: 'The number of the row with the column names, or 0 if there is none',
		},
		{
			displayName: 'Join Lookup Sheets',
			name: 'lookups',
			type: 'boolean',
			default: false,
			description:
				'Whether sheets such as a list of products add their columns to the rows that refer to them',
		},
		{
			displayName: 'Keep Spellings Apart',
			name: 'keepSpellings',
			type: 'boolean',
			default: true,
			description: 'Whether names that differ only in letter case or spacing are separate groups',
		},
		{
			displayName: 'Keep Total Rows',
			name: 'keepTotalRows',
			type: 'boolean',
			default: true,
			description: 'Whether rows that add up other rows are counted as data',
		},
		{
			displayName: 'Lookup Sheets',
			name: 'lookupSheets',
			type: 'string',
			default: '',
			placeholder: 'e.g. Products; Customers',
			description: 'The only sheets to join, separated by semicolons',
		},
		{
			displayName: 'Missing Values',
			name: 'missingValues',
			type: 'string',
			default: '',
			placeholder: 'e.g. unknown; -1',
			description: 'Further cell values that mean "missing", separated by semicolons',
		},
		{
			displayName: 'Not Missing Values',
			name: 'keepValues',
			type: 'string',
			default: '',
			placeholder: 'e.g. NA; -999',
			description: 'Cell values that are data though they look missing, separated by semicolons',
		},
		{
			displayName: 'Separator',
			name: 'delimiter',
			type: 'string',
			default: '',
			placeholder: 'e.g. ;',
			description: 'The character between the fields of a text file. Write \\t for a tab.',
		},
		{
			displayName: 'Sheet',
			name: 'sheet',
			type: 'string',
			default: '',
			placeholder: 'e.g. Orders',
			description: 'The name of the one sheet to read, or its position from 1',
		},
		{
			displayName: 'Sheets to Combine',
			name: 'sheets',
			type: 'string',
			default: '',
			placeholder: 'e.g. North; South',
			description: 'The sheets to read as one table, separated by semicolons',
		},
		{
			displayName: 'Time Zone',
			name: 'timeZone',
			type: 'string',
			default: '',
			placeholder: 'e.g. Europe/Berlin',
			description: "The zone in which times with an offset are counted. By default the workflow's.",
		},
		{
			displayName: 'Turn Metric Rows Into Columns',
			name: 'transpose',
			type: 'boolean',
			default: false,
			description: 'Whether each row of a sheet with periods across is a measure of its own',
		},
		{
			displayName: 'Turn Period Columns Into Rows',
			name: 'unpivot',
			type: 'boolean',
			default: false,
			description: 'Whether columns named after months, quarters or years become one date column',
		},
	],
};

type Chosen = Omit<ReadOverrides, 'columns' | 'missingValues' | 'keepValues' | 'sheets'> & {
	combineFiles?: boolean;
	sheets?: string | string[];
	lookupSheets?: string | string[];
	columns?: { column?: ColumnOverride[] };
	missingValues?: string | string[];
	keepValues?: string | string[];
};

/** n8n gives a field that was added and left blank as an empty string. */
export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
	const filled = Object.entries(fields).filter(([, value]) => (value ?? '') !== '');
	return Object.fromEntries(filled) as Fields;
}

function list(value: string | string[] | undefined): string[] | undefined {
	if (!value) return undefined;
	const values = Array.isArray(value) ? value : String(value).split(';');
	return values.map((each) => String(each).trim());
}

export async function tableRequest(
	context: IExecuteFunctions,
	{ bytes, fileName, profile }: FoundTable,
	itemIndex: number,
): Promise<TableRequest> {
	const { combineFiles, lookupSheets, ...chosen } = context.getNodeParameter(
		'reading',
		itemIndex,
		{},
	) as Chosen;
	const overrides: ReadOverrides = withoutBlanks({
		...chosen,
		sheets: list(chosen.sheets),
		lookups: list(lookupSheets) ?? chosen.lookups,
		delimiter: chosen.delimiter?.replace('\\t', '\t'),
		columns: chosen.columns?.column?.map(withoutBlanks),
		missingValues: list(chosen.missingValues),
		keepValues: list(chosen.keepValues),
	});
	const reading = profile ? overrides : { timeZone: context.getTimezone(), ...overrides };
	return { bytes: await bytes(), fileName, reading, profile };
}
