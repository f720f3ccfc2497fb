// Which lines of a report are worked out from others, and which headings each of the rest stands under.
import {
	CLOSING_BALANCE,
	IS_STATISTIC,
	OF_WHICH,
	OPENING_BALANCE,
	STARTS_NOTE,
	wordsOf,
} from '../words';
import { agrees, isZero, plus, type Amounts } from './figures';
import type { Line } from './lines';
import { dividing, holds, openSections, type Section } from './sections';
import { countOf, isTotal, runStart, signedStart, sumOf, type Term } from './terms';
import {
	namesResult,
	saysDeducted,
	saysNet,
	saysPointInTime,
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

export interface Outline {
	/** Positions among the lines. */
	details: number[];
	/** Details such as "Less: returns", which their total takes away. */
	deducted: Set<number>;
	stated: Stated[];
	/** Outer ones first. */
	sections: Section[];
}

const MOST_RECALLED = 30;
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

class Outliner {
	private readonly open: Term[] = [];
	private readonly outline: Outline = {
		details: [],
		deducted: new Set(),
		stated: [],
		sections: [],
	};
	private readonly subjects: string[];
	private readonly hasAmounts: boolean;

	constructor(
		private readonly lines: Line[],
		private readonly knownDetails: Set<Line>,
	) {
		this.subjects = lines.map(({ label }) => wordsOf(withoutTotalWord(label)));
		this.hasAmounts = lines.some(({ amounts }) => !isZero(amounts));
	}

	add(at: number): void {
		const line = this.lines[at];
		const { label, amounts, figures } = line;
		if (line.isHeading) {
			if (!saysTotal(label) && !STARTS_NOTE.test(label))
				this.open.push({ at, amounts, count: 0, kind: 'heading' });
			return;
		}
		const isRatio =
			this.hasAmounts &&
			isZero(amounts) &&
			figures.some((each) => each?.percent && each.value !== 0);
		const isRemark = [OF_WHICH, IS_STATISTIC, OPENING_BALANCE, CLOSING_BALANCE].some((words) =>
			words.test(label),
		);
		if (isRatio || isRemark || saysPointInTime(label)) this.state(at, 'memo');
		else if (this.knownDetails.has(line) || !(this.takeTotal(at) || this.takeResult(at))) {
			this.open.push({ at, amounts, count: 1, kind: 'detail' });
			this.outline.details.push(at);
		}
	}

	finish(): Outline {
		const { outline, lines } = this;
		outline.sections.push(...openSections(this.open, lines.length, lines, outline.sections));
		// Under the last result stand figures of another kind, such as earnings per share.
		const last = outline.stated.findLast(({ kind }) => kind !== 'memo');
		const end = last?.kind === 'result' ? lines.indexOf(last.line) : lines.length;
		const isLoose = (at: number): boolean =>
			at > end && !outline.sections.some((section) => section.from > end && holds(section, at));
		for (const at of outline.details.filter((each) => isLoose(each) || this.restates(each))) {
			this.state(at, 'memo');
			outline.details.splice(outline.details.indexOf(at), 1);
		}
		return { ...outline, sections: dividing(outline.sections, outline.details) };
	}

	/** A summary beside the sections gives their totals again, under their names. */
	private restates(at: number): boolean {
		const { lines, outline, subjects } = this;
		return outline.stated.some(({ line, label, kind }) => {
			const own = outline.sections.find(({ to }) => lines[to] === line);
			const isInside = own && holds(own, at);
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
		const line = lines[at];
		const named = open.findLastIndex(
			(term) => term.kind === 'heading' && subjects[term.at] === subjects[at],
		);
		const heading = open.findLastIndex(({ kind }) => kind === 'heading');
		const fits = (start: number): boolean =>
			agrees(line.amounts, sumOf(open.slice(start), line), countOf(open.slice(start))) ||
			this.deducts(at, start);

		const isNamed = named >= 0 && countOf(open.slice(named)) > (isTotal(line) ? 0 : 1);
		let start = isNamed && fits(named) ? named : runStart(open, line);
		if (
			start < 0 &&
			(isTotal(line) || saysNet(line.label)) &&
			heading + 1 < open.length &&
			fits(heading + 1) &&
			countOf(open.slice(heading + 1)) > 1
		)
			start = heading + 1;
		const isProved = start >= 0;
		if (!isProved) {
			if (!isTotal(line) || this.resultStart(at) >= 0) return false;
			start = named >= 0 ? named : this.staleStart(at);
			if (start < 0) return false;
			// With no lines of its own, it belongs to a summary.
			if (start === open.length) return !!this.state(at, 'memo');
		}
		while (open[start - 1]?.kind === 'detail' && isZero(open[start - 1].amounts)) start--;
		const endsLike = (term?: Term): boolean =>
			!!term &&
			saysNet(line.label) &&
			subjects[at].endsWith(` ${subjects[term.at].split(' ').slice(-2).join(' ')}`);
		if (
			(isTotal(line) || endsLike(open[start - 1])) &&
			open[start].kind !== 'heading' &&
			this.closes(at, open[start - 1])
		)
			start--;

		const terms = open.slice(start);
		const title = terms[0].kind === 'heading' ? lines[terms[0].at].label : undefined;
		const name = title ?? (isTotal(line) ? withoutTotalWord(line.label) : '');
		if (name) this.outline.sections.push({ name, from: terms[0].at, to: at });
		const isResult = !isTotal(line) && !title && terms.some(({ kind }) => kind === 'sum');
		const stated = this.state(at, isResult ? 'result' : 'total', isProved, sumOf(terms, line));
		if (subjects[at] === '') stated.label = `${stated.label || 'Total'} ${name}`.trim();
		this.collapse(at, start, title ? start + 1 : start);
		return true;
	}

	/** Whether the total is right once the lines marked "Less" are taken away. If so, they are. */
	private deducts(at: number, start: number): boolean {
		const terms = this.open.slice(start);
		const less = terms.filter(
			(term) => term.kind === 'detail' && saysDeducted(this.lines[term.at].label),
		);
		const sum = plus(sumOf(terms, this.lines[at]), sumOf(less, this.lines[at]), -2);
		if (less.length === 0 || !agrees(this.lines[at].amounts, sum, countOf(terms))) return false;
		for (const term of less) {
			term.amounts = term.amounts.map((value) => 0 - value);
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
		const start = this.resultStart(at);
		if (start >= 0) {
			this.state(at, 'result', true, amounts);
			this.collapse(at, start, start);
			return true;
		}
		// One of two totals again, or their difference, further down.
		const sums = this.outline.stated.filter(({ kind }) => kind !== 'memo').slice(-MOST_RECALLED);
		const isFromSums =
			(saysResult(label) || saysTotal(label)) &&
			this.barrier(at) === 0 &&
			(open.at(-1)?.kind === 'sum' || (open.at(-1)?.kind === 'heading' && namesResult(label))) &&
			sums.some(({ line: one }) =>
				[{ line: { amounts: sumOf([], this.lines[at]) } }, ...sums].some(({ line: other }) =>
					agrees(amounts, plus(one.amounts, other.amounts, -1), 2),
				),
			);
		const isLast = this.lines.slice(at + 1).every((line) => line.isHeading || isZero(line.amounts));
		const isNamed =
			namesResult(label) &&
			countOf(open.slice(this.barrier(at))) > 1 &&
			this.barrier(at) === 0 &&
			(open.at(-1)?.kind === 'sum' || isLast);
		if (!isFromSums && !isNamed) return false;
		this.state(at, 'result', isFromSums, isFromSums ? amounts : undefined);
		if (!isFromSums) this.collapse(at, 0, 0);
		return true;
	}

	private resultStart(at: number): number {
		const barrier = this.barrier(at);
		const start = signedStart(this.open.slice(barrier), this.lines[at]);
		return start < 0 ? -1 : barrier + start;
	}

	/** A line reaches no further up than a heading whose total is still to come, as "Net income" under "Equity". */
	private barrier(at: number): number {
		const isAwaited = ({ at: heading, kind }: Term): boolean =>
			kind === 'heading' &&
			this.lines.some(
				(line, later) =>
					later > at && !line.isHeading && this.subjects[later] === this.subjects[heading],
			);
		return this.open.findLastIndex(isAwaited) + 1;
	}

	private state(at: number, kind: Stated['kind'], isProved = false, ours?: Amounts): Stated {
		const line = this.lines[at];
		const stated = { line, label: line.label.replace(/\s*:$/, ''), kind, isProved, ours };
		this.outline.stated.push(stated);
		return stated;
	}

	/** Puts a total in the place of the terms from `start`. The headings from `inner` end with it. */
	private collapse(at: number, start: number, inner: number): void {
		const { sections } = this.outline;
		sections.push(...openSections(this.open.slice(inner), at, this.lines, sections));
		const terms = this.open.splice(start);
		const { amounts } = this.lines[at];
		this.open.push({ at: terms[0]?.at ?? at, amounts, count: countOf(terms), kind: 'sum' });
	}
}
