import { mix, withContrast } from '../charts/colour';
import { chartTheme, type Theme } from '../charts/theme';

const AMBER = '#b97900';
/** Over WCAG's 4.5, since a badge tints the ground behind its text. */
const BADGE_CONTRAST = 5.6;

/** The page's colours as CSS variables, from the theme that its charts use. Paper is light. */
export function colourStyles(accent: string | undefined): string {
	const [light, dark] = (['light', 'dark'] as const).map((mode) =>
		variables(chartTheme(mode, accent)),
	);
	return [
		`html{${light}}`,
		`@media screen{html[data-theme=dark]{${dark}}}`,
		`@media screen and (prefers-color-scheme:dark){html:not([data-theme]){${dark}}}`,
	].join('');
}

function variables(theme: Theme): string {
	const { mode, surface, grid } = theme;
	const legible = (colour: string): string => withContrast(colour, surface, BADGE_CONTRAST);
	const values = {
		page: theme.background,
		surface,
		wash: mix(surface, grid, 0.55),
		line: grid,
		edge: mix(grid, theme.axis, 0.35),
		text: theme.text,
		muted: theme.muted,
		accent: theme.accent,
		'accent-text': theme.accentText,
		good: legible(theme.good),
		bad: legible(theme.bad),
		caution: legible(AMBER),
		// Most logos are drawn for white paper.
		'logo-ground': mode === 'dark' ? '#fff' : 'transparent',
		'logo-margin': mode === 'dark' ? '6px' : '0',
	};
	const declarations = Object.entries(values).map(([name, value]) => `--${name}:${value}`);
	return [`color-scheme:${mode}`, ...declarations].join(';');
}
