import { Form } from '../cells/number';
import type { DecimalSign } from '../types';
import type { Habits, Task } from './draft';
import { groupedValue, type NumberScan } from './number-scan';

/** The decimal sign that most of the column's own unmistakable cells have. */
export function shownDecimal({ counts }: NumberScan): DecimalSign | undefined {
	const points = counts[Form.Point] + counts[Form.Misgrouped];
	if (points + counts[Form.Comma] === 0) return undefined;
	return points >= counts[Form.Comma] ? '.' : ',';
}

/** Reads "1.234" and "1,234" by the column's decimal sign. Other cells have only one reading. */
export function settleDecimal(task: Task, scan: NumberScan, habits: Habits): void {
	const { cells, override, remarks } = task;
	const { values, forms, counts } = scan;
	const shown = shownDecimal(scan);
	const open = counts[Form.EitherDot] + counts[Form.EitherComma] > 0;
	if (!shown && !open) return;
	const known = override.decimal ?? shown;
	const { decimal, assumed } = known
		? { decimal: known, assumed: false }
		: guessDecimal(task, scan, habits);
	task.record({ decimal, ...(assumed && { assumed }) });

	const grouped = decimal === '.' ? Form.EitherComma : Form.EitherDot;
	for (let code = 0; code < forms.length; code++)
		if (forms[code] === grouped) values[code] = groupedValue(values[code]);

	const sign = decimal === '.' ? 'point' : 'comma';
	const other = decimal === '.' ? Form.Comma : Form.Point;
	if (counts[other] > 0) {
		remarks.add(
			`mixed ${sign}`,
			cells,
			cells.codesWhere((code) => forms[code] === other),
			(t, found) => t('cells.mixedDecimals', { ...found, sign }),
		);
	}
	if (assumed) {
		const codes = cells.codesWhere(
			(code) => forms[code] === Form.EitherDot || forms[code] === Form.EitherComma,
		);
		const [text, value] = [cells.raw.text(codes[0]), values[codes[0]]];
		remarks.add(`assumed ${sign}`, cells, codes, (t, found) =>
			t('cells.decimalAssumed', { ...found, text, value }),
		);
	}
}

function guessDecimal(
	{ cells, job }: Task,
	scan: NumberScan,
	habits: Habits,
): { decimal: DecimalSign; assumed: boolean } {
	const { values, forms, counts } = scan;
	const dotted = counts[Form.EitherDot] > counts[Form.EitherComma];
	const [asDecimal, asGrouping]: DecimalSign[] = dotted ? ['.', ','] : [',', '.'];
	const either = cells.codesWhere(
		(code) => forms[code] === (dotted ? Form.EitherDot : Form.EitherComma),
	);
	const wholes = cells.codesWhere((code) => forms[code] === Form.Whole && values[code] !== 0);
	const ungrouped = wholes.some((code) => Math.abs(values[code]) >= 1000);
	// Beside "870", "1.250" is grouped: decimals would be written "870.000", or else "1.25".
	const besideWholes = wholes.length > 0 && !ungrouped;
	const looksGrouped =
		besideWholes &&
		(either.length >= 8 || either.some((code) => groupedValue(values[code]) % 10 === 0));

	if (habits.decimal)
		return { decimal: habits.decimal, assumed: looksGrouped && habits.decimal === asDecimal };
	if (looksGrouped) return { decimal: asGrouping, assumed: dotted && !habits.european };
	const isMoney = scan.currencies.length > 0;
	if (dotted)
		return {
			decimal:
				habits.european && !ungrouped && (besideWholes || isMoney || job.decided.delimiter === ';')
					? ','
					: '.',
			assumed: true,
		};
	const grouping = !ungrouped && (besideWholes || !habits.european);
	return {
		decimal: grouping ? '.' : ',',
		assumed: !(grouping && !habits.european && (isMoney || besideWholes)),
	};
}
