import type { INodeProperties } from 'n8n-workflow';
import type { TemplateSource } from '../../../../core/workflows/instance';
import type { Call } from '../../../shared/actions/call';
import { httpOptions } from '../../../shared/instance';

export const templateId: INodeProperties = {
	displayName: 'Template ID',
	name: 'templateId',
	type: 'string',
	required: true,
	default: '',
	placeholder: 'e.g. 1750',
};

export const templateHost: INodeProperties = {
	displayName: 'Template Host',
	name: 'templateHost',
	type: 'string',
	default: '',
	placeholder: 'e.g. https://templates.example.com/api',
	description: "A library to use in place of n8n's own, as in N8N_TEMPLATES_HOST",
};

export function templateSource(call: Call): TemplateSource {
	return { ...httpOptions(call.context), host: call.text('options.templateHost') };
}
