import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';

export const test: Action = {
	option: {
		name: 'Test',
		value: 'test',
		action: 'Test a workflow',
		description: 'Run the published version through its webhook, form or chat trigger',
	},
	parameters: [
		workflowPicker(),
		{
			displayName: 'Data',
			name: 'data',
			type: 'json',
			default: '',
			description: "A webhook's body or query, or a form's fields by name",
		},
		{
			displayName: 'Chat Message',
			name: 'message',
			type: 'string',
			default: '',
			description: 'For a workflow with a chat trigger',
		},
		optionsOf(
			{
				displayName: 'Headers',
				name: 'headers',
				type: 'json',
				default: '{}',
				description: 'For a trigger that asks for authentication',
			},
			{
				displayName: 'Method',
				name: 'method',
				type: 'options',
				options: [
					{ name: 'DELETE', value: 'DELETE' },
					{ name: 'GET', value: 'GET' },
					{ name: 'HEAD', value: 'HEAD' },
					{ name: 'PATCH', value: 'PATCH' },
					{ name: 'POST', value: 'POST' },
					{ name: 'PUT', value: 'PUT' },
				],
				default: 'POST',
				description: 'For a webhook that takes several',
			},
			{
				displayName: 'Session ID',
				name: 'sessionId',
				type: 'string',
				default: '',
				description: 'To go on with an earlier chat',
			},
			{
				displayName: 'Timeout (Seconds)',
				name: 'timeoutSeconds',
				type: 'number',
				typeOptions: { minValue: 1 },
				default: 120,
			},
			{
				displayName: 'Trigger',
				name: 'trigger',
				type: 'string',
				default: '',
				description: "The trigger node's name, where there are several",
			},
		),
	],
	async execute(call, core) {
		return await core.testWorkflow(await call.client(), call.text('workflowId'), {
			...call.options(),
			data: await call.json('data', 'Data'),
			message: call.text('message'),
			headers: await call.json('options.headers', 'Headers'),
		});
	},
};
