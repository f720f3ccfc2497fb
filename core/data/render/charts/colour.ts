type Triple = [number, number, number];

function channels(colour: string): Triple {
	const value = parseInt(colour.slice(1), 16);
	return [value >> 16, (value >> 8) & 255, value & 255];
}

function linear(colour: string): Triple {
	return channels(colour).map((channel) => {
		const share = channel / 255;
		return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
	}) as Triple;
}

const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** `share` of the way from one #rrggbb colour to another. */
export function mix(from: string, to: string, share: number): string {
	const target = channels(to);
	const mixed = channels(from).map((start, at) => Math.round(start + (target[at] - start) * share));
	return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function translucent(colour: string, opacity: number): string {
	return `rgba(${channels(colour).join(', ')}, ${opacity})`;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: string, b: string): number {
	const [first, second] = [a, b].map((each) => dot(linear(each), [0.2126, 0.7152, 0.0722]) + 0.05);
	return Math.max(first / second, second / first);
}

/** Black or white, whichever reads better on `background`. */
export function inkOn(background: string, whiteBias = 1): string {
	return contrast(background, '#ffffff') * whiteBias >= contrast(background, '#000000')
		? '#ffffff'
		: '#000000';
}

/** The nearest shade of `colour` that stands out from `background` by `ratio`. */
export function withContrast(colour: string, background: string, ratio: number): string {
	const ink = inkOn(background);
	for (let share = 0; share < 1; share += 0.02) {
		const shade = mix(colour, ink, share);
		if (contrast(shade, background) >= ratio) return shade;
	}
	return ink;
}

// Linear RGB as seen with full colour vision, protanopia and deuteranopia (Viénot et al., 1999).
const VISIONS: ((rgb: Triple) => Triple)[] = [
	(rgb) => rgb,
	([r, g, b]) => [0.1124 * r + 0.8876 * g, 0.1124 * r + 0.8876 * g, 0.004 * (r - g) + b],
	([r, g, b]) => [0.2928 * r + 0.7072 * g, 0.2928 * r + 0.7072 * g, 0.0223 * (g - r) + b],
];

function oklab(rgb: Triple): Triple {
	const cones: Triple = [
		Math.cbrt(dot(rgb, [0.4122, 0.5363, 0.0514])),
		Math.cbrt(dot(rgb, [0.2119, 0.6807, 0.1074])),
		Math.cbrt(dot(rgb, [0.0883, 0.2817, 0.63])),
	];
	return [
		dot(cones, [0.2105, 0.7936, -0.0041]),
		dot(cones, [1.978, -2.4286, 0.4506]),
		dot(cones, [0.0259, 0.7828, -0.8087]),
	];
}

/** How far apart two colours are in Oklab, for the reader who finds them most alike. */
export function distinction(a: string, b: string): number {
	const distances = VISIONS.map((see) => {
		const [first, second] = [a, b].map((each) => oklab(see(linear(each))));
		return Math.hypot(...first.map((value, at) => value - second[at]));
	});
	return Math.min(...distances);
}
