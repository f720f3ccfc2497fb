// Columns and pictures live outside the heap, and V8 is in no hurry to free them: left alone, a
// thread holds the tables of many past jobs.
import { getHeapStatistics } from 'node:v8';

const MOST_JOBS = 10;
const MOST_BYTES = 48 * 2 ** 20;

let jobs = 0;

/** Call after each job. It collects only now and then, since that also drops compiled code. */
export async function tidyUp(): Promise<void> {
	const isDue = ++jobs >= MOST_JOBS || getHeapStatistics().external_memory > MOST_BYTES;
	if (!isDue || !process.features.inspector) return;
	jobs = 0;
	// The one way to ask for a collection that needs no flag on the host's process.
	const session = new (await import('node:inspector')).Session();
	session.connect();
	session.post('HeapProfiler.collectGarbage', () => setImmediate(() => session.disconnect()));
}
