/** The periods that a page offers. They are counted from the newest row, and so not called "last". */
export const presets = {
	yesterday: 'Latest day: {period}',
	last_7_days: 'Latest 7 days: {period}',
	last_30_days: 'Latest 30 days: {period}',
	last_week: 'Latest week: {period}',
	last_month: 'Latest month: {period}',
	last_quarter: 'Latest quarter: {period}',
	last_year: 'Latest year: {period}',
	week_to_date: 'Week to date: {period}',
	month_to_date: 'Month to date: {period}',
	quarter_to_date: 'Quarter to date: {period}',
	year_to_date: 'Year to date: {period}',
} as const;
