import type { INodeProperties } from 'n8n-workflow';
import type { SaveOptions } from '../../../../core/workflows/instance/types';
import type { Call } from '../../../shared/actions/call';
import { validateOnly } from '../common';
import { readReplayGate, replayOptions } from './replay-gate';

export const publish: INodeProperties = {
	displayName: 'Publish',
	name: 'publish',
	type: 'boolean',
	default: false,
	description: 'Whether to make the saved version the live one. Otherwise it stays a draft.',
};

export const guardOptions: INodeProperties[] = [
	{
		displayName: 'Create Backup',
		name: 'createBackup',
		type: 'boolean',
		default: true,
		description: 'Whether to return the workflow as it was before, which Replace can put back',
	},
	{
		displayName: 'Expected Revision',
		name: 'expectedRevision',
		type: 'string',
		default: '',
		placeholder: 'e.g. r1-3f9a1c0b7d2e4a65',
		description:
			'The "revision" from an earlier result. Nothing is done if the workflow has changed since.',
	},
];

export const saveOptions: INodeProperties[] = [...guardOptions, ...replayOptions, validateOnly];

/** The node's options have the names of the library's. */
export async function readSaveOptions(call: Call): Promise<SaveOptions> {
	return {
		...call.options(),
		publish: call.get('publish', false),
		catalog: await call.catalog(),
		beforePublish: await readReplayGate(call),
	};
}
