import { ClearsightError } from '../../../common/errors';
import { nearest } from '../../../common/nearest';
import { translatorFor } from '../../language';
import { parseNumber } from '../cells/number';
import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import type { Layout } from '../layout';
import { Names } from '../layout/names';
import { checkCount } from '../limits';
import type { Column, ColumnOverride } from '../types';
import { quoted, quotedList } from '../examples';
import { Cells } from './cells';
import { draftDates } from './dates';
import type { Draft, Habits, Task } from './draft';
import { reportHiddenRows } from './hidden';
import { dropIfOnlyMarks, dropMissing } from './missing';
import { draftNumbers } from './numbers';
import { Remarks } from './remarks';
import { suffixOf } from './suffixes';
import { textColumnOf } from './texts';
import { draftTimes } from './times';

/** Types every column from all of its values, and empties the grid as it goes. */
export async function typeColumns(
	grid: Grid,
	layout: Pick<Layout, 'headings' | 'rows'>,
	job: Job,
): Promise<{ columns: Column[]; decisions: ColumnOverride[] }> {
	const { decimal, dateOrder, columns: overrides = [] } = job.options;
	const remarks = new Remarks();
	const decisions: ColumnOverride[] = [];
	const names = new Names();
	const hidden = new Set<Cells>();
	const drafts = new Map<Cells, Draft>();
	for (const [index, raw] of grid.columns.entries()) {
		const heading = layout.headings[index];
		if (!heading && (raw.pool.size === 1 || layout.rows.every((row) => grid.isBlank(row, index))))
			continue;
		checkCount((drafts.size + 1) * layout.rows.length, 'cells');
		const name = names.claim(heading || `Column ${index + 1}`);
		const cells = new Cells(name, raw, layout.rows, grid);
		const override = { decimal, dateOrder, ...overrides.find((each) => each.name.trim() === name) };
		const record: Task['record'] = (decision) => decisions.push({ name, ...decision });
		if (grid.hiddenColumns.has(index)) hidden.add(cells);
		// Remarks quote cells, so those on a hidden column are not passed on.
		const own = hidden.has(cells) ? new Remarks() : remarks;
		drafts.set(cells, await draftColumn({ cells, override, job, remarks: own, record }));
		await job.pause();
	}

	const habits = habitsOf([...drafts.values()], job);
	const columns: Column[] = [];
	for (const [cells, draft] of drafts) {
		const [column, currencies] = await draft.finish(habits);
		if (currencies && column.kind === 'number')
			column.currencyColumn = currencies.name = names.claim(currencies.name);
		const made = currencies ? [column, currencies] : [column];
		if (hidden.has(cells)) for (const each of made) each.hidden = true;
		columns.push(...made);
		cells.raw.release();
		drafts.delete(cells);
		await job.pause();
	}
	reportHiddenRows(grid, layout.rows, columns, job);
	for (const sentence of remarks.sentences(job.t)) job.warn(sentence);
	return { columns, decisions };
}

async function draftColumn(task: Task): Promise<Draft> {
	const { cells, override } = task;
	const markers = await dropMissing(task);
	dropIfOnlyMarks(cells);
	const sample = cells.sample();
	const { kind } = override;
	const mayBe = (wanted: Column['kind']): boolean => (kind ? kind === wanted : sample.length > 0);
	const suffix = suffixOf(cells);
	const hasNumbers =
		kind === 'number' ||
		suffix !== undefined ||
		sample.some(
			(code) => cells.raw.style(code).type !== 'text' || parseNumber(cells.raw.text(code)),
		);
	const draft =
		(mayBe('date') && (await draftDates(task, sample))) ||
		(mayBe('number') && (await draftTimes(task, sample))) ||
		(mayBe('number') && hasNumbers && (await draftNumbers(task, markers, suffix)));
	if (draft) return draft;
	const column = await textColumnOf(task);
	cells.raw.release();
	return { finish: async () => [column] };
}

function habitsOf(drafts: Draft[], job: Job): Habits {
	const agreed = <T>(values: (T | undefined)[]): T | undefined => {
		const shown = new Set(values.filter((value) => value !== undefined));
		return shown.size === 1 ? [...shown][0] : undefined;
	};
	const decimal = agreed(drafts.map((draft) => draft.decimal));
	const suspects = drafts.flatMap((draft) => draft.suspect ?? []);
	const isShared = (value: number): boolean =>
		suspects.filter((other) => other.value === value).length > 1;
	return {
		decimal,
		dateOrder: agreed(drafts.map((draft) => draft.dateOrder)),
		european:
			decimal === ',' || job.decided.delimiter === ';' || drafts.some((draft) => draft.european),
		missingCodes: new Set(
			suspects.filter(({ value, far }) => far && isShared(value)).map(({ value }) => value),
		),
	};
}

/** A choice for a column that is not there would otherwise be lost without a word. */
export function checkOverriddenColumns(names: string[], job: Job): void {
	const unknown = job.options.columns?.find(({ name }) => !names.includes(name.trim()));
	if (!unknown || names.length === 0) return;
	throw new ClearsightError(
		`The table has no column ${quoted(unknown.name)}.`,
		`The nearest names are ${quotedList(nearest(unknown.name, names), translatorFor())}.`,
		'column_not_found',
	);
}
