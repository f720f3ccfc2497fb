import { chartTheme, type Theme } from '../core/data/render/charts';
import { find, onClick } from './dom';

/**
 * Follows the system's theme until the reader picks one, and calls `redraw` whenever the charts'
 * colours, width or font may have changed. Returns a function that gives the theme of the moment.
 */
export function watchAppearance(accent: string | undefined, redraw: () => void): () => Theme {
	const root = document.documentElement;
	const systemDark = matchMedia('(prefers-color-scheme: dark)');
	const paper = matchMedia('print');
	let printing = false;
	const isDark = (): boolean =>
		root.dataset.theme ? root.dataset.theme === 'dark' : systemDark.matches;
	const showToggle = (): void =>
		find('[data-action="theme"]').setAttribute('aria-pressed', String(isDark()));

	showToggle();
	onClick(document.body, '[data-action="theme"]', () => {
		root.dataset.theme = isDark() ? 'light' : 'dark';
		showToggle();
		redraw();
	});
	systemDark.addEventListener('change', () => {
		showToggle();
		redraw();
	});

	// Chromium reports the paper's layout through the media query; Firefox only fires the events.
	onClick(document.body, '[data-action="print"]', () => print());
	paper.addEventListener('change', redraw);
	for (const type of ['beforeprint', 'afterprint']) {
		addEventListener(type, () => {
			printing = type === 'beforeprint';
			redraw();
		});
	}

	const main = find('main');
	let width = main.clientWidth;
	new ResizeObserver(() => {
		if (main.clientWidth === width) return;
		width = main.clientWidth;
		// A redraw changes heights, which must not happen while the observer reports.
		requestAnimationFrame(redraw);
	}).observe(main);
	document.fonts.addEventListener('loadingdone', redraw);

	return () => chartTheme(isDark() && !printing && !paper.matches ? 'dark' : 'light', accent);
}
