/** The heading over a finding, by its `kind`. */
export const kinds = {
	trend: 'Trend',
	change_point: 'Turning point',
	seasonality: 'Pattern',
	outlier: 'Outlier',
	concentration: 'Concentration',
	correlation: 'Correlation',
	driver: 'Behind the change',
	outcomes: 'Outcomes',
	most_failures: 'Most failures',
	always_failing: 'Always failing',
	began_failing: 'Began failing',
	slowed_down: 'Slowed down',
	went_silent: 'Went silent',
	audit: 'Audit',
} as const;
