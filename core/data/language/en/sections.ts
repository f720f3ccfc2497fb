/** A report of several tables. */
export const sections = {
	title: 'Overview',
	one: 'row',
	many: 'rows',
	failed: 'This section could not be made.',
	overTime: '{metric} by {step}',
	rationale: 'It combines figures of several sections, over the periods that all of them have.',
	lacking: '{metric} has no figure, since the section “{section}” has none.',
	unevenSpans: '{metric} combines sections that cover different dates ({spans}).',
	currencies: '{metric} combines amounts in {currencies}, and nothing is converted.',
} as const;
