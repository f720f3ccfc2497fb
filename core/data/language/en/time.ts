/** Periods and their parts, and what is said about a time axis. */
export const time = {
	heading:
		'{step, select, hour {Hour} day {Day} week {Week} month {Month} quarter {Quarter} other {Year}}',
	partHeading: '{part, select, weekday {Weekday} hour {Hour} other {Month of the Year}}',
	noun: '{step, select, hour {hour} day {day} week {week} month {month} quarter {quarter} year {year} other {period}}',
	partNoun: '{part, select, weekday {weekday} hour {hour} other {month of the year}}',
} as const;
