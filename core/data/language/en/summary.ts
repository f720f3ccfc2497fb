export const summary = {
	noRows: 'There are no {many} to report on.',
	noFigures:
		'There are no figures or findings. If some were expected, check the source and the period.',
	covers:
		'This report covers {rows}{dates, select, range { from {from} to {to}} one { dated {from}} other {}}.',
	coversWithFigure:
		'This report covers {rows}{dates, select, range { from {from} to {to}} one { dated {from}} other {}}, with {label} at {figure}.',
	figure:
		'{label} came to {figure}{dates, select, range { from {from} to {to}} one { for {from}} other {}}.',
	quality:
		'Data quality is graded {grade} ({score} out of 100){warnings, plural, =0 {} one {, with # warning listed in the report} other {, with # warnings listed in the report}}.',
	note: 'Note: {warning}',
} as const;
