import { Worker } from 'node:worker_threads';
import { builtPath } from '../../../../common/assets';
import { ClearsightError } from '../../../../common/errors';
import type { ColumnParts } from '../../grid/raw-column';
import { copyInto, type Dialect } from '../csv-scanner';
import type { Piece, Reply, Share } from './thread';

/** How far the reading thread may get ahead: enough for the others to start in. */
const RING_BYTES = 8 * 1024 * 1024;

/** The further threads of one reading. The text reaches them through a ring of shared memory. */
export class Helpers {
	private readonly ring = Buffer.from(new SharedArrayBuffer(RING_BYTES));
	private readonly threads: { worker: Worker; read: number; isDone: boolean }[];
	private readonly columns: [number, ColumnParts][] = [];
	private written = 0;
	private failure?: Error;
	private wake?: () => void;

	constructor(shares: number[][], dialect: Dialect) {
		this.threads = shares.map((columns) => {
			const workerData: Share = { ring: this.ring, dialect, columns };
			const worker = new Worker(builtPath('core/data/table/sources/threads/thread.js'), {
				workerData,
			});
			const thread = { worker, read: 0, isDone: false };
			worker.on('message', (reply: Reply) => {
				if (typeof reply === 'number') thread.read += reply;
				else if ('refusal' in reply) this.failure ??= new ClearsightError(...reply.refusal);
				else {
					this.columns.push(...reply);
					thread.isDone = true;
				}
				this.wake?.();
			});
			worker.on('error', (error) => {
				this.failure ??= error;
				this.wake?.();
			});
			return thread;
		});
	}

	async write(chunk: Buffer): Promise<void> {
		for (let at = 0; at < chunk.length;) {
			const start = this.written % RING_BYTES;
			const length = Math.min(chunk.length - at, RING_BYTES - start);
			await this.untilAll(({ read }) => this.written + length - read <= RING_BYTES);
			copyInto(this.ring, start, chunk.subarray(at, (at += length)));
			this.written += length;
			this.send({ start, length });
		}
	}

	async end(): Promise<[number, ColumnParts][]> {
		this.send(null);
		await this.untilAll(({ isDone }) => isDone);
		return this.columns;
	}

	stop(): void {
		for (const { worker } of this.threads) void worker.terminate();
	}

	private send(piece: Piece): void {
		for (const { worker } of this.threads) worker.postMessage(piece);
	}

	private async untilAll(holds: (thread: Helpers['threads'][0]) => boolean): Promise<void> {
		while (!this.failure && !this.threads.every(holds))
			await new Promise<void>((resolve) => (this.wake = resolve));
		if (this.failure) throw this.failure;
	}
}
