// Jobs run in worker threads: the host keeps answering, a cancelled job stops at once, and one
// that runs out of heap ends its thread alone.
import { availableParallelism } from 'node:os';
import { MessageChannel, type TransferListItem } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { builtPath } from '../../common/assets';
import { ClearsightError } from '../../common/errors';
import { serveModel } from './model-bridge';
import type { Helpers } from './types';
import type { Assignment, Jobs, Outcome } from './worker';

/** V8 puts the process's `--max-old-space-size`, where there is one, in place of this. */
const HEAP_LIMIT_MB = 4096;
/** Left alone, V8 grows this to about 200 MB over a few hundred jobs. */
const YOUNG_HEAP_MB = 24;
/** An idle thread is kept this long, warm, and then gives its memory back. */
const IDLE_MS = 60_000;

let pool: Piscina<Assignment, Outcome> | undefined;

function threads(): Piscina<Assignment, Outcome> {
	if (pool) return pool;
	pool = new Piscina({
		filename: builtPath('core/data/pipeline/worker.js'),
		minThreads: 0,
		maxThreads: Math.min(Math.max(availableParallelism(), 2), 4),
		idleTimeout: IDLE_MS,
		// Threads that wait on an atomic run no timers, and so never collect their garbage.
		atomics: 'disabled',
		recordTiming: false,
		resourceLimits: {
			maxOldGenerationSizeMb: HEAP_LIMIT_MB,
			maxYoungGenerationSizeMb: YOUNG_HEAP_MB,
		},
	});
	// Unheard, the failure of an idle thread would end the host. The pool starts another.
	pool.on('error', (error) => process.emitWarning(error));
	return pool;
}

/** Takes `request.bytes` away from the caller where that saves a copy. */
export async function runInThread<Job extends keyof Jobs>(
	job: Job,
	request: Parameters<Jobs[Job]>[0],
	{ model, signal }: Helpers = {},
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
	const assignment: Assignment = { job, request };
	const transferList: TransferListItem[] = [];
	const { buffer, byteLength } =
		'bytes' in request && ArrayBuffer.isView(request.bytes) ? request.bytes : new Uint8Array();
	if (byteLength > Buffer.poolSize && byteLength === buffer.byteLength) {
		transferList.push(buffer as ArrayBuffer);
	}
	const channel = model && new MessageChannel();
	if (channel) {
		serveModel(model, channel.port1, signal);
		assignment.model = { name: model.name, port: channel.port2 };
		transferList.push(channel.port2);
	}

	const outcome = await threads()
		.run(assignment, { transferList: transferList as never, signal })
		.catch(explainOutOfMemory)
		.finally(() => channel?.port1.close());
	if ('result' in outcome) return outcome.result as Awaited<ReturnType<Jobs[Job]>>;
	const { message, advice, code } = outcome.refusal;
	throw new ClearsightError(message, advice, code);
}

function explainOutOfMemory(error: NodeJS.ErrnoException): never {
	if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
	throw new ClearsightError(
		'The table needs more memory than one run may use.',
		'Save it as CSV, which takes far less than a workbook or JSON, or leave out columns or rows. If n8n runs with --max-old-space-size, raise it.',
		'out_of_memory',
	);
}
