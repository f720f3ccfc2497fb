import type { INodeProperties } from 'n8n-workflow';
import type { SaveOptions } from '../../../../core/workflows/instance/types';
import type { Call } from '../../../shared/actions/call';
import { expectations, standInOutputs } from '../rehearsing';

const DEFAULT_RUNS = 3;

export const replayOptions: INodeProperties[] = [
	{
		displayName: 'Replay Before Publishing',
		name: 'replayRuns',
		type: 'number',
		typeOptions: { minValue: 0 },
		default: DEFAULT_RUNS,
		description:
			'How many of the last successful runs to rehearse first. Nothing is saved or published unless all pass.',
	},
	{ ...expectations, displayName: 'Replay Expectations', name: 'replayExpect' },
	{ ...standInOutputs, displayName: 'Replay Stand-In Outputs', name: 'replayOutputs' },
];

export async function readReplayGate(call: Call): Promise<SaveOptions['beforePublish']> {
	const expect = await call.json<[]>('options.replayExpect', 'Replay Expectations');
	// Expectations alone ask for a replay too, rather than being passed over.
	const runs = Number(call.options().replayRuns ?? (expect ? DEFAULT_RUNS : 0));
	if (runs === 0) return undefined;
	const { replayGate } = await import('../../../../core/workflows/rehearse');
	return replayGate(await call.client(), call.text('workflowId'), {
		runs,
		expect,
		outputs: await call.json('options.replayOutputs', 'Replay Stand-In Outputs'),
		catalog: await call.catalog(),
	});
}
