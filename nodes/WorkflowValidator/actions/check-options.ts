// The parameters that say what is checked, for workflows and for single nodes.
import type { INodeProperties } from 'n8n-workflow';

import type { ValidateOptions, ValidationProfile } from '../../../core/workflows/validate/types';
import type { Call } from '../../shared/actions/call';

export const profileProperty: INodeProperties = {
	displayName: 'Profile',
	name: 'profile',
	type: 'options',
	options: [
		{
			name: 'AI-Friendly',
			value: 'ai-friendly',
			description:
				'As Runtime, with allowed values or an example for each finding, and deprecations',
		},
		{ name: 'Minimal', value: 'minimal', description: 'Structure and required values only' },
		{
			name: 'Runtime',
			value: 'runtime',
			description: 'Every error, and warnings of likely faults',
		},
		{
			name: 'Strict',
			value: 'strict',
			description: 'Everything, with advice on security and good practice',
		},
	],
	default: 'runtime',
	description: 'How much is reported, from Minimal to Strict',
};

export const disabledRulesOption: INodeProperties = {
	displayName: 'Disabled Rule Names or IDs',
	name: 'disabledRules',
	type: 'multiOptions',
	typeOptions: { loadOptionsMethod: 'getRules' },
	default: [],
	description:
		'Rules that are not run. Choose from the list, or specify IDs using an <a href="https://docs.n8n.io/code/expressions/">expression</a>.',
};

export const expressionsSwitch: INodeProperties = {
	displayName: 'Validate Expressions',
	name: 'validateExpressions',
	type: 'boolean',
	default: true,
	description: 'Whether to check expressions, code and the fields that they read',
};

export const switches: INodeProperties[] = [
	{
		displayName: 'Validate Connections',
		name: 'validateConnections',
		type: 'boolean',
		default: true,
		description: 'Whether to check the links between nodes',
	},
	expressionsSwitch,
	{
		displayName: 'Validate Nodes',
		name: 'validateNodes',
		type: 'boolean',
		default: true,
		description: "Whether to check each node's parameters",
	},
];

export async function checkOptions(call: Call): Promise<ValidateOptions> {
	const options = call.options();
	return {
		catalog: await call.catalog(),
		profile: call.get<ValidationProfile>('profile', 'runtime'),
		validateNodes: options.validateNodes !== false,
		validateConnections: options.validateConnections !== false,
		validateExpressions: options.validateExpressions !== false,
		disabledRules: call.list('options.disabledRules'),
	};
}
