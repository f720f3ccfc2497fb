/** The periods that a page offers. They are counted from the newest row, and so not called "last". */
export const presets = {
	yesterday: 'Latest day',
	last_7_days: 'Latest 7 days',
	last_30_days: 'Latest 30 days',
	last_week: 'Latest week',
	last_month: 'Latest month',
	last_quarter: 'Latest quarter',
	last_year: 'Latest year',
	week_to_date: 'Week to date',
	month_to_date: 'Month to date',
	quarter_to_date: 'Quarter to date',
	year_to_date: 'Year to date',
} as const;
