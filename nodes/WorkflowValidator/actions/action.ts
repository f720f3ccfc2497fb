import type { INodeExecutionData } from 'n8n-workflow';

import type { Call } from '../../shared/actions/call';
import type { ActionDescription } from '../../shared/actions/router';

export interface Action extends ActionDescription {
	execute(call: Call): Promise<INodeExecutionData[]>;
}
