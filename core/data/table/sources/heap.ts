import { getHeapStatistics } from 'node:v8';
import { megabytes, tooLarge } from '../limits';

const ALWAYS_FITS = 16 * 2 ** 20;

/**
 * Call before work that takes much of the heap in few steps. V8 can end a thread that fills its heap
 * slowly, but one large step past the limit aborts the whole process.
 */
export function checkHeap(bytes: number, what: string): void {
	if (bytes < ALWAYS_FITS) return;
	const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
	// Much of what is in use may be garbage.
	if (bytes <= limit * 0.8 - used / 2) return;
	throw tooLarge(
		`${what} needs about ${megabytes(bytes)} of memory, and the heap has ${megabytes(limit)} in all.`,
		'Save the rows as CSV, which needs far less, or raise --max-old-space-size.',
	);
}
