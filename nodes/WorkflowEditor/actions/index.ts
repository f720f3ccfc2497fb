import type { Resource } from '../../shared/actions/router';
import type { Action } from './action';
import { credential } from './credential';
import { execution } from './execution';
import { json } from './json';
import { template } from './template';
import { workflow } from './workflow';

export const resources: Resource<Action>[] = [
	{
		option: { name: 'Workflow', value: 'workflow', description: 'A workflow on an n8n instance' },
		actions: workflow,
	},
	{
		option: {
			name: 'Workflow JSON',
			value: 'json',
			description: 'A workflow given as JSON. Needs no credential.',
		},
		actions: json,
	},
	{ option: { name: 'Template', value: 'template' }, actions: template },
	{ option: { name: 'Execution', value: 'execution' }, actions: execution },
	{ option: { name: 'Credential', value: 'credential' }, actions: credential },
];
