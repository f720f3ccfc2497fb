// Figures and conditions as version 1 of the plan, and the first queries, stated them.
import { ClearsightError } from '../../../common/errors';
import type { Condition, SimpleMeasure } from '../types';
import { printFormula } from './print';
import { formulaOfTerm, type Term } from './terms';
import { allOf, call, literal, reference } from './tree';
import type { Formula } from './types';

const SIGNS = { gt: '>', gte: '>=', lt: '<', lte: '<=' } as const;

/** The column has one of the values, in any letter case. */
export function isOneOf(column: string, values: (string | number)[]): Formula {
	if (values.length === 0) return literal(false);
	return call(values.length > 1 ? 'In' : '=', reference(column), ...values.map(literal));
}

export function isPresent(column: string): Formula {
	return call('not', call('IsBlank', reference(column)));
}

export function conditionOf({ column, op, value }: Condition): Formula {
	if (op === 'missing') return call('IsBlank', reference(column));
	if (op === 'present') return isPresent(column);
	if (value === undefined || value === null) {
		throw new ClearsightError(
			`The condition "${op}" on "${column}" has no value`,
			'Give it a value to compare with.',
			'invalid_condition',
		);
	}
	const values = [value].flat();
	if (op === 'not_in') return call('not', conditionOf({ column, op: 'in', value }));
	if (values.length === 0) return literal(false);
	const args = [reference(column), ...values.map(literal)];
	if (op === 'contains') return call('Contains', ...args);
	if (op !== 'in') return call(SIGNS[op], args[0], args[1]);
	// These lists told "paid" from "Paid".
	const hasCase = values.some((each) => /\p{Cased}|^$/u.test(String(each)));
	return hasCase ? call('Exact', ...args) : isOneOf(column, values);
}

export function filterOf(conditions: Condition[] = []): string | undefined {
	const all = allOf(conditions.map(conditionOf));
	return all && printFormula(all);
}

export function formulaOfSimple(measure: SimpleMeasure): string {
	return printFormula(formulaOfTerm(termOfSimple(measure)));
}

export function termOfSimple(measure: SimpleMeasure): Term {
	const { column, aggregation, since, times, matching } = measure;
	const where = (measure.where ?? []).map(conditionOf);
	if (aggregation === 'share') {
		const own = column === null ? undefined : reference(column);
		const value = matching ? (allOf(matching.map(conditionOf)) ?? literal(true)) : own;
		if (!value) {
			throw new ClearsightError(
				'A share of the rows does not say which rows count',
				'Give it a "matching" condition, or choose a yes/no column.',
				'invalid_measure',
			);
		}
		return { aggregation, value, where: column === null ? where : [isPresent(column), ...where] };
	}
	if (column === null) return { aggregation: 'count', value: null, where };
	let value: Formula = reference(column);
	if (since !== undefined) value = call('Between', reference(since), value);
	else if (times !== undefined) value = call('*', value, reference(times));
	if (aggregation !== 'median' && aggregation !== 'p95') return { aggregation, value, where };
	return { aggregation: 'percentile', value, where, fraction: aggregation === 'p95' ? 0.95 : 0.5 };
}
