import { ClearsightError } from '../../../common/errors';
import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import { quoted } from '../examples';

export interface Sheet {
	name: string;
	/** The file of an archive that it is, or is in. */
	file?: string;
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

export function findSheet<T extends Sheet>(sheets: T[], wanted: string | number): T {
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
