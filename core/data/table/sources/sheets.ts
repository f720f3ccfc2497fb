import { ClearsightError } from '../../../common/errors';
import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import { quoted, quotedList } from '../wording';

export interface Sheet {
	name: string;
	hidden: boolean;
	countCells(): Promise<number>;
	/** A new grid each time. What is found on the way is told to `job`. */
	read(job: Job): Promise<Grid>;
}

/** For a format whose sheets can only be scanned all at once. Typing a grid uses it up. */
export async function rereadable(
	scan: () => Promise<(Omit<Sheet, 'read'> & { grid: Grid })[]>,
): Promise<Sheet[]> {
	let scanned = await scan();
	const used = new Set<number>();
	return scanned.map((sheet, at) => ({
		name: sheet.name,
		hidden: sheet.hidden,
		countCells: () => scanned[at].countCells(),
		async read() {
			if (used.has(at)) {
				scanned = await scan();
				used.clear();
			}
			used.add(at);
			return scanned[at].grid;
		},
	}));
}

/** The sheet asked for, or else the first visible one that is at least half as full as any other. */
export async function chooseSheet<T extends Sheet>(sheets: T[], job: Job): Promise<T> {
	const asked = job.options.sheet === undefined ? undefined : findSheet(sheets, job.options.sheet);
	const visible = sheets.filter(({ hidden }) => !hidden);
	const candidates = visible.length > 0 ? visible : sheets;
	const sizes: number[] = [];
	for (const sheet of candidates) sizes.push(candidates.length > 1 ? await sheet.countCells() : 1);
	const largest = Math.max(...sizes);
	const likeliest = candidates[sizes.findIndex((size) => size * 2 >= largest)];
	const chosen = asked ?? likeliest;

	job.decided.sheet = chosen.name;
	job.decided.otherSheets = sheets.filter((sheet) => sheet !== chosen).map(({ name }) => name);
	const unread = candidates
		.filter((sheet, at) => sheet !== chosen && sizes[at] > 0)
		.map(({ name }) => name);
	if (unread.length > 0) {
		job.warn(
			`Only the sheet ${quoted(chosen.name)} was read. Not included: ${quotedList(unread)}.`,
		);
	}
	return chosen;
}

function findSheet<T extends Sheet>(sheets: T[], wanted: string | number): T {
	const loose = (name: string | number): string => String(name).trim().toLowerCase();
	const found =
		sheets.find(({ name }) => name === wanted) ??
		(typeof wanted === 'number' ? sheets[wanted - 1] : undefined) ??
		sheets.find(({ name }) => loose(name) === loose(wanted)) ??
		sheets[Number(wanted) - 1];
	if (found) return found;
	throw new ClearsightError(
		`The workbook has no sheet ${quoted(String(wanted))}. It has ${sheets.map(({ name }) => quoted(name)).join(', ')}.`,
		'Name one of those, or leave the sheet out to have the one with the data chosen.',
		'sheet_not_found',
	);
}
