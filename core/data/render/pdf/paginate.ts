import type { Block } from './block';

export type Page = { block: Block; top: number }[];

/** The height of the block at `index`, with those that must stay on its page. */
function runHeight(blocks: Block[], index: number): number {
	const { height, keepWithNext } = blocks[index];
	const next = blocks[index + 1];
	return keepWithNext && next ? height + next.gap + runHeight(blocks, index + 1) : height;
}

export function paginate(blocks: Block[], pageHeight: number): Page[] {
	const pages: Page[] = [[]];
	let bottom = 0;
	const place = (block: Block): void => {
		const top = bottom === 0 ? 0 : bottom + block.gap;
		pages[pages.length - 1].push({ block, top });
		bottom = top + block.height;
	};
	blocks.forEach((block, index) => {
		if (bottom > 0 && bottom + block.gap + runHeight(blocks, index) > pageHeight) {
			pages.push([]);
			bottom = 0;
			if (block.repeated) place(block.repeated);
		}
		place(block);
	});
	return pages;
}

/** Whether the last page holds only a few lines. */
export function barelySpills(pages: Page[], pageHeight: number): boolean {
	const fitsTheTop = ({ block, top }: Page[number]): boolean => top + block.height < pageHeight / 5;
	return pages.length > 1 && pages[pages.length - 1].every(fitsTheTop);
}
