import type { INodeProperties } from 'n8n-workflow';
import { ClearsightError } from '../../../core/common/errors';
import type { Rehearsal, RehearsalOptions } from '../../../core/workflows/rehearse';
import type { Call } from '../../shared/actions/call';
import { sizeOptions } from './sizes';

export const expectations: INodeProperties = {
	displayName: 'Expectations',
	name: 'expect',
	type: 'json',
	default: '',
	hint: 'e.g. [{"node": "Total", "items": [{"sum": 5}]}]',
	description:
		'What the output must be. Each names a "node" and any of "count", "items", "every", "some", "calls", "ran" and "unchanged".',
};

export const standInOutputs: INodeProperties = {
	displayName: 'Stand-In Outputs',
	name: 'outputs',
	type: 'json',
	default: '',
	hint: 'e.g. {"Fetch Orders": [{"total": 5}], "Send": {"each": {"ok": true} } }',
	description: 'By node name, the items that it gives instead of running',
};

export const rehearsalParameters: INodeProperties[] = [
	{
		displayName: 'Execution to Replay',
		name: 'executionId',
		type: 'string',
		default: '',
		placeholder: 'e.g. last',
		description:
			'An execution ID, or "last" for the last successful one. Without it, pinned data and the items given here are used.',
	},
	{
		displayName: 'Trigger Items',
		name: 'input',
		type: 'json',
		default: '',
		description: 'What the trigger puts out. A schedule or a manual trigger needs none.',
	},
	standInOutputs,
	expectations,
];

export const rehearsalOptions: INodeProperties[] = [
	...sizeOptions,
	{
		displayName: 'Clock',
		name: 'now',
		type: 'string',
		default: '',
		placeholder: 'e.g. 2025-03-31T08:00:00Z',
		description: 'The time that the workflow sees. In a replay, it is that of the execution.',
	},
	{
		displayName: 'Fail Unless Passed',
		name: 'failUnlessPassed',
		type: 'boolean',
		default: false,
		description: 'Whether this node fails when the rehearsal does not pass, as a test should',
	},
	{
		displayName: 'Max Items per Node',
		name: 'maxItems',
		type: 'number',
		typeOptions: { minValue: 0 },
		default: 10,
		description: 'How many items, calls and changes are shown. Expectations see all of them.',
	},
	{
		displayName: 'Timeout (Seconds)',
		name: 'timeoutSeconds',
		type: 'number',
		typeOptions: { minValue: 1 },
		default: 60,
	},
	{
		displayName: 'Trigger',
		name: 'trigger',
		type: 'string',
		default: '',
		description: "The trigger node's name, where there are several",
	},
];

export async function rehearse(
	call: Call,
	subject: Pick<RehearsalOptions, 'workflow' | 'workflowId'>,
): Promise<Rehearsal> {
	const { rehearseWorkflow } = await import('../../../core/workflows/rehearse');
	const { failUnlessPassed, ...options } = call.options();
	const result = await rehearseWorkflow(await call.client(), {
		...options,
		...subject,
		catalog: await call.catalog(),
		executionId: call.text('executionId'),
		input: await call.json('input', 'Trigger Items'),
		outputs: await call.json('outputs', standInOutputs.displayName),
		expect: await call.json('expect', expectations.displayName),
	});
	if (result.passed || !failUnlessPassed) return result;
	throw new ClearsightError(
		`The rehearsal did not pass. ${result.problems.join(' ')}`,
		'Switch "Fail Unless Passed" off to see the items of each node.',
		'rehearsal_failed',
	);
}
