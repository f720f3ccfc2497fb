/** Headings and lines that the formats share, and those of the PDF and the e-mail. */
export const report = {
	subtitle: '{period} · {rows}',
	summary: 'Summary',
	findings: 'Findings',
	recommendations: 'Needs attention',
	definitions: 'Definitions',
	defined: 'How {label} is worked out',
	inDetail: 'In detail',
	aboutData: 'About the data',
	howRead: 'How this file was read',
	noData: 'There is no data to show.',
	grade: 'Data quality {grade} · {score}/100',
	page: 'Page {page} of {pages}',
	someRows: 'Showing {rows, number} of {allRows, number} rows.',
	someColumns: 'Showing {columns, number} of {allColumns, number} columns.',
	someOfBoth:
		'Showing {rows, number} of {allRows, number} rows and {columns, number} of {allColumns, number} columns.',
	subject: '{title}, {period}',
	subjectWithFigure: '{topic}: {label} {figure}',
	details: 'Details',
	latestDetails: 'Latest Details',
	nextStep: 'Next step',
} as const;
