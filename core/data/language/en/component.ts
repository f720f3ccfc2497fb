/** The React file fills these in itself, so they take plain arguments only. */
export const component = {
	overTime: '{measure} over time',
	by: '{measure} by {dimension}',
	shareBy: 'Share by {dimension}',
	range: 'From {low} ({lowPeriod}) to {high} ({highPeriod})',
	high: 'High {value}',
	low: 'Low {value}',
	dashed: 'Dashed: incomplete period',
	grade: '{subtitle} · Data quality {grade} ({score}/100)',
} as const;
