import { ClearsightError } from '../../../../core/common/errors';
import {
	bracketed,
	mapFormula,
	parseFormula,
	printFormula,
	reference,
} from '../../../../core/data/query/formula';

const reprinted = (text) => printFormula(parseFormula(text));

test.each([
	['=sum( [a] )/SUM([b])', 'Sum([a]) / Sum([b])'],
	['1-(2-3)-(4*5)', '1 - (2 - 3) - 4 * 5'],
	['-(1+[a])*-2', '-(1 + [a]) * -2'],
	["NOT [a]<>'it''s' && ([b] or [c])", `not ([a] != "it's") and ([b] or [c])`],
	['avg(Sales)', 'Average([Sales])'],
	['count(*) * 7.5%', 'Count() * 0.075'],
	['If([Weight [kg]] >= 1e3; “big”)', 'If([Weight [kg]] >= 1000, "big")'],
])('%s is read as %s', (text, printed) => {
	expect(reprinted(text)).toBe(printed);
	expect(reprinted(printed)).toBe(printed);
});

test.each(['a]b', '[', 'x\\', ']]', 'a [b] c', 'a [b]', '"'])(
	'the column %s can be named',
	(name) => {
		expect(parseFormula(bracketed(name))).toMatchObject({ kind: 'reference', name });
	},
);

test('a rewriter puts columns in place of names', () => {
	const formula = mapFormula(parseFormula('Sum([amount]) / [orders]'), (part, isInAggregate) =>
		part.kind === 'reference' && isInAggregate ? reference('Net Total') : undefined,
	);
	expect(printFormula(formula)).toBe('Sum([Net Total]) / [orders]');
});

test.each([
	['Summ([a])', /no function "Summ", at character 1 of: ▶Summ/, /nearest is Sum\(value\)/],
	['Sum([a]', /"\(" is never closed, at character 4/, /Add its/],
	['Sum(Unit Price)', /"Price" is out of place.*Unit ▶Price/, /square brackets/],
	['SumIf([a])', /SumIf cannot take 1 argument/, /SumIf\(value, condition\)/],
	['Sum([a]) /', /ends too soon/, /a column, number or function/],
	['('.repeat(5000), /100 levels deep/, /Simplify/],
	['1+'.repeat(5000) + '1', /100 levels deep/, /Simplify/],
	['1'.repeat(20_001), /may have 20000 characters/, /Shorten/],
])('mistake %# is pointed at', (text, message, advice) => {
	expect(() => parseFormula(text)).toThrow(ClearsightError);
	expect(() => parseFormula(text)).toThrow(
		expect.objectContaining({
			message: expect.stringMatching(message),
			advice: expect.stringMatching(advice),
		}),
	);
});
