// Which lines of a report are worked out from others, and which headings each of the rest stands under.
import { IS_STATISTIC, OF_WHICH, wordsOf } from '../words';
import { agrees, isUnround, isZero, plus, type Amounts } from './figures';
import type { Line } from './lines';
import {
	namesResult,
	saysDeducted,
	saysNet,
	saysResult,
	saysTotal,
	withoutTotalWord,
} from './words';

/** A line that is no detail. A `memo` is a ratio or a remark, which nothing can be checked against. */
export interface Stated {
	line: Line;
	label: string;
	kind: 'total' | 'result' | 'memo';
	/** What the lines above it come to, where that is known. */
	ours?: Amounts;
	isProved: boolean;
}

/** A heading, or a total that names what it adds up, with its first and last line. */
export interface Section {
	name: string;
	from: number;
	to: number;
}

export interface Outline {
	/** Positions among the lines. */
	details: number[];
	/** Details such as "Less: returns", which their total takes away. */
	deducted: Set<number>;
	stated: Stated[];
	/** Outer ones first. */
	sections: Section[];
}

/** What no total has taken up yet: an open heading, a detail, or an earlier total. */
interface Term {
	at: number;
	amounts: Amounts;
	/** The number of details in it. */
	count: number;
	kind: 'heading' | 'detail' | 'sum';
}

const MOST_SIGNED = 6;
const MOST_TERMS = 300;
const MOST_RETRIES = 12;

/** A line that is not called a total may add up by chance. It is a detail if more totals are right that way. */
export function outlineOf(lines: Line[]): Outline {
	const failures = ({ stated }: Outline): number =>
		stated.filter(({ kind, isProved }) => kind !== 'memo' && !isProved).length;
	const outlineWith = (details: Line[]): Outline => {
		const outliner = new Outliner(lines, new Set(details));
		lines.forEach((_, at) => outliner.add(at));
		return outliner.finish();
	};
	const details: Line[] = [];
	let best = outlineWith(details);
	const doubtful = best.stated.filter(
		({ isProved, line }) => isProved && !saysTotal(line.label) && !namesResult(line.label),
	);
	for (const { line } of doubtful.slice(0, MOST_RETRIES)) {
		if (failures(best) === 0) break;
		const other = outlineWith([...details, line]);
		if (failures(other) >= failures(best)) continue;
		best = other;
		details.push(line);
	}
	return best;
}

const sumOf = (terms: Term[], zero: Amounts): Amounts =>
	terms.reduce((sum, { amounts }) => plus(sum, amounts), zero);
const countOf = (terms: Term[]): number => terms.reduce((sum, { count }) => sum + count, 0);
const isFigure = ({ kind }: Term): boolean => kind !== 'heading';

class Outliner {
	private readonly open: Term[] = [];
	private readonly outline: Outline = {
		details: [],
		deducted: new Set(),
		stated: [],
		sections: [],
	};
	private readonly zero: Amounts;
	private readonly subjects: string[];
	private readonly hasAmounts: boolean;

	constructor(
		private readonly lines: Line[],
		private readonly knownDetails: Set<Line>,
	) {
		this.zero = lines[0].amounts.map(() => 0);
		this.subjects = lines.map(({ label }) => wordsOf(withoutTotalWord(label)));
		this.hasAmounts = lines.some(({ amounts }) => !isZero(amounts));
	}

	add(at: number): void {
		const line = this.lines[at];
		const { label, amounts, figures } = line;
		if (line.isHeading) {
			if (!saysTotal(label)) this.open.push({ at, amounts, count: 0, kind: 'heading' });
			return;
		}
		const isRatio =
			this.hasAmounts &&
			isZero(amounts) &&
			figures.some((each) => each?.percent && each.value !== 0);
		if (isRatio || OF_WHICH.test(label) || IS_STATISTIC.test(label)) this.state(at, 'memo');
		else if (this.knownDetails.has(line) || !(this.takeTotal(at) || this.takeResult(at))) {
			this.open.push({ at, amounts, count: 1, kind: 'detail' });
			this.outline.details.push(at);
		}
	}

	finish(): Outline {
		const { outline, lines } = this;
		this.closeHeadings(0, lines.length);
		// Under the last result stand figures of another kind, such as earnings per share.
		const last = outline.stated.findLast(({ kind }) => kind !== 'memo');
		const end = last?.kind === 'result' ? lines.indexOf(last.line) : lines.length;
		const isLoose = (at: number): boolean =>
			at > end && !outline.sections.some(({ from, to }) => from > end && from <= at && at <= to);
		for (const at of outline.details.filter((each) => isLoose(each) || this.restates(each))) {
			this.state(at, 'memo');
			outline.details.splice(outline.details.indexOf(at), 1);
		}
		const sizeOf = ({ from, to }: Section): number =>
			outline.details.filter((at) => at >= from && at <= to).length;
		// What stands over everything is a title.
		outline.sections = outline.sections
			.filter((section) => sizeOf(section) > 0 && sizeOf(section) < outline.details.length)
			.sort((a, b) => a.from - b.from || b.to - a.to);
		return outline;
	}

