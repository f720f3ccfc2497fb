import type { Line } from './lines';
import type { Term } from './terms';

/** A heading, or a total that names what it adds up, with the positions of its first and last line. */
export interface Section {
	name: string;
	from: number;
	to: number;
}

export const holds = ({ from, to }: Section, at: number): boolean => from <= at && at <= to;

/** A heading with no total of its own lasts until the next of its rank, or else until `end`. */
export function openSections(
	terms: Term[],
	end: number,
	lines: Line[],
	closed: Section[],
): Section[] {
	const isOuter = (at: number): boolean =>
		lines[at + 1]?.isHeading &&
		(!!lines[at].isBlockName ||
			lines[at + 1].row === lines[at].row + 1 ||
			closed.some(({ from }) => from === at + 1));
	const starts = terms.filter(({ at, kind }) => kind !== 'detail' && lines[at].isHeading);
	// At the very top, a heading over a heading is the title, unless others like it follow.
	const top = lines.findIndex(({ isHeading }) => !isHeading);
	const isTitle = (at: number): boolean =>
		at + 1 < top &&
		!lines[at].isBlockName &&
		!terms.some((other) => other.kind === 'heading' && other.at > top && isOuter(other.at));
	return terms
		.filter(({ kind }) => kind === 'heading')
		.filter(({ at }) => !isTitle(at))
		.map(({ at }) => {
			const { indent, label } = lines[at];
			const next = starts.find(
				(other) =>
					other.at > at &&
					(lines[other.at].indent < indent ||
						(lines[other.at].indent === indent && (!isOuter(at) || isOuter(other.at)))),
			);
			return { name: label, from: at, to: (next?.at ?? end) - 1 };
		});
}

/** Outer ones first. One with no details is a remark, and one with all of them a title. */
export function dividing(sections: Section[], details: number[]): Section[] {
	return sections
		.filter(
			(section) =>
				details.some((at) => holds(section, at)) && !details.every((at) => holds(section, at)),
		)
		.sort((a, b) => a.from - b.from || b.to - a.to);
}
