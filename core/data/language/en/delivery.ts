/** What the e-mail's charts and the chat messages add. */
export const delivery = {
	shortened: 'The full report has more.',
	highest: 'Highest: {figure} ({label})',
	lastShown: 'The last {count, number} of {all, number} are shown.',
} as const;
