import { isYear } from '../cells/calendar';
import { parseDate } from '../cells/date';
import { periodWithinYear } from '../cells/months';

export type PeriodGrain = 'day' | 'month' | 'quarter' | 'year';

/** The period that a heading names. */
export interface Period {
	grain: PeriodGrain;
	/** As text that a column of dates can read, or as written where there is no year. */
	text: string;
	/** Set where there is no year. */
	month?: number;
	/** The rest of the heading: "Sales" of "Sales 2024". */
	measure: string;
}

const LONGEST_HEADING = 80;
const MOST_WORDS = 3;

function wholePeriod(text: string): Omit<Period, 'measure'> | undefined {
	const year =
		/^(?:FY|CY|YR?|X)? ?(\d{4})(?:\.0|[AEFB]|\*)?$/i.exec(text)?.[1] ??
		/^FY ?'?(\d\d)$/i.exec(text)?.[1].padStart(4, '20');
	if (year) return isYear(Number(year)) ? { grain: 'year', text: `${year}-01` } : undefined;
	const bare = periodWithinYear(text);
	if (bare) return { ...bare, text };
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

/** The one year that the first of these texts to mention any year names. */
export function yearNamedIn(sources: string[]): number | undefined {
	for (const source of sources) {
		const years = new Set(source.match(/(?<!\d)(?:19|20)\d\d(?!\d|[-/.]\d)/g));
		if (years.size > 0) return years.size === 1 ? Number([...years][0]) : undefined;
	}
	return undefined;
}
