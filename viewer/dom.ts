import type { Markup } from '../core/data/render/html/templates/markup';

/** An element that the templates always write. */
export function find<T extends HTMLElement = HTMLElement>(
	selector: string,
	within: ParentNode = document,
): T {
	const element = within.querySelector<T>(selector);
	if (!element) throw new Error(`The page has no ${selector}`);
	return element;
}

export function findAll<T extends HTMLElement = HTMLElement>(
	selector: string,
	within: ParentNode = document,
): T[] {
	return [...within.querySelectorAll<T>(selector)];
}

export function fill(element: Element, markup: Markup): void {
	element.innerHTML = markup.source;
}

/** Delegated, so that it outlives the markup inside `root`. */
export function onClick(
	root: HTMLElement,
	selector: string,
	handle: (target: HTMLElement, event: MouseEvent) => void,
): void {
	root.addEventListener('click', (event) => {
		const target = (event.target as Element).closest<HTMLElement>(selector);
		if (target) handle(target, event);
	});
}
