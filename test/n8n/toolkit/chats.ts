import { makeOrders } from '../../support/orders';
import { greeterOperations } from './harness';
import { openChat, publishChat } from './open-chat';

const TOTAL = { measures: [{ column: 'Revenue', aggregation: 'sum' }] };

export function chatTests(n8n, { chat: server, example, model }) {
	test('a spreadsheet stays at hand, never reaches the model, and ends as a download', async () => {
		const [orders, corrected] = [makeOrders(400, 2), makeOrders(500, 3)];
		const post = await publishChat(n8n, (await example('spreadsheet-chat')).workflow);
		const agent = model();
		const chat = await openChat(n8n, post, 'What is this?', {
			name: 'orders.csv',
			text: orders.csv,
		});
		expect(await agent.call('profile_table')).toMatchObject({ row_count: 400 });
		await agent.say('400 orders.');
		expect(await chat.heard()).toContain('400 orders.');

		const { waitTill } = await n8n.api('GET', `/executions/${chat.executionId}`);
		expect((Date.parse(waitTill) - Date.now()) / 3_600_000).toBeCloseTo(1, 0);

		chat.write('And the revenue?');
		expect(JSON.stringify((await agent.request()).messages)).toMatch(/400 orders.*the revenue/);
		expect((await agent.call('query_table', TOTAL)).rows).toEqual([[orders.revenue]]);
		await agent.say('There it is.');
		await chat.heard();

		chat.write('Make a dashboard of this one.', { name: 'orders.csv', text: corrected.csv });
		const { files, kpis } = await agent.call('build_dashboard', { title: 'Corrected Orders' });
		expect(kpis[0].value).toBe(corrected.revenue);
		await agent.say(`[Dashboard](${files[0].url})`);
		const download = await fetch((await chat.heard()).match(/\((http[^)]+)\)/)[1]);
		chat.close();
		expect(download.headers.get('content-disposition')).toContain('dashboard.html');
		expect(await download.text()).toMatch(/<title>Corrected Orders/);
		expect(JSON.stringify(server.requests)).not.toMatch(/A-399|<html/);

		const other = await openChat(n8n, post, 'What did the last person upload?');
		expect((await agent.call('profile_table')).error).toContain('No table was provided');
		await agent.say('Nothing is here.');
		other.close();
	}, 240_000);

	test('a workflow is previewed, fixed, and saved inactive once the user agrees', async () => {
		const post = await publishChat(n8n, (await example('workflow-from-words')).workflow);
		const saved = async () => (await n8n.api('GET', '/workflows?name=From%20words')).data;
		const agent = model();
		const preview = post('session', 'A webhook that greets people.');
		await agent.call('find_templates', { query: 'greeting webhook' });
		await agent.call('search_nodes', { query: 'webhook' });

		const [hook, greet] = greeterOperations('from-words').map(({ node }) => node);
		const { jsonOutput } = greet.parameters;
		const workflow = {
			nodes: [hook, { ...greet, parameters: { mode: 'raw', jsonOutput: jsonOutput.slice(1) } }],
			connections: { Hook: { main: [[{ node: 'Greet', type: 'main', index: 0 }]] } },
		};
		const draft = { name: 'From words', workflow };
		const { findings } = await agent.call('create_workflow', { ...draft, preview: true });
		expect(findings).toContainEqual(expect.objectContaining({ node: 'Greet' }));
		const { operations } = await agent.call('fix_workflow', { workflow, confidence: 'low' });
		expect(
			await agent.call('create_workflow', { ...draft, operations, preview: true }),
		).toMatchObject({
			valid: true,
			nodes: [{ name: 'Hook', to: ['Greet'] }, { name: 'Greet' }],
		});
		await agent.say('Hook, then Greet. Save it?');
		expect((await preview).output).toContain('Save it?');
		expect(await saved()).toEqual([]);

		const agreed = post('session', 'Yes.');
		const { url } = await agent.call('create_workflow', { ...draft, operations });
		await agent.say(url);
		const [{ id, active, nodes }] = await saved();
		expect((await agreed).output).toBe(`${n8n.url}/workflow/${id}`);
		expect([active, nodes[1].parameters.jsonOutput]).toEqual([false, jsonOutput]);
	}, 240_000);
}
