export const attention = {
	item: '{name} ({amount})',
	text: '{count, plural, one {One needs attention: {items}.} other {# need attention, led by {items}.}}',
} as const;
