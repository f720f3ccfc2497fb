// A blank is equal to nothing but "", and neither above nor below anything.
import type { Kind } from '../formula/kinds';
import type { Comparison } from '../formula/types';
import { asNumbers, asTexts, pairwise, type Texts, type Vector } from './vectors';

export type Test = Exclude<Comparison, '!='> | 'Exact' | 'Contains' | 'StartsWith' | 'EndsWith';

/** Whether each value passes the test against at least one of the options. */
export function passing(test: Test, kind: Kind, subject: Vector, options: Vector[]): Uint8Array {
	if (kind === 'text') return passingTexts(test, asTexts(subject), options.map(asTexts));
	return anyOf(options.map((option) => passingNumbers(test, kind, subject, option)));
}

function anyOf(results: Uint8Array[]): Uint8Array {
	return results.reduce((any, each) => pairwise(Uint8Array, any, each, (a, b) => a | b));
}

/** A day, or "2025-03", is equal to every moment within it. */
function passingNumbers(test: Test, kind: Kind, left: Vector, right: Vector): Uint8Array {
	const { values: as, reach: reachA = 0 } = asNumbers(left, kind);
	const { values: bs, reach: reachB = 0 } = asNumbers(right, kind);
	const where = (passes: (a: number, b: number) => number): Uint8Array =>
		pairwise(Uint8Array, as, bs, passes);
	if (test === '<') return where((a, b) => +(a + reachA < b));
	if (test === '>') return where((a, b) => +(a > b + reachB));
	if (test === '<=') return where((a, b) => +(a <= b + reachB));
	if (test === '>=') return where((a, b) => +(a + reachA >= b));
	return where((a, b) => +(a <= b + reachB && a + reachA >= b));
}

function passingTexts(test: Test, subject: Texts, options: Texts[]): Uint8Array {
	const passes = textTest(test);
	const textOf = ({ labels }: Texts, code: number): string => {
		const text = code < 0 ? '' : labels.get(code);
		return test === 'Exact' ? text : text.toLowerCase();
	};
	const fixed = options.filter(({ codes }) => codes.length === 1);
	const texts = fixed.map((option) => textOf(option, option.codes[0]));
	const listed = new Set(texts);
	// Each different text is tested once.
	const ofCode = new Uint8Array(subject.labels.size + 1).map((_, slot) => {
		if (slot === 0)
			return +(test === '=' && fixed.some((each, at) => each.codes[0] >= 0 && !texts[at]));
		const text = textOf(subject, slot - 1);
		if (test === '=' || test === 'Exact') return +listed.has(text);
		return +texts.some((option, at) => fixed[at].codes[0] >= 0 && passes(text, option));
	});
	const { codes } = subject;
	const flags = new Uint8Array(codes.length);
	for (let index = 0; index < flags.length; index++) flags[index] = ofCode[codes[index] + 1];
	const varying = options
		.filter((option) => !fixed.includes(option))
		.map((option) =>
			pairwise(Uint8Array, codes, option.codes, (a, b) =>
				Number(a >= 0 && b >= 0 && passes(textOf(subject, a), textOf(option, b))),
			),
		);
	return anyOf([flags, ...varying]);
}

function textTest(test: Test): (text: string, option: string) => boolean {
	if (test === '=' || test === 'Exact') return (text, option) => text === option;
	if (test === 'Contains') return (text, option) => text.includes(option);
	if (test === 'StartsWith') return (text, option) => text.startsWith(option);
	if (test === 'EndsWith') return (text, option) => text.endsWith(option);
	const { compare } = new Intl.Collator('en', { numeric: true });
	const [sign, mayEqual] = [test.startsWith('<') ? -1 : 1, test.endsWith('=')];
	return (text, option) => {
		const order = Math.sign(compare(text, option));
		return order === sign || (mayEqual && order === 0);
	};
}
