import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { publish, readSaveOptions } from './saving';

export const publishAsForm: Action = {
	option: {
		name: 'Publish as Form',
		value: 'publishAsForm',
		action: 'Publish a workflow as a form',
		description:
			'Put a form in front of a sub-workflow, with its inputs as fields and its result as the reply',
	},
	parameters: [
		workflowPicker(),
		{
			...publish,
			default: true,
			description: 'Whether the form goes live at once, for anyone who has its address',
		},
		optionsOf(
			{
				displayName: 'Accent Color',
				name: 'accent',
				type: 'color',
				default: '#2563eb',
			},
			{
				displayName: 'Ask for a File',
				name: 'fileUpload',
				type: 'boolean',
				default: false,
				description:
					'Whether to add an upload, which the sub-workflow gets as the binary field "File"',
			},
			{
				displayName: 'Basic Auth Credential ID',
				name: 'basicAuthCredentialId',
				type: 'string',
				default: '',
				description: 'A credential on that instance that visitors must sign in with',
			},
			{
				displayName: 'Button Label',
				name: 'buttonLabel',
				type: 'string',
				default: 'Submit',
			},
			{
				displayName: 'Description',
				name: 'description',
				type: 'string',
				typeOptions: { rows: 2 },
				default: '',
			},
			{
				displayName: 'Logo URL',
				name: 'logoUrl',
				type: 'string',
				placeholder: 'e.g. https://example.com/logo.png',
				default: '',
			},
			{
				displayName: 'Optional Inputs',
				name: 'optionalInputs',
				type: 'string',
				default: '',
				description: 'Names of the inputs that may be left empty, separated by commas',
			},
			{
				displayName: 'Path',
				name: 'path',
				type: 'string',
				default: '',
				description: "The last part of the form's address. By default it cannot be guessed.",
			},
			{
				displayName: 'Title',
				name: 'title',
				type: 'string',
				default: '',
				description: "By default the sub-workflow's name",
			},
		),
	],
	async execute(call, core) {
		const options = {
			...(await readSaveOptions(call)),
			optionalInputs: call.list('options.optionalInputs'),
		};
		return await core.publishAsForm(await call.client(), call.text('workflowId'), options);
	},
};
