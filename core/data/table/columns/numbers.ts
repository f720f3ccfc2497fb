import { labelsOf } from '../build';
import { unified } from '../cells/currency';
import { Form } from '../cells/number';
import type { NumberColumn, TextColumn } from '../types';
import { saysCode, saysMeasure, saysMoney } from '../words';
import { settleDecimal, shownDecimal } from './decimal';
import type { Draft, Task } from './draft';
import { Mark, scanNumbers, type NumberScan } from './number-scan';
import { dropSentinels, suspectOf } from './sentinels';
import type { Suffix } from './suffixes';

/** `markers` are the entries already dropped as missing. */
export async function draftNumbers(
	task: Task,
	markers: number[],
	suffix?: Suffix,
): Promise<Draft | undefined> {
	const { cells, job, remarks } = task;
	const forced = task.override.kind === 'number';
	const scan = await scanNumbers(cells, job, !forced, suffix?.parse);
	if (!forced && (!scan.strays.areFew() || areCodes(task, scan))) return undefined;

	return {
		decimal: shownDecimal(scan),
		european: scan.currencies.some((currency) => currency === 'EUR' || currency === 'BRL'),
		suspect: suspectOf(cells, scan),
		async finish(habits) {
			settleDecimal(task, scan, habits);
			dropSentinels(task, scan, habits);
			applyLedgerSigns(task, scan);
			const isPercent = settlePercent(task, scan);
			remarks.add('no figure', cells, [...markers, ...scan.strays.markers], (t, found) =>
				t('cells.noFigure', found),
			);
			reportForms(task, scan);
			scan.strays.report(task, 'number');

			const column: NumberColumn = {
				name: cells.name,
				kind: 'number',
				values: cells.expand(scan.values),
				invalidCount: scan.strays.invalidCount,
			};
			if (isPercent) column.unit = 'percent';
			if (suffix?.unit) column.suffix = suffix.unit;
			return withCurrency(task, scan, column);
		},
	};
}

/** Digits that name something would lose zeros, digits or their lettered neighbours as numbers. */
function areCodes({ cells }: Task, { counts, currencies, strays, values }: NumberScan): boolean {
	if (counts[Form.Dash] === cells.count - strays.invalidCount - cells.countOf(strays.markers))
		return currencies.length === 0;
	const fractional = values.some((value) => value % 1 !== 0 && !Number.isNaN(value));
	const amounts = currencies.length > 0 || counts[Form.Comma] > 0 || fractional;
	if (amounts) return counts[Form.Long] + counts[Form.Padded] > cells.count / 2;
	if (counts[Form.Long] > 0) return true;
	const isFigure = (saysMoney(cells.name) || saysMeasure(cells.name)) && !saysCode(cells.name);
	if (isFigure) return false;
	if (counts[Form.Padded] > 0) return true;
	// Beside "a" and "b", a lone 0 is one more category.
	const first = values.find((value) => !Number.isNaN(value));
	if (strays.invalid.length > 1 && values.every((value) => value === first || Number.isNaN(value)))
		return true;
	// "C536379" among invoice numbers, or "3+" among 0, 1 and 2.
	const withDigits = cells.countOf(
		strays.invalid.filter((code) => /\d/.test(cells.raw.text(code))),
	);
	return saysCode(cells.name)
		? strays.invalidCount > 0
		: withDigits > Math.max(1, cells.count * 0.005);
}

function reportForms({ cells, remarks }: Task, { forms, counts, values }: NumberScan): void {
	const written = (form: Form): number[] =>
		counts[form] > 0 ? cells.codesWhere((code) => forms[code] === form) : [];
	const dashes = written(Form.Dash).filter((code) => !Number.isNaN(values[code]));
	remarks.add('dash', cells, dashes, (t, found) => t('cells.dash', found));
	remarks.add('misgrouped', cells, written(Form.Misgrouped), (t, found) =>
		t('cells.misgrouped', found),
	);
}

/** Debits are negative. Where only credits are marked, they are the exception and so the negative ones. */
function applyLedgerSigns({ cells, remarks }: Task, { marks, values }: NumberScan): void {
	const hasDebits = marks.includes(Mark.Debit);
	if (!hasDebits && !marks.includes(Mark.Credit)) return;
	const negative = hasDebits ? Mark.Debit : Mark.Credit;
	const unmarked = cells.codesWhere((code) => marks[code] === 0 && Math.abs(values[code]) > 0);
	if (!hasDebits && unmarked.length === 0) return;
	const codes = cells.codesWhere((code) => marks[code] === negative);
	for (const code of codes) values[code] = 0 - Math.abs(values[code]);
	const mark = hasDebits ? 'DR' : 'CR';
	remarks.add(mark, cells, codes, (t, found) => t('cells.negativeMark', { ...found, mark }));
}

/** Whether it is a column of percentages. In one, a bare "15" beside "12%" is 15%. */
function settlePercent({ cells, remarks }: Task, { marks, values, forms }: NumberScan): boolean {
	if (!marks.includes(Mark.Percent)) return false;
	const percents = cells.codesWhere((code) => marks[code] === Mark.Percent);
	const bare = cells.codesWhere(
		(code) => marks[code] !== Mark.Percent && Math.abs(values[code]) > 0,
	);
	if (cells.countOf(percents) < cells.countOf(bare)) {
		remarks.add('some percent', cells, percents, (t, found) => t('cells.somePercent', found));
		return false;
	}
	const points = bare.filter((code) => Math.abs(values[code]) > 1 && forms[code] !== Form.Native);
	for (const code of points) values[code] /= 100;
	remarks.add('no percent', cells, points, (t, found) => t('cells.noPercent', found));
	return true;
}

function withCurrency(
	{ cells, remarks }: Task,
	scan: NumberScan,
	column: NumberColumn,
): (NumberColumn | TextColumn)[] {
	const currencies = scan.currencies.map((currency) => unified(currency, scan.currencies));
	const distinct = [...new Set(currencies)];
	if (distinct.length === 1) column.currency = distinct[0];
	if (distinct.length <= 1) return [column];

	const labelOf = [-1, ...currencies.map((currency) => distinct.indexOf(currency))];
	const codes = cells.rows.map((row) => labelOf[scan.currencyOf[cells.raw.codeAt(row)]]);
	const marked = cells.codesWhere((code) => scan.currencyOf[code] > 0);
	remarks.add(`currencies ${distinct.join()}`, cells, marked, (t, found) =>
		t('cells.currencies', { ...found, currencies: distinct.join(', ') }),
	);
	const name = `${cells.name} currency`;
	return [
		{ ...column, currencyColumn: name },
		{
			name,
			kind: 'text',
			codes,
			labels: labelsOf(distinct),
			invalidCount: 0,
			derivedFrom: [cells.name],
		},
	];
}
