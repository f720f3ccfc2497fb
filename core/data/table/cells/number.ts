import { currencyOf } from './currency';

/** What the way a number is written shows. */
export const Form = {
	Unread: 0,
	/** Shows nothing about the decimal sign. */
	Whole: 1,
	/** Can only be read with a decimal point, or only with a decimal comma. */
	Point: 2,
	Comma: 3,
	/** "1.234" and "1,234". The value is the reading with decimals. */
	EitherDot: 4,
	EitherComma: 5,
	/** A number in the source itself. */
	Native: 6,
	/** "-" for zero. */
	Dash: 7,
	/** Digits with a leading zero. */
	Padded: 8,
	/** More digits than a double holds, or a telephone number. */
	Long: 9,
	/** "101,2000.00". */
	Misgrouped: 10,
} as const;
export type Form = (typeof Form)[keyof typeof Form];

interface Marks {
	negative: boolean;
	/** A power of ten, from "$1.2M". */
	magnitude: number;
	percent: boolean;
	currency?: string;
	ledger?: 'CR' | 'DR';
}

export interface NumberCell {
	value: number;
	form: Form;
	marks: Marks;
}

/** The digits of East Asian keyboards. */
export const FULL_WIDTH = /[０-９]/;
const SHAPE = /^(\D*?)([.,]?\d(?:[\d.,'’\s]*\d)?)(?:[eE]([+-]?\d{1,3}))?(\D*)$/;
const DASH = /^(\D*?)[-–—−]{1,2}(\D*)$/;
const MAGNITUDES = new Map(
	Object.entries({ k: 3, K: 3, m: 6, M: 6, mn: 6, Mio: 6, B: 9, bn: 9, Bn: 9, Mrd: 9 }),
);
const MAGNITUDE = new RegExp(`^\\s*(${[...MAGNITUDES.keys()].join('|')})\\b\\.?`);
/** "12*", "12 (p)", and the letters with which statistics flag estimates and breaks. */
const FOOTNOTE_MARK = /\*+$| ?[[(][a-z][\])]$|^ [bdepu]{1,3}$/;
const WESTERN_OR_INDIAN = /^[1-9]\d{0,2}(?:(?:_\d{3})+|(?:_\d\d)+_\d{3})$/;
const knownMarks = new Map<string, Marks | undefined>();

export function parseNumber(text: string): NumberCell | undefined {
	if (text.length > 60) return undefined;
	if (FULL_WIDTH.test(text)) text = text.normalize('NFKC');
	const shape = SHAPE.exec(text);
	if (!shape) return parseDash(text);
	const [, before, written, exponent, after] = shape;
	// The dot of "Rs.500" belongs to the currency.
	const digits = /[a-z]$/i.test(before) ? written.replace(/^\./, '') : written;
	const marks = marksOf(before, after);
	const read = marks && readDigits(digits);
	if (!marks || !read) return undefined;
	// "R1001" and "RM204" are codes.
	if (/^(?!USD|EUR|GBP|CHF)[A-Z]+-?$/.test(before) && /^\d+$/.test(digits)) return undefined;
	// "3+" and "10,000+" are bands, while a ledger signs its amounts "12.50+".
	if (after.includes('+') && !/[.,]\d\d$/.test(digits)) return undefined;
	if (exponent && /^\d+$/.test(digits + exponent) && digits.length > 1) return undefined;

	let { form } = read;
	if (form === Form.Whole && before === '+' && digits.length >= 10) form = Form.Long;
	if ((exponent || marks.magnitude || marks.percent) && form === Form.EitherDot) form = Form.Point;
	if (exponent && form === Form.EitherComma) form = Form.Comma;
	const power = +(exponent ?? 0) + marks.magnitude - (marks.percent ? 2 : 0);
	const size = Number(power === 0 ? read.plain : `${read.plain}e${power}`);
	return Number.isFinite(size)
		? { value: marks.negative ? 0 - size : size, form, marks }
		: undefined;
}

function parseDash(text: string): NumberCell | undefined {
	const dash = DASH.exec(text);
	const marks = dash && marksOf(dash[1], dash[2]);
	return marks ? { value: 0, form: Form.Dash, marks } : undefined;
}

function readDigits(digits: string): { plain: string; form: Form } | undefined {
	const separators = digits.replace(/\d/g, '');
	if (separators === '') {
		const padded = digits.length > 1 && digits[0] === '0';
		const long = digits.length > 15;
		return { plain: digits, form: long ? Form.Long : padded ? Form.Padded : Form.Whole };
	}
	const last = separators[separators.length - 1];
	const isDecimal = '.,'.includes(last) && separators.indexOf(last) === separators.length - 1;
	const [whole, fraction = ''] = isDecimal ? digits.split(last) : [digits];
	const plain = `${whole.replace(/\D/g, '')}.${fraction}0`;
	if (separators.length === 1 && isDecimal) {
		const either = fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole);
		if (last === '.') return { plain, form: either ? Form.EitherDot : Form.Point };
		return { plain, form: either ? Form.EitherComma : Form.Comma };
	}
	const [grouping] = separators;
	if (!WESTERN_OR_INDIAN.test(whole.replaceAll(grouping, '_'))) {
		return /^\d+(?:,\d{3,})+\.\d\d$/.test(digits) ? { plain, form: Form.Misgrouped } : undefined;
	}
	if (isDecimal) return { plain, form: last === '.' ? Form.Point : Form.Comma };
	return {
		plain,
		form: grouping === ',' ? Form.Point : grouping === '.' ? Form.Comma : Form.Whole,
	};
}

/** A column has few distinct surroundings, so they are worked out once. */
function marksOf(before: string, after: string): Marks | undefined {
	const key = `${before}0${after}`;
	if (!knownMarks.has(key)) {
		if (knownMarks.size > 1000) knownMarks.clear();
		knownMarks.set(key, readMarks(before, after));
	}
	return knownMarks.get(key);
}

function readMarks(before: string, after: string): Marks | undefined {
	// "12,-" is a round amount, and a leading apostrophe is a spreadsheet's guard against formulas.
	const suffix = after.replace(/^[.,][-–—]{1,2}/, '').replace(FOOTNOTE_MARK, '');
	const magnitude = MAGNITUDE.exec(suffix);
	let rest = `${before.replace(/^'/, '')}0${suffix.slice(magnitude?.[0].length)}`.replace(
		/\s/g,
		'',
	);
	const take = (pattern: RegExp): string | undefined => {
		const found = pattern.exec(rest)?.[0];
		rest = rest.replace(pattern, '');
		return found;
	};
	const bracketed = /\(.*0.*\)/.test(rest) && take(/\(/) && take(/\)/);
	const sign = take(/[-+−–△▲]/);
	const percent = take(/[%％]/) !== undefined;
	const ledger = take(/(?<![A-Z])(?:CR|DR|Cr|Dr)\.?$/)
		?.slice(0, 2)
		.toUpperCase() as Marks['ledger'];
	const mark = rest.replace('0', '');
	const currency = currencyOf(mark);
	if (currency ? percent || rest === '0R' : mark !== '' || magnitude) return undefined;
	return {
		negative: Boolean(bracketed) || (sign !== undefined && sign !== '+'),
		magnitude: MAGNITUDES.get(magnitude?.[1] ?? '') ?? 0,
		percent,
		currency,
		ledger,
	};
}
