import { randomUUID } from 'node:crypto';

import { AI_PACKAGE } from '../../catalog';
import { newNode, type Migration } from '../migration';
import { reshapeByFields } from '../reshape';

export const manualChatTrigger: Migration = {
	type: `${AI_PACKAGE}.manualChatTrigger`,
	migrate(old) {
		// The editor gave version 1 the message as `input`.
		const readsInput = old.node.typeVersion < 1.1;
		return {
			successor: newNode(`${AI_PACKAGE}.chatTrigger`, 1.1, { options: {} }),
			settings: { webhookId: old.node.webhookId ?? randomUUID() },
			after: readsInput ? reshapeByFields(old, { input: '={{ $json.chatInput }}' }) : undefined,
		};
	},
};
