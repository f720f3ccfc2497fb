import { dayMs, isoText, isYear } from '../cells/calendar';
import { parseDate } from '../cells/date';
import { isDateFiller, monthOf, periodWithinYear } from '../cells/months';
import type { Job } from '../job';

export type PeriodGrain = 'day' | 'week' | 'period' | 'month' | 'quarter' | 'year';

/** The period that a heading names. */
export interface Period {
	grain: PeriodGrain;
	/** As text that a column of dates can read, or as written where there is no year. */
	text: string;
	/** Set where there is no year. */
	month?: number;
	/** Set for a numbered week, day or accounting period, which has no place in the calendar yet. */
	number?: number;
	/** The rest of the heading: "Sales" of "Sales 2024". */
	measure: string;
}

const LONGEST_HEADING = 80;
const MOST_WORDS = 3;
const NUMBERED =
	/^(?:(?<month>m|month|monat|mois|m[eê]s)|(?<period>p|per|p[eé]riod[eo]?)|(?<day>day|tag|jour|d[ií]a)|w|wk|week|cw|kw|woche|sem|semaine|semana)[ ._-]{0,2}(?<number>0?[1-9]|[1-5]\d)$|^第?(?<first>\d\d?)[周週]$/i;
const FEWEST_DAYS = 28;
/** "M1" to "M4" may be machines, and "P1" to "P4" priorities. */
const FEWEST_LETTERED = 6;

function wholePeriod(text: string): Omit<Period, 'measure'> | undefined {
	const year =
		/^(?:FY|CY|YR?|X)? ?(\d{4})(?:\.0|[AEFB]|\*)?$/i.exec(text)?.[1] ??
		/^FY ?'?(\d\d)$/i.exec(text)?.[1].padStart(4, '20');
	if (year) return isYear(Number(year)) ? { grain: 'year', text: `${year}-01` } : undefined;
	const bare = periodWithinYear(text);
	if (bare) return { ...bare, text };
	const numbered = NUMBERED.exec(text)?.groups;
	if (numbered) {
		const number = Number(numbered.number ?? numbered.first);
		if (numbered.month) return number <= 12 ? { grain: 'month', month: number, text } : undefined;
		return { grain: numbered.day ? 'day' : numbered.period ? 'period' : 'week', number, text };
	}
	const dated = text.replace(/^(\d{4})\.?(0[1-9]|1[0-2])$/, '$1-$2').replace(/ FY ?/i, ' ');
	const date = parseDate(dated);
	const valid = date && (date.open || (date.parts[1] >= 1 && date.parts[1] <= 12));
	return valid ? { grain: date.grain, text: dated } : undefined;
}

/** The longest run of words, at either end of a heading, that is a period. */
export function periodOf(heading: string): Period | undefined {
	if (heading.length > LONGEST_HEADING) return undefined;
	// The World Bank writes "2019 [YR2019]".
	const text = heading.replace(/ \[YR\d{4}\]$/, '');
	const whole = wholePeriod(text);
	if (whole) return { ...whole, measure: '' };
	const words = text.split(/[\s_()[\]]+|(?<=\p{L}{4})[-.]?(?=\d{4}$)/u).filter(Boolean);
	for (let length = Math.min(MOST_WORDS, words.length); length > 0; length--) {
		for (const start of [0, words.length - length]) {
			const period = wholePeriod(words.slice(start, start + length).join(' '));
			const measure = words
				.toSpliced(start, length)
				.join(' ')
				.replace(/^[-–:,\s]+|[-–:,\s]+$/g, '');
			if (period) return { ...period, measure };
		}
	}
	return undefined;
}

/** "Arpil" between March and May. */
function misspeltMonth(headings: string[], at: number): Period | undefined {
	const before = at > 0 ? periodOf(headings[at - 1]) : undefined;
	if (before?.month === undefined || !/^\p{L}{3,10}$/u.test(headings[at])) return undefined;
	const after = periodOf(headings[at + 1] ?? '');
	const isBetween =
		after?.month === before.month + 2 && before.measure === '' && after.measure === '';
	return isBetween ? { ...before, month: before.month + 1, text: headings[at] } : undefined;
}

/** The period of each heading, judged with its neighbours. `titles` may name the month of bare days. */
export function periodsOf(headings: string[], titles: string[], job: Job): (Period | undefined)[] {
	const days = dayNumbers(headings);
	const month = days && monthNamedIn(namingTexts(titles, job), job.options.periodYear);
	const periods = headings.map((heading, at): Period | undefined => {
		const number = days?.[at];
		if (!number) return periodOf(heading) ?? misspeltMonth(headings, at);
		const ms = month ? dayMs(month.year, month.month, number) : NaN;
		if (!month) return { grain: 'day', text: String(number), number, measure: '' };
		return Number.isNaN(ms) ? undefined : { grain: 'day', text: isoText(ms), measure: '' };
	});
	const lettered = periods.filter((period) => period && /^[MPW][1-9]\d?$/i.test(period.text));
	const numbers = new Set(lettered.map((period) => period?.number ?? period?.month ?? 0));
	const overflows = headings.some((heading) =>
		/^(?:M(?:1[3-9]|[2-9]\d)|P(?:1[4-9]|[2-9]\d))$/i.test(heading),
	);
	const isPadded = periods.some((period) => /^[MPW]0/i.test(period?.text ?? ''));
	const isSure =
		job.options.unpivot || (!overflows && (isPadded || numbers.size >= FEWEST_LETTERED));
	return isSure
		? periods
		: periods.map((period) => (lettered.includes(period) ? undefined : period));
}

/** For headings that count the days of a month, perhaps each with its weekday. */
function dayNumbers(headings: string[]): number[] | undefined {
	const numbers = headings.map((heading) => {
		const words = heading
			.split(' ')
			.filter((word) => !/^\p{L}$/u.test(word) && !isDateFiller(word));
		return /^\d\d?$/.test(words.join(' ')) ? Number(words[0]) : 0;
	});
	const days = numbers.filter(Boolean);
	const isMonth =
		days.length >= FEWEST_DAYS && days.every((day, at) => day === at + 1 && day <= 31);
	return isMonth ? numbers : undefined;
}

/** Where a sheet may name its year or month, the likeliest first. */
export function namingTexts(titles: string[], { decided, options }: Job): string[] {
	return [titles.join(' '), String(decided.sheet ?? ''), options.fileName ?? ''];
}

function monthNamedIn(
	sources: string[],
	given?: number,
): { year: number; month: number } | undefined {
	const year = given ?? yearNamedIn(sources);
	for (const source of sources) {
		const iso = /\b((?:19|20)\d\d)[-_](0[1-9]|1[0-2])\b/.exec(source);
		if (iso) return { year: Number(iso[1]), month: Number(iso[2]) };
		const months = new Set(source.match(/\p{L}{3,}/gu)?.flatMap((word) => monthOf(word) ?? []));
		if (year && months.size === 1) return { year, month: [...months][0] };
	}
	return undefined;
}

/** The one year that the first of these texts to mention any year names. */
export function yearNamedIn(sources: string[]): number | undefined {
	for (const source of sources) {
		const years = new Set(source.match(/(?<!\d)(?:19|20)\d\d(?!\d|[-/.]\d)/g));
		if (years.size > 0) return years.size === 1 ? Number([...years][0]) : undefined;
	}
	return undefined;
}
