// Whether a line of a report follows from those above it.
import { agrees, isUnround, isZero, plus, type Amounts } from './figures';
import type { Line } from './lines';
import { namesResult, saysNet, saysResult, saysTotal } from './words';

/** What no total has taken up yet: an open heading, a detail, or an earlier total. */
export interface Term {
	/** The position of its first line. */
	at: number;
	amounts: Amounts;
	/** The number of details in it. */
	count: number;
	kind: 'heading' | 'detail' | 'sum';
}

const MOST_SIGNED = 6;
const MOST_TERMS = 300;
/** The longest run that a line is compared with, unless it is called a total. */
const MOST_UNWORDED = 15;

export const sumOf = (terms: Term[], { amounts }: Line): Amounts =>
	terms.reduce(
		(sum, term) => plus(sum, term.amounts),
		amounts.map(() => 0),
	);
export const countOf = (terms: Term[]): number => terms.reduce((sum, { count }) => sum + count, 0);
export const isTotal = ({ label }: Line): boolean => label === '' || saysTotal(label);

/** The start of the shortest run of terms, up to the last, that the line adds up; or -1. */
export function runStart(terms: Term[], line: Line): number {
	const { amounts, label } = line;
	const isWorded = isTotal(line) || saysResult(label);
	const reach = Math.max(0, terms.length - (isWorded ? MOST_TERMS : MOST_UNWORDED));
	let [sum, count] = [sumOf([], line), 0];
	for (let start = terms.length - 1; start >= reach; start--) {
		sum = plus(sum, terms[start].amounts);
		count += terms[start].count;
		if (agrees(amounts, sum, isWorded ? count : 0))
			return isTotal(line) || isNoChance(terms.slice(start), line) ? start : -1;
	}
	return -1;
}

/** The less a label says, the more digits and terms have to agree. */
function isNoChance(run: Term[], { label, amounts }: Line): boolean {
	const terms = run.filter((term) => !isZero(term.amounts));
	const hasSum = terms.some(({ kind }) => kind === 'sum');
	if (amounts.some((value) => isUnround(value, 6))) return terms.length > 1 || hasSum;
	if (terms.length < 2) return false;
	if (saysResult(label) && (saysNet(label) || hasSum)) return true;
	return amounts.some((value) => isUnround(value)) && (saysResult(label) || terms.length > 2);
}

/** Where a run of terms starts of which the line is the first, plus or less each of the others; or -1. */
export function signedStart(open: Term[], line: Line): number {
	const { label, amounts } = line;
	const isRare = amounts.some((value) => isUnround(value));
	const isNamed = namesResult(label) || saysTotal(label);
	const placed = open.map((term, start) => ({ ...term, start }));
	// The lines under a heading with no total may count as one.
	const grouped: typeof placed = [];
	for (const term of placed) {
		const last = grouped.at(-1);
		if (term.kind !== 'detail' || last?.kind !== 'heading') grouped.push({ ...term });
		else Object.assign(last, { amounts: plus(last.amounts, term.amounts), count: last.count + 1 });
	}
	for (const all of [grouped, placed]) {
		const terms = all.filter(({ count }) => count > 0).slice(-MOST_TERMS);
		for (let first = terms.length - 2; first >= 0; first--) {
			const [head, ...rest] = terms.slice(first);
			const areSums = [head, ...rest].every(({ kind }) => kind === 'sum');
			if (!isNamed && !saysResult(label) && !areSums) break;
			// Inside a section, "Other income" is not what two of its neighbours happen to leave.
			if (head.kind === 'detail' && !isNamed && !(isRare && rest.length < 3)) continue;
			const mayMix = rest.length < MOST_SIGNED && (namesResult(label) || rest.length < 2 || isRare);
			const outcomes = mayMix
				? rest.reduce(
						(sums, term) =>
							sums.flatMap((sum) => [-1, 1].map((sign) => plus(sum, term.amounts, sign))),
						[head.amounts],
					)
				: [plus(head.amounts, sumOf(rest, line), -1)];
			if (outcomes.some((sum) => agrees(amounts, sum, countOf(rest) + head.count)))
				return head.start;
		}
	}
	return -1;
}
