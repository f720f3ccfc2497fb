import { fTail } from './statistics';

const LONG_SERIES = 20;
/** More would turn a chance run in a short series into a reason to miss a plain step. */
const MOST_CORRECTION = 0.2;

/** One value for each period of a series. */
export type Term = number[];

export function constantTerm(length: number): Term {
	return Array<number>(length).fill(1);
}

function dot(a: Term, b: Term): number {
	let sum = 0;
	for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
	return sum;
}

export function sumOfSquares(values: number[]): number {
	return dot(values, values);
}

/** Least squares on some terms, by Gram–Schmidt. Terms that add nothing are passed over. */
export class Fit {
	private readonly basis: Term[] = [];

	constructor(terms: Term[]) {
		for (const term of terms) {
			const rest = this.residuals(term);
			const length = Math.sqrt(sumOfSquares(rest));
			if (length > 1e-7) this.basis.push(rest.map((value) => value / length));
		}
	}

	get rank(): number {
		return this.basis.length;
	}

	/** What the terms leave unexplained. */
	residuals(values: number[]): number[] {
		const rest = [...values];
		for (const unit of this.basis) {
			const along = dot(rest, unit);
			for (let index = 0; index < rest.length; index++) rest[index] -= along * unit[index];
		}
		return rest;
	}
}

/**
 * The chance that noise would let `tested` explain this much beyond `known`. A good month tends to
 * follow a good month, which fakes trends and steps, so that carry-over is first taken out of both
 * sides (Prais–Winsten). `searched` counts the choices that were fitted to this same series.
 */
export function significance(
	values: number[],
	known: Term[],
	tested: Term[],
	searched = 0,
): number {
	const all = [...known, ...tested];
	const residuals = new Fit(all).residuals(values);
	const rho = carryOver(residuals, 2 + 2 * searched);
	const whiten = (term: Term): Term =>
		term.map((value, index) =>
			index === 0 ? value * Math.sqrt(1 - rho * rho) : value - rho * term[index - 1],
		);
	const white = whiten(values);
	const [without, within] = [new Fit(known.map(whiten)), new Fit(all.map(whiten))];
	const [before, after] = [without, within].map((fit) => sumOfSquares(fit.residuals(white)));
	// All that is left of a flat series is rounding, which must not pass for a pattern.
	if (before <= sumOfSquares(values) * 1e-20) return 1;
	const terms = within.rank - without.rank;
	const freedom = values.length - within.rank - 1;
	return fTail((before - after) / terms / (after / freedom), terms, freedom);
}

/** Autocorrelation, raised by the amount that fitting `terms` to a short series hides. */
function carryOver(residuals: number[], terms: number): number {
	const [first, ...later] = [1, 2, 3].map(
		(lag) => dot(residuals.slice(lag), residuals) / sumOfSquares(residuals) || 0,
	);
	// Noise on top of a slow wander hides it at the first lag, but not in the sum of several.
	const lasting = later.reduce((sum, each) => sum + Math.max(0, each), Math.max(0, first));
	const raw = residuals.length >= LONG_SERIES ? Math.max(first, lasting / (1 + lasting)) : first;
	const corrected = raw + (terms + (terms + 2) * Math.max(0, raw)) / residuals.length;
	// Too low an estimate makes a false claim; too high a one only asks for more evidence.
	const margin = Math.max(0, corrected) / Math.sqrt(residuals.length);
	return Math.max(0, Math.min(0.98, corrected + margin, raw + MOST_CORRECTION));
}
