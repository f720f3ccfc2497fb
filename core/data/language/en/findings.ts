/** A `when` is a whole phrase of the topic `time`, such as "in the week of Mar 3, 2025". */
export const findings = {
	answer: '“{value}”',
	numbered: '{column} {value}',
	valueOf: '{column} “{value}”',
	perRow: '{measure} per {one}',

	correlation:
		'{first} and {second} {way, select, together {rose and fell together} other {moved in opposite directions}}, with a {degree, select, strong {strong} moderate {moderate} other {weak}} correlation of {coefficient} over {rows}{hasExtremes, select, true { (extreme values aside)} other {}}.',

	topGroup: 'the top {top}{by, select, by { by {column}} on { on {column}} other {}}',
	oneHolds:
		'{segment}{isAlone, select, true { alone} other {}} made up {share} of {measure}{by, select, by { by {column}} on { on {column}} other {}} ({amount} of {total}).',
	fewHold:
		'The top {top} of {all}{by, select, by { by {column}} on { on {column}} other {}} ({segment}) made up {share} of {measure}, or {amount}.',
	manyHold:
		'The top {top} of {all}{by, select, by { by {column}} on { on {column}} other {}} (led by {leader}) made up {share} of {measure}, or {amount}.',

	driver:
		'{measure} {way, select, rise {rose} other {fell}} by {change} {when}, from {from} to {to}, with {parts}.',
	part: '{segment} {way, select, up {up} down {down} adds {adding} other {taking off}} {amount}',
	restPart: 'the rest {way, select, up {up} down {down} adds {adding} other {taking off}} {amount}',

	trend:
		'{measure} {way, select, rise {rose} other {fell}} by {change} over the period{hasSegment, select, true {, mostly in {segment}} other {}}, from an average of {from} {isWhole, select, true {in the first {stretch}} other {in the {stretch} from {start}}} to {to} in the last {count, number}.',
	step: '{measure} stepped {way, select, rise {up} other {down}} by {change} {when}{hasSegment, select, true {, mostly in {segment}} other {}}, from an average of {from} before to {to} since.',
	stepInTrend:
		'{measure} stepped {way, select, rise {up} other {down}} by {change} {when}{hasSegment, select, true {, mostly in {segment}} other {}}, from an average of {from} just before to {to} just after.',
	season:
		'{measure} followed a {rhythm, select, daily {daily} weekly {weekly} other {yearly}} pattern{isWhole, select, true {} other { from {start} on}}, highest {highest_when} ({highest} on average) and lowest {lowest_when} ({lowest}).',
	oddPeriod:
		'{measure} {way, select, spike {spiked} other {dipped}} to {value} {when}, when about {usual} was usual.',

	highTotal:
		'{segment} stood out{by, select, by { by {column}} on { on {column}} other {}}, with {measure} at {value}, {times} times the typical {typical}.',
	lowTotal:
		'{segment} stood out{by, select, by { by {column}} on { on {column}} other {}}, with {measure} at {value}, far below the typical {typical}.',
	theRest: 'the rest',
	oddAverage:
		'{segment} stood out{by, select, by { by {column}} on { on {column}} other {}}, with {measure} at {value} against {others_value} for {hasPeer, select, true {{others}} other {the rest}}.',

	everyPeriod:
		'{measure} {way, select, rise {rose} other {fell}} every {step, select, hour {hour} day {day} week {week} month {month} quarter {quarter} other {year}}, from {from} {fromWhen} to {to} {toWhen}.',
	held: '{measure} held at {usual} throughout.',
	ranged: '{measure} ran at about {usual}, between {low} {lowWhen} and {high} {highWhen}.',
	commonestAnswer:
		'{segment} was the most common answer to {column}, with {value}{hasShare, select, true { ({share, number, percent} of the total)} other {}}.',
	leader:
		'{segment} was the {addsUp, select, true {largest} other {highest}}{by, select, by { by {column}} on { on {column}} other {}}, with {isRows, select, true {{value}} other {{measure} at {value}}}{hasShare, select, true { ({share, number, percent} of the total)} other {}}.',
} as const;
