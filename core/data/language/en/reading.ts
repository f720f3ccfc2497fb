/** The lines of "How this file was read". */
export const reading = {
	file: 'File',
	format: 'Format',
	records: 'Records',
	size: 'Size',
	rowsAndColumns:
		'{rows, plural, one {# row} other {# rows}}, {columns, plural, one {# column} other {# columns}}',
	sheet: 'Sheet',
	sheets: 'Sheets',
	files: 'Files',
	lookups: 'Looked up in',
	otherSheets: 'Sheets not read',
	encoding: 'Encoding',
	separator: 'Separator',
	comma: 'Comma',
	semicolon: 'Semicolon',
	tab: 'Tab',
	bar: 'Bar',
	point: 'Point',
	headerRow: 'Header row',
	noHeaderRow: 'None',
	decimal: 'Decimal sign',
	dateOrder: 'Date order',
	dateOrderName:
		'{order, select, dmy {Day, month, year} mdy {Month, day, year} other {Year, month, day}}',
	timeZone: 'Time zone',
} as const;
