import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { paging } from '../common';
import { sizeOptions } from '../sizes';
import { executionId } from './common';

export const getOutput: Action = {
	option: {
		name: 'Get Node Output',
		value: 'getOutput',
		action: 'Get the output of a node',
		description: 'Read what one node put out in an execution, without secrets',
	},
	parameters: [
		executionId,
		{ displayName: 'Node Name', name: 'nodeName', type: 'string', required: true, default: '' },
		...paging,
		optionsOf(
			...sizeOptions,
			{
				displayName: 'Offset',
				name: 'offset',
				type: 'number',
				typeOptions: { minValue: 0 },
				default: 0,
				description: 'How many items to skip',
			},
			{
				displayName: 'Output',
				name: 'output',
				type: 'number',
				typeOptions: { minValue: 0 },
				default: 0,
				description: "Only this one of the node's outputs, counted from 0",
			},
			{
				displayName: 'Run',
				name: 'run',
				type: 'number',
				default: -1,
				description: "Only this one of the node's runs, counted from 0. The last is -1.",
			},
		),
	],
	async execute(call, core) {
		const [id, node] = [call.text('executionId'), String(call.get('nodeName'))];
		const options = { ...call.options(), limit: call.limit() ?? Infinity };
		return await core.getNodeOutput(await call.client(), id, node, options);
	},
};
