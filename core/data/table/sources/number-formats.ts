import { serialMs } from '../cells/calendar';
import { currencyOf } from '../cells/currency';
import type { Grid } from '../grid/grid';
import { NUMBER_TAG, type CellStyle } from '../grid/styles';

/** What a spreadsheet's number format says about the number under it. */
export interface NumberFormat extends CellStyle {
	/** The width of a format such as 00000, which makes the number a code. */
	padTo?: number;
}

const LAST_SERIAL = 2_958_465;

const from = (first: number, last: number): number[] =>
	Array.from({ length: last - first + 1 }, (_, step) => first + step);

/** From 27 to 58 they are East Asian, and from 59 Thai. The first that lists a number has it. */
const BUILT_IN: [code: string, ids: number[]][] = [
	['0%', [9, 10, 67, 68]],
	['h:mm', [...from(18, 21), 32, 33, 75, 76]],
	['[h]:mm:ss', [...from(45, 47), ...from(78, 80)]],
	['yyyy-mm-dd', [...from(14, 22), ...from(27, 36), ...from(50, 58), ...from(71, 77), 81]],
];

/** Thai Excel spells formats in its own letters, and "b" is the Buddhist year. */
const THAI_LETTERS: Record<string, string> = {
	ว: 'd',
	ด: 'm',
	ป: 'y',
	ช: 'h',
	น: 'm',
	ท: 's',
	bb: 'yy',
};

/** The formats that a workbook refers to by number without spelling them out. */
export function builtInFormat(id: number): string {
	return BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'General';
}

export function parseFormat(code: string): NumberFormat {
	const [positive] = code.slice(0, 255).split(';');
	if (/\[(?:h+|m+|s+)\]/i.test(positive)) return { type: 'duration' };
	const bare = positive
		.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard/gi, '')
		.replace(/[วดปชนท]|bb/g, (letter) => THAI_LETTERS[letter]);
	if (!/[#?]|0(?<!\.0+)/.test(bare)) {
		if (/[yd]/i.test(bare) || /^[^hs]*m[^hs]*$/i.test(bare)) return { type: 'date' };
		if (/[hs]/i.test(bare)) return { type: /h/i.test(bare) ? 'clock' : 'duration' };
	}
	if (bare.includes('%')) return { type: 'percent' };
	if (/^0{3,}$/.test(positive)) return { type: 'number', padTo: positive.length };
	const mark =
		/\[\$([^\]-]+)/.exec(positive)?.[1] ??
		positive.replace(/\[[^\]]*\]|[_*].|[\s\\"#0?.,()+-]/g, '');
	return { type: 'number', currency: currencyOf(mark) };
}

/** Puts a workbook's numbers into a grid as what their formats make of them. */
export class NumberWriter {
	constructor(
		private readonly grid: Grid,
		private readonly from1904: boolean,
	) {}

	put(row: number, column: number, value: number, format: NumberFormat): void {
		const { grid } = this;
		const write = (number: number, style: CellStyle): void =>
			grid.put(row, column, String(number), grid.styles.tagOf(style));
		if (!Number.isFinite(value)) grid.put(row, column, '#NUM!');
		else if (format.padTo && Number.isInteger(value) && value >= 0)
			grid.put(row, column, String(value).padStart(format.padTo, '0'));
		else if (format.type === 'number' || format.type === 'percent') write(value, format);
		else if (Math.abs(value) > LAST_SERIAL) grid.put(row, column, String(value), NUMBER_TAG);
		else {
			const type = timeType(value, format.type);
			write(
				type === 'date' ? serialMs(value, this.from1904) : Math.round(value * 86_400_000) / 1000,
				{ type },
			);
		}
	}
}

/** A format can hide a part of the value: the day of a time, or the days of a long duration. */
function timeType(value: number, shown: CellStyle['type']): CellStyle['type'] {
	if (shown === 'date') return value > 0 && value < 1 ? 'clock' : 'date';
	if (shown === 'clock' && value > 10_000) return 'date';
	return value > 1 || value < 0 ? 'duration' : shown;
}
