import type { Series } from '../../dashboard/types';
import { distinction, mix, withContrast } from './colour';

/** Every colour is #rrggbb. */
export interface Theme {
	mode: 'light' | 'dark';
	/** Behind the cards. */
	background: string;
	/** Behind a chart. */
	surface: string;
	text: string;
	muted: string;
	grid: string;
	axis: string;
	/** The brand colour, shaded where it would not show as a mark or read as text. */
	accent: string;
	accentText: string;
	/** For series, the accent first. */
	palette: string[];
	/** For the long tail put together. */
	other: string;
	/** For text. */
	good: string;
	bad: string;
}

const DEFAULT_ACCENT = '#1d63b8';

const MODES = {
	light: {
		background: '#f4f6f8',
		surface: '#ffffff',
		text: '#1b2430',
		muted: '#586474',
		grid: '#e6e9ee',
		axis: '#a9b2be',
		other: '#c3c9d1',
		good: '#08734f',
		bad: '#b53d0a',
	},
	dark: {
		background: '#11161d',
		surface: '#1a212b',
		text: '#e9edf2',
		muted: '#a2adbb',
		grid: '#2c3542',
		axis: '#5b6777',
		other: '#6b7686',
		good: '#4fd1a5',
		bad: '#ff9a66',
	},
};

// Okabe and Ito's colours, and two of Paul Tol's: both sets are made for colour-blind readers.
const HUES = {
	light: ['#0072b2', '#e69f00', '#009e73', '#882255', '#56b4e9', '#d55e00', '#332288', '#cc79a7'],
	dark: ['#3d8fd1', '#e69f00', '#009e73', '#f0e442', '#8fd3fa', '#d55e00', '#eee8ff', '#cc79a7'],
};
const TONE_MARKS = { good: '#009e73', bad: '#d55e00' };
const EASILY_TOLD_APART = 0.1;

/** The accent takes the place of the hue most like it; others that come near it go last. */
function paletteAround(accent: string, hues: string[]): string[] {
	const nearest = hues.reduce((a, b) => (distinction(accent, b) < distinction(accent, a) ? b : a));
	const rest = hues.filter((hue) => hue !== nearest);
	const isFar = (hue: string): boolean => distinction(accent, hue) >= EASILY_TOLD_APART;
	return [accent, ...rest.filter(isFar), ...rest.filter((hue) => !isFar(hue))];
}

export function chartTheme(mode: Theme['mode'], brandColour?: string): Theme {
	const base = MODES[mode];
	const brand = brandColour && /^#[0-9a-f]{6}$/i.test(brandColour) ? brandColour : DEFAULT_ACCENT;
	const accent = withContrast(brand, base.surface, mode === 'light' ? 3 : 4.5);
	return {
		mode,
		...base,
		accent,
		accentText: withContrast(brand, mode === 'light' ? base.background : base.surface, 4.6),
		palette: paletteAround(accent, HUES[mode]),
	};
}

/**
 * A colour for each series or slice, and no two alike: a colour that comes again, for a second bad
 * outcome or past the palette's end, comes paler.
 */
export function seriesColours(theme: Theme, all: Pick<Series, 'other' | 'tone'>[]): string[] {
	const meaningful = all.map(({ other, tone }) =>
		other || tone === 'neutral' ? theme.other : tone && TONE_MARKS[tone],
	);
	const outcomes = Object.values(TONE_MARKS).filter((mark) => meaningful.includes(mark));
	const free = theme.palette.filter((hue) =>
		outcomes.every((mark) => distinction(hue, mark) >= EASILY_TOLD_APART),
	);
	let taken = 0;
	const hues = meaningful.map((colour) => colour ?? free[taken++ % free.length]);
	return hues.map((hue, index) => {
		const repeats = hues.slice(0, index).filter((earlier) => earlier === hue).length;
		return mix(hue, theme.surface, 1 - 0.55 ** repeats);
	});
}
