// The entry of a thread that keeps some of a text's columns.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { ClearsightError } from '../../../../common/errors';
import { Grid } from '../../grid/grid';
import type { ColumnParts } from '../../grid/raw-column';
import { CellWriter } from '../cell-writer';
import { CsvScanner, type Dialect } from '../csv-scanner';

export interface Share {
	ring: Uint8Array;
	dialect: Dialect;
	columns: number[];
}

/** The next bytes in the ring, or null at the end. */
export type Piece = { start: number; length: number } | null;

/** How many bytes of the ring are free again; or at the end, the columns. */
export type Reply =
	number | [number, ColumnParts][] | { refusal: [message: string, advice: string, code: string] };

const port = parentPort as MessagePort;
const { ring, dialect, columns } = workerData as Share;
const grid = new Grid();
const scanner = new CsvScanner(dialect, new CellWriter(grid, (column) => columns.includes(column)));
const reply = (message: Reply, moved: ArrayBuffer[] = []): void => port.postMessage(message, moved);

function handOver(): void {
	scanner.end();
	const filled = columns.filter((column) => grid.columns[column]?.capacity > 0);
	const parts = filled.map((column): [number, ColumnParts] => [
		column,
		grid.columns[column].parts(),
	]);
	const arrays = parts.flatMap(([, { codes, pool }]) => [
		codes,
		pool.bytes,
		pool.starts,
		pool.tags,
	]);
	reply(
		parts,
		arrays.map(({ buffer }) => buffer as ArrayBuffer),
	);
}

port.on('message', (piece: Piece) => {
	try {
		if (!piece) return handOver();
		scanner.write(Buffer.from(ring.buffer, piece.start, piece.length));
		reply(piece.length);
	} catch (error) {
		if (!(error instanceof ClearsightError)) throw error;
		reply({ refusal: [error.message, error.advice, error.code] });
	}
});
