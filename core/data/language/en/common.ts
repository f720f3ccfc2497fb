export const common = {
	counted: '{count, plural, one {# {one}} other {# {many}}}',
	list: '{first} and {last}',
	labelled: '{label}: {value}',
	range: '{from} – {to}',
	other: 'Other',
	duration: '{amount} {unit, select, ms {ms} s {s} min {min} h {h} other {days}}',
	more: '{count, number} more',
	quoted: '“{text}”',
	blank: '(blank)',
	yes: 'Yes',
	no: 'No',
	allTheRest: 'All the rest',
} as const;
