import type { Pen, TextStyle } from './pen';

export interface Box {
	left: number;
	top: number;
	right: number;
	bottom: number;
}

const overlaps = (a: Box, b: Box): boolean =>
	a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export function boxAround(x: number, y: number, halfWidth: number, halfHeight = halfWidth): Box {
	return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

/**
 * Writes each label above or below its point, or off to one side, in the order given. One that
 * would leave `bounds`, or cover an obstacle or another label, is left out.
 */
export function labelPoints(
	pen: Pen,
	labels: { text: string; x: number; y: number; below?: boolean }[],
	bounds: Box,
	obstacles: Box[],
	style: TextStyle,
): void {
	const taken = [...obstacles];
	for (const { text, x, y, below } of labels) {
		const half = pen.width(text, style) / 2 + 3;
		const rises = below ? [14, -14] : [-14, 14];
		const place = [x, x + half, x - half]
			.map((centre) => Math.min(Math.max(centre, bounds.left + half), bounds.right - half))
			.flatMap((centre) => rises.map((rise) => boxAround(centre, y + rise, half, 7)))
			.filter((box) => box.top >= bounds.top && box.bottom <= bounds.bottom)
			.find((box) => !taken.some((other) => overlaps(box, other)));
		if (!place) continue;
		taken.push(place);
		pen.write(text, place.left + half, place.top + 7, { ...style, align: 'center' });
	}
}
