/** What to do about a finding: a title, and one sentence. */
export const advice = {
	protectTitle: 'Protect {segment}',
	protect:
		'Look after {segment} first and build up the rest, since {share} of {measure} ({amount}) is at stake there.',
	startWithTitle: 'Start with {segment}',
	startWith:
		'Aim any {isMoney, select, true {savings} other {fixes}} at {segment} first, where {share} of {measure} ({amount}) arose.',
	reviewTitle: 'Review {segment} first',
	review:
		'Review {segment} first: with {share} of {measure} ({amount}), any change there moves the total most.',

	buildOnTitle: 'Build on the {way, select, rise {rise} other {fall}} in {segment}',
	askTitle: 'Look into the {way, select, rise {rise} other {fall}} in {segment}',
	ask: 'Ask what happened in {segment} {when}: it accounts for {contribution} of a net {way, select, rise {rise} other {fall}} of {net_change} in {measure}.',

	goodTrendTitle: 'Keep up the {way, select, rise {rise} other {fall}} in {measure}',
	goodTrend:
		'Raise the targets to match, and find out what took {measure} from {from} to {to}{hasSegment, select, true {, starting with {segment}, which accounts for {contribution}} other {}}.',
	badTrendTitle: 'Stop the {way, select, rise {rise} other {fall}} in {measure}',
	badTrend:
		'Give someone the task of finding why {measure} went from {from} to {to}{hasSegment, select, true {, starting with {segment}, which accounts for {contribution}} other {}}.',
	newLevelTitle: 'Plan on the newer level of {measure}',
	newLevel: 'Base plans for {measure} on the recent {recent}, not on the {from} at the start.',
	stepTitle: 'Explain the {way, select, rise {rise} other {drop}} {when}',
	step: 'Find out what took {measure} from {from} to {to} {when}{hasSegment, select, true {, starting with {segment}, which accounts for {contribution}} other {}}.',

	peakTitle: 'Plan for the peak {highest_when}',
	peak: 'Plan around the {rhythm, select, daily {daily} weekly {weekly} other {yearly}} peak: {measure} typically came to {highest} {highest_when} against {lowest} {lowest_when}.',
	patternTitle:
		'Allow for the {rhythm, select, daily {daily} weekly {weekly} other {yearly}} pattern',
	pattern:
		'Compare only like periods: {measure} typically came to {highest} {highest_when} against {lowest} {lowest_when}.',
	weakTimeTitle: 'Work on {measure} {when}',
	weakTime:
		'Look at what is different {when}: {measure} typically came to {highest} {highest_when} against {lowest} {lowest_when}.',
	oddPeriodTitle: 'Check the {way, select, spike {spike} other {dip}} {when}',
	oddPeriod:
		'Check whether the {value} {when}, against a usual {usual}, was a real event or an error in the data.',

	lookIntoTitle: 'Look into {segment}',
	oddTotal: 'Find out why {measure} for {segment} came to {value} when {typical} is typical.',
	badAverage:
		'Find out why {measure} for {segment} came to {value} against {others_value} for {hasPeer, select, true {{others}} other {the rest}}, starting with a sample of its {rows}.',
	learnTitle: 'Learn from {segment}',
	learn:
		'See what can be carried over from {segment}, with {measure} at {value} against {others_value} for {hasPeer, select, true {{others}} other {the rest}}.',

	baselineTitle: 'Set a baseline for {measure}',
	latestBaseline:
		'Take the latest {to} as the baseline for {measure}, as it {way, select, rise {rose} other {fell}} every {step, select, hour {hour} day {day} week {week} month {month} quarter {quarter} other {year}}.',
	usualBaseline:
		'Take {usual} as the baseline for {measure}, and look closer when a later {step, select, hour {hour} day {day} week {week} month {month} quarter {quarter} other {year}} falls well outside the range so far.',
	watchTitle: 'Keep an eye on {segment}',
	watchAnswer:
		'Nothing calls for urgent action; in the next report, check first on {segment}, now ahead with {value}.',
	watch:
		'Nothing calls for urgent action; in the next report, check first on {segment}, now the {addsUp, select, true {largest} other {highest}}{by, select, by { by {column}} on { on {column}} other {}} with {isRows, select, true {{value}} other {{measure} at {value}}}.',
} as const;
