export const common = {
	counted: '{count, plural, one {# {one}} other {# {many}}}',
	list: '{first} and {last}',
} as const;
