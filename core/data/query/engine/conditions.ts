import { ClearsightError } from '../../../common/errors';
import type { Condition } from '../types';
import type { Column, DateColumn, NumberColumn, TextColumn } from '../../table/types';
import { parseSpan } from '../time/periods';

type Operand = string | number;

/** Sets `mask` to 0 in each row that fails the condition. */
export function applyCondition(mask: Uint8Array, column: Column, condition: Condition): void {
	const blankPasses = condition.op === 'missing' || condition.op === 'not_in';
	if (column.kind === 'text') {
		const passes = passingCodes(column, condition);
		passes[0] = Number(blankPasses);
		const { codes } = column;
		for (let row = 0; row < mask.length; row++) mask[row] &= passes[codes[row] + 1];
		return;
	}
	const test = numberTest(column, condition);
	const { values } = column;
	for (let row = 0; row < mask.length; row++) {
		if (!(Number.isNaN(values[row]) ? blankPasses : test(values[row]))) mask[row] = 0;
	}
}

function operandsOf({ column, op, value }: Condition): Operand[] {
	if (value !== undefined && value !== null) return [value].flat();
	throw new ClearsightError(
		`The condition "${op}" on "${column}" has no value`,
		'Give it a value to compare with.',
		'invalid_condition',
	);
}

/** Whether code `c` passes is at `c + 1`. */
function passingCodes({ labels }: TextColumn, condition: Condition): Uint8Array {
	const passes = new Uint8Array(labels.size + 1);
	if (condition.op === 'present') return passes.fill(1);
	if (condition.op === 'missing') return passes;
	const test = textTest(condition.op, operandsOf(condition).map(String));
	for (let code = 0; code < labels.size; code++) passes[code + 1] = Number(test(labels.get(code)));
	return passes;
}

function textTest(op: Condition['op'], operands: string[]): (text: string) => boolean {
	const listed = new Set(operands);
	const parts = operands.map((operand) => operand.toLowerCase());
	if (op === 'in') return (text) => listed.has(text);
	if (op === 'not_in') return (text) => !listed.has(text);
	if (op === 'contains') return (text) => parts.some((part) => text.toLowerCase().includes(part));
	const { compare } = new Intl.Collator('en', { numeric: true });
	const test = orderTest(op, [0, 0]);
	return (text) => test(compare(text, operands[0]));
}

function numberTest(
	column: NumberColumn | DateColumn,
	condition: Condition,
): (value: number) => boolean {
	const { op } = condition;
	if (op === 'present' || op === 'missing') return () => op === 'present';
	if (op === 'contains') {
		throw new ClearsightError(
			`"contains" needs text, and "${column.name}" holds ${column.kind}s`,
			'Use in, gt, gte, lt or lte.',
			'invalid_condition',
		);
	}
	const spans = operandsOf(condition).map((operand) => spanOf(column, operand));
	if (op !== 'in' && op !== 'not_in') return orderTest(op, spans[0] ?? [NaN, NaN]);
	return (value) => spans.some(([low, high]) => value >= low && value <= high) === (op === 'in');
}

function orderTest(op: Condition['op'], [low, high]: number[]): (value: number) => boolean {
	if (op === 'gt') return (value) => value > high;
	if (op === 'gte') return (value) => value >= low;
	if (op === 'lt') return (value) => value < low;
	return (value) => value <= high;
}

/** The least and greatest value that an operand stands for: "2025-03" is all of March. */
function spanOf(column: NumberColumn | DateColumn, operand: Operand): number[] {
	const text = String(operand).trim();
	const number = text === '' ? NaN : Number(text);
	const span = column.kind === 'date' ? parseSpan(text) : [number, number];
	if (!Number.isNaN(span[0])) return span;
	throw new ClearsightError(
		`"${text}" is not a ${column.kind}, as the cells of "${column.name}" are`,
		column.kind === 'date' ? 'Write it like 2025-03-31, or 2025-03.' : 'Write it like 1234.5.',
		'invalid_condition',
	);
}
