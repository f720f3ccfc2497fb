/** How several sheets or files became one table. */
export const sheets = {
	only: 'Only the {isFile, select, true {file} other {sheet}} {name} was read. Not included: {others}.',
	unread: 'Not included: {names}.',
	within: 'In {names}: {warning}',
	'leftOut.sum': '{name} adds up the others, and is left out.',
	'leftOut.copy': '{name} repeats {other}, and is left out.',
	'leftOut.version': '{name} is another version of {other}, and is left out.',
	'leftOut.summary': '{name} is named as a summary, and is left out.',
	'leftOut.noPeriod': '{name} is no such period as the others, and is left out.',
	appended:
		'{count, number} {isFile, select, true {files} other {sheets}} are read as one table of {rows, plural, one {# row} other {# rows}}: {names}.',
	partial: 'Only some of them have {columns}.',
	overlap:
		'{count, plural, one {# row} other {# rows}} may be counted twice, as {first} and {second}{overlaps, plural, one {} other {, among others,}} overlap.',
	sideBySide: 'The lines of {names} match, so they are set side by side.',
	summed:
		'The {count, plural, one {# row} other {# rows}} of {name} are added up by line{hasPeriods, select, true { and period} other {}}.',
	noFigure:
		'{count, plural, one {# row of {name} has} other {# rows of {name} have}} no figure in {base}.',
	yearMoved:
		'The months of {name} are set against those of {year}, though its title says {titleYear}.',
	sides:
		'{incoming} and {outgoing} are what comes in and what goes out, and are read as one table.',
	joined: '{name} is joined by {key}, and adds {columns}.',
	unmatched:
		'In {count, plural, one {# row} other {# rows}}, {key} has no match in {name}, so those columns are empty: {values}.',
} as const;
