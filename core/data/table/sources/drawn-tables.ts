// Tables drawn with "|" and lines of dashes: Markdown, and what psql and mysql print.
import type { Grid } from '../grid/grid';
import type { Job } from '../job';

const FIRST_ROWS = 30;
const BORDER = /^\+?[-=]{2,}(?:\+[-=]{2,})+\+?$/m;
const MARKDOWN_RULE = /^:?-+:?$/;
const EMPHASIS = /(?<!\w)(\*{1,3}|__|`)(?=\S)([^*`\n]{1,500}?)(?<=\S)\1(?!\w)/;
const LINK = /\[([^[\]\n]{1,500})\]\([^()\s]{1,2000}\)/;
const MARKED = new RegExp(`${EMPHASIS.source}|${LINK.source}`, 'g');

export async function eraseDrawing(grid: Grid, job: Job): Promise<void> {
	const first = Array.from({ length: Math.min(grid.rowCount, FIRST_ROWS) }, (_, row) =>
		grid.texts(row).filter(Boolean),
	);
	if (first.some((texts) => texts.length === 1 && BORDER.test(texts[0]))) {
		const borders = await grid.columns[0].search(BORDER, job);
		for (let row = 0; row < grid.rowCount; row++)
			if (borders.has(grid.columns[0].codeAt(row))) grid.clearRow(row);
	}
	const rule = first.findIndex(
		(texts) => texts.length > 1 && texts.every((text) => MARKDOWN_RULE.test(text)),
	);
	if (rule < 1 || !first[rule].some((text) => text.length > 1)) return;
	grid.clearRow(rule);
	for (const column of grid.columns)
		await column.recode((bytes) => bytes.toString().replace(MARKED, '$2$3'), job);
}
