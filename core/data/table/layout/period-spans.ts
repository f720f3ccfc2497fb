import { atInstant, parseDate, type DateCell } from '../cells/date';
import { periodWithinYear } from '../cells/months';
import { BLANK, type RawColumn } from '../grid/raw-column';
import { periodOf } from '../reshape/periods';

/** A stretch of whole months. Periods that name no year lie in months 0 to 11. */
export interface Span {
	start: number;
	months: number;
}

const MOST_ENTRIES = 10_000;
/** Headings, footers and totals share the column with its periods. */
const MOST_OTHERS = 30;
const LENGTHS = { day: 0, month: 1, quarter: 3, year: 12 };
const HALF = /(?<![\p{L}])(?:[HS]([12])|([12])H)(?=$|\D|\d\d(?:\d\d)?$)/iu;
const WHOLE_YEAR =
	/\b(?:(?:full|whole|fiscal|calendar)[ -])?(?:year|annual|FY|Jahr|année|año|anno)(?: average)?\b|\bM13\b/i;

/** The span of each entry of a column that holds periods of several lengths. */
export function mixedSpans(raw: RawColumn): Map<number, Span> | undefined {
	if (raw.pool.size > MOST_ENTRIES) return undefined;
	const spans = new Map<number, Span>();
	const days = new Map<number, DateCell>();
	let others = 0;
	for (let code = 0; code < raw.pool.size; code++) {
		if (code === BLANK) continue;
		const isNative = raw.style(code).type === 'date';
		const date = isNative ? atInstant(Number(raw.pool.text(code))) : parseDate(raw.text(code));
		const span = date?.grain === 'day' ? undefined : spanOf(raw.text(code));
		if (span) spans.set(code, span);
		else if (date?.grain === 'day' && !date.open) days.set(code, date);
		else if (++others > MOST_OTHERS) return undefined;
	}
	// A spreadsheet turns "Jan 2023" into the first of January, and leaves "Q1 2023" as it is.
	if ([...days.values()].every(({ parts, time }) => parts[2] === 1 && time === 0)) {
		for (const [code, { parts }] of days) spans.set(code, monthSpan(parts, 1));
	}
	const all = [...spans.values()];
	if (all.length < 3 || all.every(({ months }) => months === all[0].months)) return undefined;
	if (all.filter(({ start }) => start < 12).length < 2) return spans;
	// Nothing says which year a bare "Q1" is in, so all years are taken together.
	for (const span of all) span.start %= 12;
	return spans;
}

const monthSpan = ([year, month]: number[], months: number): Span => ({
	start: (year < 100 ? year + 2000 : year) * 12 + month - 1,
	months,
});

function spanOf(text: string): Span | undefined {
	const half = HALF.exec(text);
	const marker = half ?? WHOLE_YEAR.exec(text);
	const plain = plainSpan(text);
	if (plain || !marker) return plain;
	const rest = text.replace(marker[0], '').replace(/^\W+|\W+$/g, '');
	const year = rest
		? plainSpan(/^\d\d$/.test(rest) ? `FY${rest}` : rest)
		: { start: 0, months: 12 };
	if (year?.months !== 12) return undefined;
	return half ? { start: year.start + (Number(half[1] ?? half[2]) - 1) * 6, months: 6 } : year;
}

function plainSpan(text: string): Span | undefined {
	const bare = periodWithinYear(text.replace(/^M(0[1-9]|1[0-2])$/, '$1月'));
	if (bare) return { start: bare.month - 1, months: LENGTHS[bare.grain] };
	const period = periodOf(
		text.replace(/^FY ?(\d\d)(?=\W*Q)/i, '20$1').replace(/^FY ?(?=\d{4}\W*Q)/i, ''),
	);
	if (period?.measure !== '' || !(period.grain in LENGTHS) || period.grain === 'day')
		return undefined;
	const date = parseDate(period.text);
	return date && monthSpan(date.parts, LENGTHS[period.grain as keyof typeof LENGTHS]);
}
