import type { Overlap, Stretch } from './period-overlaps';

/** What one year that is the sum of its four quarters weighs. */
const PROOF = 8;

const isSingle = ({ whole, parts }: Overlap): boolean =>
	[whole, ...parts].every(({ rows }) => rows.length === 1);

/** Overlaps stand or fall together: in a list of loosely dated events, a few add up by chance. */
export function judge(
	overlaps: Overlap[],
	namesRows: boolean,
): Record<'wholes' | 'parts' | 'doubtful', number[]> {
	const weightOf = ({ fit, isFilled, isTelling, parts }: Overlap): number => {
		if (isTelling) return isFilled ? PROOF : PROOF / 2;
		if (!isFilled || fit === 'none' || (namesRows && fit !== 'sum')) return 0;
		// Twelve months in order are rare among events, and three are not.
		return parts.length * (fit === 'sum' && !namesRows ? 2 : 1);
	};
	const proofs = overlaps.filter((each) => weightOf(each) > 0);
	const fitting = overlaps.filter(
		(each) => weightOf(each) > 0 || each.fit === 'sum' || (each.fit === 'more' && isSingle(each)),
	);
	const isProved =
		proofs.reduce((weight, each) => weight + weightOf(each), 0) >= PROOF &&
		proofs.length * 4 >= overlaps.length &&
		fitting.length * 4 >= overlaps.length * 3;
	const addsUp = proofs.some(({ fit }) => fit !== 'level');

	// What is still counted of each period. Shorter periods come first.
	const counting = new Map<Stretch, Stretch[]>();
	const found = { wholes: [] as Stretch[], parts: [] as Stretch[], doubtful: [] as Stretch[] };
	for (const { whole, parts, fit, isFilled } of overlaps) {
		const inner = parts.flatMap((part) => counting.get(part) ?? part);
		if (!isProved || (addsUp && fit === 'none' && !isFilled)) found.doubtful.push(whole);
		// Leaving out a year for the sake of its one listed quarter would lose the other three.
		else if (addsUp && fit === 'more') found.parts.push(...inner);
		else {
			found.wholes.push(whole);
			counting.set(whole, inner);
		}
	}
	const rowsOf = (stretches: Stretch[]): number[] => stretches.flatMap(({ rows }) => rows);
	return {
		wholes: rowsOf(found.wholes),
		parts: rowsOf(found.parts),
		doubtful: rowsOf(found.doubtful),
	};
}
