import { ClearsightError } from '../../common/errors';
import type { InstanceClient, SaveOptions } from '../instance/types';
import { lastSuccessful, rehearseWorkflow } from './rehearse';
import type { RehearsalOptions } from './types';

export interface GateOptions extends Pick<
	RehearsalOptions,
	'catalog' | 'expect' | 'outputs' | 'timeoutSeconds'
> {
	/** How many of the last successful executions to replay, if there are so many. */
	runs: number;
}

/** A `beforePublish` that refuses a version on which a replay of the last runs does not pass. */
export function replayGate(
	client: InstanceClient,
	workflowId: string,
	{ runs, ...options }: GateOptions,
): NonNullable<SaveOptions['beforePublish']> {
	if (!Number.isInteger(runs) || runs < 1) {
		throw new ClearsightError(`${runs} is no number of runs to replay`, 'Give 1 or more.');
	}
	return async (workflow) => {
		const notes = new Set<string>();
		for (const executionId of await lastSuccessful(client, workflowId, runs)) {
			const result = await rehearseWorkflow(client, { ...options, workflow, executionId });
			if (!result.passed) {
				throw new ClearsightError(
					`Nothing was saved or published, because the replay of execution ${executionId} did not pass. ${result.problems.join(' ')}`,
					'Save it as a draft, and rehearse that to see each node.',
					'replay_failed',
				);
			}
			const names = new Set(result.replay?.differences.map(({ node }) => `"${node}"`));
			const differs = names.size > 0 ? `differences in ${[...names].join(', ')}` : 'no difference';
			notes.add(`The replay of execution ${executionId} passed, with ${differs}.`);
			for (const note of result.notes) notes.add(note);
		}
		return [...notes];
	};
}
