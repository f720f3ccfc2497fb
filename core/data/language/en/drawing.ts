/** What is written inside a chart. */
export const drawing = {
	total: 'Total',
	name: 'Name',
	nothing: 'No data to show',
	failed: 'Drawing failed: {reason}',
	incomplete: 'Incomplete period',
	incompletePaler: 'Paler: incomplete period',
	incompleteLabel: '{label} (incomplete period)',
	ofPrevious: '{share} of previous',
	openBins: '{label} (grey: {bins})',
} as const;