	/** A summary beside the sections gives their totals again, under their names. */
	private restates(at: number): boolean {
		const { lines, outline, subjects } = this;
		return outline.stated.some(({ line, label, kind }) => {
			const own = outline.sections.find(({ to }) => lines[to] === line);
			const isInside = own && own.from <= at && at <= own.to;
			const isNamed = subjects[at] === wordsOf(withoutTotalWord(label));
			return (
				kind === 'total' &&
				own &&
				!isInside &&
				isNamed &&
				agrees(lines[at].amounts, line.amounts, 1)
			);
		});
	}

	private takeTotal(at: number): boolean {
		const { open, lines, subjects } = this;
		const { label, amounts } = lines[at];
		const isTotal = label === '' || saysTotal(label);
		const named = open.findLastIndex(
			(term) => term.kind === 'heading' && subjects[term.at] === subjects[at],
		);
		const sumFrom = (start: number): Amounts => sumOf(open.slice(start), this.zero);
		const fits = (start: number): boolean =>
			agrees(amounts, sumFrom(start), countOf(open.slice(start))) || this.deducts(at, start);
		const isEnough = (start: number): boolean => {
			const terms = open.slice(start).filter((term) => !isZero(term.amounts)).length;
			const hasSum = open.slice(start).some(({ kind }) => kind === 'sum');
			const isWorded = saysResult(label) && (saysNet(label) || hasSum);
			const isRare = amounts.some(isUnround) && (saysResult(label) || terms > 2);
			return isTotal || (terms > 1 && (isWorded || isRare));
		};

		let start =
			named >= 0 &&
			countOf(open.slice(named)) > 0 &&
			(isTotal || countOf(open.slice(named)) > 1) &&
			fits(named)
				? named
				: -1;
		if (start < 0 && (isTotal || saysResult(label) || amounts.some(isUnround))) {
			const first = this.runStart(amounts);
			start = first >= 0 && isEnough(first) ? first : -1;
			const heading = open.findLastIndex(({ kind }) => kind === 'heading');
			if (start < 0 && isTotal && heading >= 0 && fits(heading)) start = heading;
		}
		const isProved = start >= 0;
		if (!isProved) {
			if (!isTotal || this.signedStart(at) >= 0) return false;
			start = named >= 0 ? named : this.staleStart(at);
			if (start < 0) return false;
		}
		while (open[start - 1]?.kind === 'detail' && isZero(open[start - 1].amounts)) start--;
		if (isTotal && isFigure(open[start] ?? { kind: 'sum' }) && this.closes(at, open[start - 1]))
			start--;

		const first = open[start] as Term | undefined;
		const ours = sumFrom(start);
		const heading = first?.kind === 'heading' ? lines[first.at].label : undefined;
		const name = heading ?? (isTotal ? withoutTotalWord(label) : '');
		if (name && first) this.outline.sections.push({ name, from: first.at, to: at });
		const isResult = !isTotal && !heading && open.slice(start).some(({ kind }) => kind === 'sum');
		const stated = this.state(at, isResult ? 'result' : 'total', isProved, ours);
		if (subjects[at] === '')
			stated.label = `${label.replace(/\W+$/u, '') || label || 'Total'} ${name}`.trim();
		this.collapse(at, start, heading ? start + 1 : start);
		return true;
	}

	/** The start of the shortest run of terms, up to the last, that adds up to `amounts`. */
	private runStart(amounts: Amounts): number {
		const { open } = this;
		let [sum, count] = [this.zero, 0];
		for (let start = open.length - 1; start >= Math.max(0, open.length - MOST_TERMS); start--) {
			sum = plus(sum, open[start].amounts);
			count += open[start].count;
			if (agrees(amounts, sum, count)) return start;
		}
		return -1;
	}

	/** Whether the total is right once the lines marked "Less" are taken away. If so, they are. */
	private deducts(at: number, start: number): boolean {
		const terms = this.open.slice(start);
		const less = terms.filter(
			(term) => term.kind === 'detail' && saysDeducted(this.lines[term.at].label),
		);
		const sum = plus(sumOf(terms, this.zero), sumOf(less, this.zero), -2);
		if (less.length === 0 || !agrees(this.lines[at].amounts, sum, countOf(terms))) return false;
		for (const term of less) {
			term.amounts = plus(this.zero, term.amounts, -1);
			this.outline.deducted.add(term.at);
		}
		return true;
	}

	/** A total that no longer adds up is of the details since the last heading or total. */
	private staleStart(at: number): number {
		const { label } = this.lines[at];
		// "Total Energies" is a supplier, unless it ends a block.
		const endsBlock =
			this.lines[at + 1]?.isHeading !== false ||
			this.lines[at + 1].row > this.lines[at].row + 1 ||
			namesResult(this.lines[at + 1].label);
		const isSure =
			this.subjects[at] === '' ||
			endsBlock ||
			isZero(this.lines[at].amounts) ||
			/^sub/i.test(label);
		if (!isSure || (label === '' && !endsBlock)) return -1;
		return this.open.findLastIndex(({ kind }) => kind !== 'detail') + 1;
	}

