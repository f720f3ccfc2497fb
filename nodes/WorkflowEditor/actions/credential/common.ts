import type { INodeProperties } from 'n8n-workflow';

export const credentialId: INodeProperties = {
	displayName: 'Credential ID',
	name: 'credentialId',
	type: 'string',
	required: true,
	default: '',
};

export const credentialType: INodeProperties = {
	displayName: 'Credential Type',
	name: 'credentialType',
	type: 'string',
	required: true,
	default: '',
	placeholder: 'e.g. slackApi',
};

export const credentialData: INodeProperties = {
	displayName: 'Data',
	name: 'data',
	type: 'json',
	default: '',
	description:
		'The fields that Get Schema lists, as a JSON object. Use an expression: text typed here is stored with this workflow.',
};

export const includeUsage: INodeProperties = {
	displayName: 'Include Usage',
	name: 'includeUsage',
	type: 'boolean',
	default: true,
	description: 'Whether to list the workflows that use the credential, which reads every workflow',
};
