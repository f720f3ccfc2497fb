import type { Readable } from 'node:stream';
import { ClearsightError } from '../../common/errors';
import { tableOf } from './build';
import { checkOverriddenColumns } from './columns';
import { Job } from './job';
import { checkedOptions } from './options';
import { readPart } from './part';
import { openSource } from './sources';
import { chooseSheet } from './sources/sheets';
import type { ColumnOverride, ReadOptions, Reading, Table } from './types';

export { dateColumn, labelsOf, numberColumn, tableOf, textColumn } from './build';

/** Reads a file's bytes, a stream of them, or a list of items into typed columns. */
export async function readTable(
	input: Uint8Array | Readable | object[],
	options: ReadOptions = {},
): Promise<Table> {
	checkInput(input);
	const job = new Job(checkedOptions(options));
	try {
		await job.pause();
		return await read(input, job);
	} catch (error) {
		job.options.signal?.throwIfAborted();
		throw error;
	} finally {
		// A refused file is not read to its end, and must not stay open.
		if ('destroy' in input) input.destroy();
	}
}

function checkInput(input: unknown): void {
	const isStream = typeof input === 'object' && input !== null && Symbol.asyncIterator in input;
	if (isStream || Array.isArray(input) || ArrayBuffer.isView(input)) return;
	throw new ClearsightError(
		`A table cannot be read from ${input === null ? 'null' : `a value of type ${typeof input}`}.`,
		"Pass a file's bytes, a stream of them, or an array of objects.",
	);
}

async function read(input: Uint8Array | Readable | object[], job: Job): Promise<Table> {
	const source = await openSource(input, job);
	const grid = Array.isArray(source) ? await (await chooseSheet(source, job)).read(job) : source;
	if (Array.isArray(source) && grid.rowCount === 0) {
		const advice = 'Choose a sheet that has data, or export the workbook again.';
		throw new ClearsightError(`The sheet "${job.decided.sheet}" is empty.`, advice, 'empty_file');
	}
	const { columns, decisions, typedNames, results } = await readPart(grid, job);
	checkOverriddenColumns(typedNames, job);
	return {
		...tableOf(columns, job.options.fileName ?? null),
		reading: readingOf(job, decisions),
		warnings: job.warnings,
		...(job.notes.length > 0 && { notes: job.notes }),
		...(results?.length && { results }),
	};
}

/** The user's choices, and beside them the reader's. */
function readingOf({ options, decided }: Job, decisions: ColumnOverride[]): Reading {
	const {
		fileName,
		signal,
		otherSheets,
		encodingAssumed,
		columns: chosen = [],
		...choices
	} = options;
	const choiceFor = (name: string): ColumnOverride | undefined =>
		chosen.find((each) => each.name === name);
	// A guess stays an entry of its own, since the whole entry is ignored when it is given back.
	const columns = decisions.map((decision) =>
		decision.assumed ? decision : { ...choiceFor(decision.name), ...decision },
	);
	const merged = new Set(columns.filter(({ assumed }) => !assumed).map(({ name }) => name));
	columns.push(...chosen.filter(({ name }) => !merged.has(name)));
	return { ...choices, ...decided, ...(columns.length > 0 && { columns }) } as Reading;
}
