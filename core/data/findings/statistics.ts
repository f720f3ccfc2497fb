import { ibeta } from 'jstat';
import { sumOf } from '../../common/sum';
import { median } from '../query/engine/quantile';

/** Beyond this, more degrees of freedom change no verdict, and slow the series that gives p. */
const AMPLE_FREEDOM = 2000;

export function mean(values: number[]): number {
	return sumOf(values) / values.length;
}

/** The chance of an F statistic at least this large. */
export function fTail(f: number, terms: number, freedom: number): number {
	if (!(freedom >= 1) || !(f > 0)) return 1;
	const capped = Math.min(freedom, AMPLE_FREEDOM);
	return f === Infinity ? 0 : ibeta(capped / (capped + terms * f), capped / 2, terms / 2);
}

/** The chance of a t statistic at least this far from 0, either way. */
export function tTail(t: number, freedom: number): number {
	return fTail(t * t, 1, freedom);
}

/** The chance of a correlation at least this far from 0 between unrelated columns. */
export function correlationTail(r: number, freedom: number): number {
	return fTail((r * r * freedom) / Math.max(0, 1 - r * r), 1, freedom);
}

/** A standard deviation around 0 that a few extreme values do not inflate. */
export function robustSpread(deviations: number[]): number {
	const sizes = deviations.map(Math.abs);
	// Where most deviations are 0, as with small counts, their median says nothing.
	return 1.4826 * median(sizes) || 1.2533 * mean(sizes);
}

/** Running sums for Pearson's correlation. Values should be near 0, or digits are lost. */
export class Correlation {
	count = 0;
	private x = 0;
	private y = 0;
	private xx = 0;
	private yy = 0;
	private xy = 0;

	add(x: number, y: number): void {
		this.count++;
		this.x += x;
		this.y += y;
		this.xx += x * x;
		this.yy += y * y;
		this.xy += x * y;
	}

	/** 0 when either side does not vary. */
	get r(): number {
		const { count, x, y, xx, yy, xy } = this;
		const [spreadX, spreadY] = [xx - (x * x) / count, yy - (y * y) / count];
		if (!(spreadX > xx * 1e-12 && spreadY > yy * 1e-12)) return 0;
		return Math.max(-1, Math.min(1, (xy - (x * y) / count) / Math.sqrt(spreadX * spreadY)));
	}
}

/** Statistics are reported to the digits that mean something. */
export function rounded(value: number, digits = 3): number {
	return Number(value.toPrecision(digits));
}
