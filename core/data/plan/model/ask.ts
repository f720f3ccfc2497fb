import type { Model } from '../types';

/**
 * A model's answer as JSON, whatever prose or fences it came in. Rejects with the cause otherwise,
 * and as soon as `signal` aborts, even if the model does not heed it.
 */
export async function askForJson(
	model: Model,
	request: { system: string; user: string },
	signal?: AbortSignal,
): Promise<unknown> {
	signal?.throwIfAborted();
	let onAbort = (): void => {};
	const aborted = new Promise<never>((_resolve, reject) => {
		onAbort = (): void => reject(signal?.reason);
	});
	signal?.addEventListener('abort', onAbort);
	try {
		return jsonIn(String(await Promise.race([model.complete(request, signal), aborted])));
	} finally {
		signal?.removeEventListener('abort', onAbort);
	}
}

function jsonIn(answer: string): unknown {
	// Reasoning models think aloud first, braces and all.
	const text = answer.split('</think>').at(-1) ?? '';
	const fenced = text.split('```')[1]?.replace(/^json/i, '');
	const braced = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
	for (const candidate of [text, fenced, braced]) {
		try {
			return JSON.parse(candidate ?? '');
		} catch {
			continue;
		}
	}
	throw new Error(text.trim() ? 'its answer was not JSON' : 'its answer was empty');
}
