import { ClearsightError, messageOf } from '../../common/errors';
import { InstanceError } from './errors';
import { differences, type Save, type Step } from './steps';
import { readWorkflow } from './workflows';

/** No reply, or a failure of the server's own: the write may still take effect. */
function isUncertain(error: unknown): boolean {
	return error instanceof InstanceError && (error.status ?? 500) >= 500;
}

/**
 * Runs writes in order. When one fails, those so far are undone, last first, and the error says
 * what a fresh read shows to stand.
 */
export async function runSteps(
	steps: Step[],
	whatStands: (isUncertain: boolean) => Promise<string>,
): Promise<void> {
	for (const [index, step] of steps.entries()) {
		try {
			await step.run();
		} catch (error) {
			if (!(error instanceof ClearsightError)) throw error;
			const sentences = [`${step.label} failed: ${error.message}`];
			for (const done of steps.slice(0, index + 1).reverse()) {
				await done.undo?.().catch((reason: unknown) => {
					sentences.push(`Undoing "${done.label}" failed too: ${messageOf(reason)}`);
				});
			}
			sentences.push(await whatStands(isUncertain(error)));
			const message = sentences.map((sentence) => sentence.replace(/\.?$/, '.')).join(' ');
			const status = error instanceof InstanceError ? error.status : undefined;
			throw new InstanceError(message, error.advice, error.code, status);
		}
	}
}

/** The state of a workflow after a failed save, set against what it was. */
export async function stateAfterFailure(
	{ client, before }: Save,
	mayStillChange: boolean,
): Promise<string> {
	const earlier = `Its version before was ${before.versionId}`;
	const now = await readWorkflow(client, before.id).catch(() => undefined);
	if (!now) return `The workflow could not be read again, so what stands is not known. ${earlier}`;
	const parts = differences(before, now);
	if (parts.length > 0) return `These changes stand: ${parts.join('; ')}. ${earlier}`;
	return `The workflow is as it was before${mayStillChange ? ', though n8n may yet finish the request' : ''}`;
}
