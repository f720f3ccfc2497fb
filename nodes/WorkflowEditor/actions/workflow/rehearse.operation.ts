import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { rehearsalOptions, rehearsalParameters, rehearse as run } from '../rehearsing';

export const rehearse: Action = {
	option: {
		name: 'Rehearse',
		value: 'rehearse',
		action: 'Rehearse a workflow',
		description: 'Run the draft with no effect outside n8n, whatever its trigger',
	},
	parameters: [
		workflowPicker(),
		...rehearsalParameters,
		optionsOf(...rehearsalOptions, {
			displayName: 'Version',
			name: 'version',
			type: 'string',
			default: 'draft',
			description: 'The word "draft" or "published", or a version ID',
		}),
	],
	execute: (call) => run(call, { workflowId: call.text('workflowId') }),
};
