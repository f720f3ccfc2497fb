export const quality = {
	noRows: 'There are no rows.',
	flawless: 'No cell, date or row failed a check.',
	adviceTitle: 'Improve the data',

	completeness: 'Completeness',
	complete: 'No needed cell is blank.',
	blanks: '{column} is blank or unreadable in {columnShare, number, percent} of rows.',
	blanksRemedy:
		'Fill in {column}, which is blank or unreadable in {columnShare, number, percent} of rows.',

	dates: 'Valid dates',
	datesValid: 'Every row has a valid {column}.',
	badDates:
		'{column} is {fault, select, blank {blank or unreadable} far {far from all others} other {blank or unreadable, or far from all others}} in {count, plural, one {# row} other {# rows}} ({share, number, percent}).',
	badDatesRemedy:
		'Correct {column} in the {count, plural, one {# row} other {# rows}} where it is {fault, select, blank {blank or unreadable} far {far from all others} other {blank or unreadable, or far from all others}}, so that the trend covers them.',

	outliers: 'Outliers',
	noExtremes: 'No figure is extreme.',
	extremes:
		'{column} has {count, plural, one {# extreme value} other {# extreme values}}{elsewhere, plural, =0 {} other {, and other columns have #}}; all are kept in the figures.',

	variance: 'Variance',
	allVary: 'Every column behind the figures varies.',
	flat: '{columns} {count, plural, one {is} other {are}} {fault, select, empty {empty} same {the same in every row} other {empty or the same in every row}}.',
	flatRemedy: 'Check that {column} is being recorded, as it never varies.',

	duplicates: 'Duplicate rows',
	noRepeats: 'No row repeats another.',
	repeatsByChance:
		'{count, plural, one {# row ({share, number, percent}) repeats} other {# rows ({share, number, percent}) repeat}} another exactly, as chance would have it with so few columns.',
	repeats:
		'{count, plural, one {# row ({share, number, percent}) repeats} other {# rows ({share, number, percent}) repeat}} another exactly; all are counted.',
	repeatsRemedy:
		'Check the {count, plural, one {# row that repeats} other {# rows that repeat}} another exactly, since they may be counted twice.',
} as const;
