import { base, newNode, type Migration } from '../migration';
import { reshapeByFields } from '../reshape';

const OLD_WORDS = "={{ $json.event.replace('published', 'activated') }}";

export const workflowTrigger: Migration<{ events: string[] }> = {
	type: base('workflowTrigger'),
	migrate(old) {
		const { events } = old.values;
		return {
			successor: newNode('n8nTrigger', 1, { events }),
			after: events.includes('activate') ? reshapeByFields(old, { event: OLD_WORDS }) : undefined,
		};
	},
};
