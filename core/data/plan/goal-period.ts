// The period and the comparison that a goal asks for.
import type { PeriodOptions, Preset } from '../query/time/reporting';

export interface GoalPeriod extends Pick<PeriodOptions, 'compareWith'> {
	period?: Preset;
	/** The goal without the words that said so. */
	rest: string;
}

const AGAINST = String.raw`(?:vs\.?|versus|against|compared?d? (?:to|with)|compared? it (?:to|with))`;
const UNIT = '(?:day|week|month|quarter|year|period|(?:7|30) days)';
const phrase = (source: string): RegExp => new RegExp(String.raw`\b(?:${source})(?:['’]s)?\b`, 'i');

const YEAR_BEFORE = phrase(
	`${AGAINST} (?:the )?(?:same ${UNIT} )?(?:(?:of |in )?(?:last|previous|prior) year|(?:a |one )?year (?:ago|before|earlier))|year[- ]o(?:n|ver)[- ]year|yoy`,
);
const PERIOD_BEFORE = phrase(
	`${AGAINST} (?:the )?(?:(?:last|previous|prior) (?<a>${UNIT})|(?<b>${UNIT}|one) before)|(?<c>week|month|quarter)[- ]o(?:n|ver)[- ](?:week|month|quarter)`,
);
const PERIODS: [Preset, RegExp][] = [
	['yesterday', phrase('yesterday')],
	['last_7_days', phrase('(?:last|past) (?:7|seven) days|past week')],
	['last_30_days', phrase('(?:last|past) (?:30|thirty) days|past month')],
	...(['week', 'month', 'quarter', 'year'] as const).flatMap((unit): [Preset, RegExp][] => [
		[
			`${unit}_to_date`,
			phrase(`(?:this|current) ${unit}(?: so far| to date)?|${unit}[- ]to[- ]date|${unit[0]}td`),
		],
		[`last_${unit}`, phrase(`(?:last|previous) ${unit}`)],
	]),
];

export function readGoalPeriod(goal: string): GoalPeriod {
	const whole = goal.replace(/\s+/g, ' ');
	const year = YEAR_BEFORE.exec(whole);
	const before = year ? null : PERIOD_BEFORE.exec(whole);
	const against = (year ?? before)?.[0];
	const own = against ? whole.replace(against, ',') : whole;
	const named = PERIODS.find(([, pattern]) => pattern.test(own));
	// With no period of its own, "month over month" is the trend's business.
	if (!named) return { rest: goal };
	const [period, pattern] = named;
	const unit =
		Object.values(before?.groups ?? {})
			.find(Boolean)
			?.toLowerCase() ?? 'one';
	// A week is not compared with a month: those words stay, to be warned of.
	const isLike = ['one', 'period'].includes(unit) || period.includes(unit.replace(' ', '_'));
	if (!isLike) return { period, rest: `${own.replace(pattern, ',')}, ${against}` };
	const compareWith = year ? 'previous_year' : undefined;
	return { period, ...(compareWith && { compareWith }), rest: own.replace(pattern, ',') };
}
