import { ClearsightError, messageOf } from '../../../common/errors';
import { Grid } from '../grid/grid';
import { NUMBER_TAG } from '../grid/styles';
import type { Job } from '../job';
import { quoted } from '../examples';
import { byActionType, innerRows, isObject, unwrapped, type JsonObject } from './json-shapes';
import { refuseErrorRecord } from './server-errors';

const DEEPEST = 8;
const RECORDS_A_SLICE = 500;
/** What Extract From File and Google Sheets call a column whose first cell is blank. */
const PLACEHOLDER = /^(?:__EMPTY(?:_\d+)?|col_\d+)$/;
export const SHEET_ROW_KEY = 'row_number';

export async function readItems(items: readonly unknown[], job: Job): Promise<Grid> {
	const writer = new RecordWriter(job);
	const add = (from: number, to: number): void => {
		for (let index = from; index < to; index++) writer.add(asJson(items[index], index));
	};
	await job.inSlices(items.length, add, RECORDS_A_SLICE);
	job.decided.format = 'items';
	return await writer.finish();
}

/** Through JSON and back, so that items read the same as the file that they are packed into. */
function asJson(item: unknown, index: number): unknown {
	try {
		return JSON.parse(JSON.stringify(item) ?? 'null');
	} catch (error) {
		try {
			return JSON.parse(
				JSON.stringify(item, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
			);
		} catch {
			throw new ClearsightError(
				`Item ${index + 1} is not plain data: ${messageOf(error).split('\n')[0]}`,
				'Pass items that can be written as JSON.',
			);
		}
	}
}

/** Writes records into a grid: objects under a row of their keys, and lists as they stand. */
export class RecordWriter {
	count = 0;
	private readonly grid = new Grid();
	private readonly columns = new Map<string, number>();
	private row = 0;
	/** Held back, since a lone record may be only the wrapper of the real rows. */
	private first: unknown;

	constructor(private readonly job: Job) {}

	add(record: unknown): void {
		if (++this.count === 1) this.first = record;
		else {
			if (this.count === 2) this.write(this.first);
			this.write(record);
		}
	}

	async finish(): Promise<Grid> {
		if (this.count === 1) {
			refuseErrorRecord(unwrapped(this.first));
			const { rows = [this.first], chosenPath } = innerRows(unwrapped(this.first)) ?? {};
			if (chosenPath) this.job.warn(this.job.t('files.innerList', { path: quoted(chosenPath) }));
			await this.job.inSlices(
				rows.length,
				(from, to) => rows.slice(from, to).forEach((row) => this.write(row)),
				RECORDS_A_SLICE,
			);
		}
		if (this.columns.size > 0) this.writeKeys();
		return this.grid;
	}

	private write(wrapped: unknown): void {
		const record = unwrapped(wrapped);
		if (Array.isArray(record) && this.columns.size === 0) {
			record.forEach((value, column) => this.put(this.row, column, value));
			this.row++;
		} else {
			this.row++;
			this.flatten(isObject(record) ? record : { value: record }, '', 1);
		}
	}

	private flatten(record: JsonObject, prefix: string, depth: number): void {
		for (const key of Object.keys(record)) {
			const value = byActionType(key, record[key]) ?? record[key];
			if (isObject(value) && depth < DEEPEST) {
				this.flatten(value, `${prefix}${key}.`, depth + 1);
				continue;
			}
			const name = prefix + key;
			if (!this.columns.has(name)) this.columns.set(name, this.columns.size);
			this.put(this.row, this.columns.get(name) as number, value);
		}
	}

	private put(row: number, column: number, value: unknown): void {
		if (typeof value === 'number' && Math.abs(value) < 1e15)
			this.grid.put(row, column, String(value), NUMBER_TAG);
		else if (typeof value !== 'object') this.grid.put(row, column, String(value));
		else if (Array.isArray(value) && value.every((each) => typeof each !== 'object'))
			this.grid.put(row, column, value.join(', '));
		else if (value !== null) this.grid.put(row, column, JSON.stringify(value));
	}

	private writeKeys(): void {
		const { grid } = this;
		const keys = [...this.columns.keys()];
		const placeholders = keys.filter((key) => PLACEHOLDER.test(key)).length;
		const named = keys.filter((key) => key !== SHEET_ROW_KEY).length - placeholders;
		// Mostly placeholders around a name or two: the sheet had a title above its real header.
		const titled = placeholders >= named && (named > 0 || keys.some((key) => key.startsWith('__')));
		const parents = new Set(keys.map((key) => key.slice(0, Math.max(0, key.lastIndexOf('.')))));
		keys.forEach((key, column) => {
			// A null where other records have an object is not a column of its own.
			const hollow = parents.has(key) && (grid.columns[column]?.pool.size ?? 1) === 1;
			if (!hollow && !(titled && PLACEHOLDER.test(key))) grid.put(0, column, key);
		});
		grid.keyed = !titled;
		grid.firstRowNumber = 0;
		const sheetRows = keys.indexOf(SHEET_ROW_KEY);
		if (sheetRows >= 0 && keys.length > 1 && /^\d+$/.test(grid.columns[sheetRows].textAt(1))) {
			[grid.sheetRows] = grid.columns.splice(sheetRows, 1);
		}
	}
}
