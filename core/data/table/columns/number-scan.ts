import { Form, parseNumber } from '../cells/number';
import { TEXT_TAG } from '../grid/styles';
import type { Job } from '../job';
import type { Cells } from './cells';
import { Strays } from './missing';

export const Mark = { Percent: 1, Credit: 2, Debit: 4 } as const;

/** Every entry of a column read as a number, before the column's decimal sign is known. */
export interface NumberScan {
	/** NaN where unread. */
	values: Float64Array;
	forms: Uint8Array;
	marks: Uint8Array;
	/** From 1, into `currencies`. */
	currencyOf: Uint8Array;
	currencies: string[];
	/** Rows, by form. */
	counts: number[];
	strays: Strays;
}

/** The other reading of "1.234" or "1,234". */
export const groupedValue = (withDecimals: number): number =>
	Number((withDecimals * 1000).toPrecision(12));

export async function scanNumbers(
	cells: Cells,
	job: Job,
	mayGiveUp = false,
	parse = parseNumber,
): Promise<NumberScan> {
	const { raw, uses } = cells;
	const size = uses.length;
	const values = new Float64Array(size).fill(NaN);
	const [forms, marks, currencyOf] = [
		new Uint8Array(size),
		new Uint8Array(size),
		new Uint8Array(size),
	];
	const currencies: string[] = [];
	const counts = Object.values(Form).map(() => 0);
	const strays = new Strays(cells);

	const noteCurrency = (code: number, currency?: string): void => {
		if (currency) currencyOf[code] = currencies.indexOf(currency) + 1 || currencies.push(currency);
	};
	const readNative = (code: number): Form => {
		const { type, currency } = raw.style(code);
		if (type !== 'number' && type !== 'percent') return Form.Unread;
		values[code] = Number(raw.pool.text(code));
		if (type === 'percent') marks[code] = Mark.Percent;
		noteCurrency(code, currency);
		return Form.Native;
	};
	const readText = (code: number): Form => {
		const decimals = raw.pool.readPlainNumber(code, values);
		if (decimals === 0) return Form.Whole;
		const size = Math.abs(values[code]);
		if (decimals > 0)
			return decimals === 3 && size >= 1 && size < 1000 ? Form.EitherDot : Form.Point;
		const cell = parse(raw.pool.text(code));
		if (!cell) return Form.Unread;
		const { percent, ledger, currency } = cell.marks;
		values[code] = cell.value;
		marks[code] = percent ? Mark.Percent : !ledger ? 0 : ledger === 'CR' ? Mark.Credit : Mark.Debit;
		noteCurrency(code, currency);
		return cell.form;
	};

	await job.inSlices(size, (from, to) => {
		if (mayGiveUp && strays.areTooMany()) return;
		for (let code = from; code < to; code++) {
			if (uses[code] === 0) continue;
			const form = raw.pool.tag(code) === TEXT_TAG ? readText(code) : readNative(code);
			forms[code] = form;
			counts[form] += uses[code];
			if (form === Form.Unread) strays.add(code);
		}
	});
	return { values, forms, marks, currencyOf, currencies, counts, strays };
}
