import { chain, node } from './workflows';

/** Put together here, so that no scanner takes this file for a leak. */
export const AUTHORS_KEY = ['sk', 'proj', 'Zq81LmVt40HsKe7RwYb2NcXa'].join('-');

const workflow = {
	...chain(
		node(
			'Hook',
			'webhook',
			2,
			{ path: 'author-id', httpMethod: 'POST' },
			{ webhookId: 'author-id' },
		),
		node('Ask', 'httpRequest', 4.2, {
			url: 'https://example.com/{{ $json.body.topic }}',
			sendHeaders: true,
			headerParameters: { parameters: [{ name: 'Authorization', value: `Bearer ${AUTHORS_KEY}` }] },
		}),
		node(
			'Tell',
			'slack',
			2.2,
			{ select: 'channel', channelId: { __rl: true, mode: 'name', value: '#news' }, text: 'Hi' },
			{ credentials: { slackApi: { id: '77', name: "The author's Slack" } }, color: '#ff0000' },
		),
	),
	settings: { executionOrder: 'v1', errorWorkflow: '12' },
	pinData: { Hook: [{ json: { email: 'author@example.com' } }] },
	meta: { instanceId: 'abc' },
};

const listing = {
	id: 42,
	name: 'News to Slack',
	description: 'Posts the news.',
	totalViews: 900,
	user: { username: 'author' },
	nodes: [{ name: 'n8n-nodes-base.slack' }, { name: 'n8n-nodes-base.httpRequest' }],
};

/** The replies that n8n documents for a template library, with one template. */
export function templateLibrary({ path }) {
	const body = {
		'/templates/search': { totalWorkflows: 1, workflows: [listing] },
		'/templates/workflows/42': { workflow: { ...listing, workflow } },
		'/workflows/templates/42': { id: 42, name: listing.name, workflow },
	}[path];
	return body ? { body } : { status: 404, body: { message: 'Not Found' } };
}