	/** A total ends the heading just above its lines, unless a later one is named after that heading. */
	private closes(at: number, term?: Term): boolean {
		if (term?.kind !== 'heading') return false;
		const subject = this.subjects[term.at];
		const next = this.subjects.findIndex((other, later) => later > at && other === subject);
		return next < 0 || this.lines[next].isHeading || this.subjects[at] === '';
	}

	private takeResult(at: number): boolean {
		const { open } = this;
		const { label, amounts } = this.lines[at];
		const start = this.signedStart(at);
		if (start >= 0) {
			this.state(at, 'result', true, amounts);
			this.collapse(at, start, start);
			return true;
		}
		// One of two totals again, or their difference, further down.
		const sums = this.outline.stated.filter(({ kind }) => kind !== 'memo').slice(-MOST_TERMS);
		const isFromSums =
			(saysResult(label) || saysTotal(label)) &&
			open.at(-1)?.kind !== 'detail' &&
			sums.some(({ line: one }) =>
				[{ line: { amounts: this.zero } }, ...sums].some(({ line: other }) =>
					agrees(amounts, plus(one.amounts, other.amounts, -1), 2),
				),
			);
		const isLast = this.lines.slice(at + 1).every((line) => line.isHeading || isZero(line.amounts));
		const isNamed =
			namesResult(label) &&
			open.filter(isFigure).length > 1 &&
			(open.at(-1)?.kind === 'sum' || isLast);
		if (!isFromSums && !isNamed) return false;
		this.state(at, 'result', isFromSums, isFromSums ? amounts : undefined);
		if (!isFromSums) this.collapse(at, 0, 0);
		return true;
	}

	/** Where a run of terms starts of which the line is the first, plus or less each of the others. */
	private signedStart(at: number): number {
		const { label, amounts } = this.lines[at];
		const isWorded = saysResult(label) || saysTotal(label);
		const placed = this.open.map((term, start) => ({ ...term, start }));
		const grouped: typeof placed = [];
		for (const [start, term] of placed.entries()) {
			const last = grouped.at(-1);
			if (term.kind === 'detail' && last?.kind === 'heading')
				grouped[grouped.length - 1] = {
					...last,
					amounts: plus(last.amounts, term.amounts),
					count: last.count + 1,
				};
			else grouped.push(placed[start]);
		}
		for (const all of [grouped, placed]) {
			const terms = all.filter(({ count }) => count > 0).slice(-MOST_TERMS);
			for (let first = terms.length - 2; first >= 0; first--) {
				const [head, ...rest] = terms.slice(first);
				if (!isWorded && [head, ...rest].some(({ kind }) => kind !== 'sum')) break;
				const isShort =
					rest.length < MOST_SIGNED &&
					(namesResult(label) || rest.length < 2 || amounts.some(isUnround));
				const outcomes = isShort
					? rest.reduce(
							(sums, term) =>
								sums.flatMap((sum) => [-1, 1].map((sign) => plus(sum, term.amounts, sign))),
							[head.amounts],
						)
					: [plus(head.amounts, sumOf(rest, this.zero), -1)];
				// Inside a section, "Other income" is not what two of its neighbours happen to leave.
				const isInside =
					head.kind === 'detail' &&
					!namesResult(label) &&
					!saysTotal(label) &&
					!amounts.some(isUnround);
				if (!isInside && outcomes.some((sum) => agrees(amounts, sum, countOf(rest) + head.count)))
					return head.start;
			}
		}
		return -1;
	}

	private state(at: number, kind: Stated['kind'], isProved = false, ours?: Amounts): Stated {
		const line = this.lines[at];
		const stated = { line, label: line.label.replace(/\s*:$/, ''), kind, isProved, ours };
		this.outline.stated.push(stated);
		return stated;
	}

	/** Puts a total in the place of the terms from `start`. The headings from `inner` end with it. */
	private collapse(at: number, start: number, inner: number): void {
		this.closeHeadings(inner, at);
		const terms = this.open.splice(start);
		const { amounts } = this.lines[at];
		this.open.push({ at: terms[0]?.at ?? at, amounts, count: countOf(terms), kind: 'sum' });
	}

	/** A heading with no total of its own lasts until the next of its rank. */
	private closeHeadings(start: number, end: number): void {
		const { lines } = this;
		const terms = this.open.slice(start);
		const isOuter = (at: number): boolean =>
			lines[at + 1]?.isHeading &&
			(!!lines[at].isBlockName ||
				lines[at + 1].row === lines[at].row + 1 ||
				this.outline.sections.some(({ from }) => from === at + 1));
		const starts = terms.filter(({ at, kind }) => kind !== 'detail' && lines[at].isHeading);
		for (const { at } of terms.filter((term) => !isFigure(term))) {
			const { indent, label } = lines[at];
			const next = starts.find(
				(other) =>
					other.at > at &&
					(lines[other.at].indent < indent ||
						(lines[other.at].indent === indent && (!isOuter(at) || isOuter(other.at)))),
			);
			this.outline.sections.push({ name: label, from: at, to: (next?.at ?? end) - 1 });
		}
	}
}
