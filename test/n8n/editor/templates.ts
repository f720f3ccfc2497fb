import { useJsonServer } from '../../support/json-server';
import { AUTHORS_KEY, templateLibrary } from '../../support/templates';
import { chain, manualTrigger, node } from '../../support/workflows';

export function templateTests(n8n, editor) {
	const library = useJsonServer(templateLibrary);
	const fromLibrary = (action, parameters, settings = { credentials: undefined }) =>
		editor.all(
			`template.${action}`,
			{ ...parameters, options: { templateHost: library.url } },
			settings,
		);

	test('are searched and read without a credential', async () => {
		expect(await fromLibrary('search', { query: 'news', limit: 5 })).toMatchObject([
			{ id: 42, name: 'News to Slack', author: 'author' },
		]);
		expect(library.requests[0].query).toMatchObject({ search: 'news', rows: '5', page: '1' });
		const [template] = await fromLibrary('getTemplate', { templateId: '42' });
		expect(template.description).toBe('Posts the news.');
		expect(template.workflow.nodes).toHaveLength(3);
		const examples = await fromLibrary('getExamples', { nodeType: 'httpRequest' });
		expect(examples).toMatchObject([{ name: 'Ask', from: { kind: 'template', id: 42 } }]);
		expect(JSON.stringify([template, examples])).not.toContain(AUTHORS_KEY);
	});

	test("one is deployed inactive, fixed, and with nothing of its author's", async () => {
		const [result] = await fromLibrary('deploy', { templateId: '42' }, {});
		expect(result.requiredCredentials).toEqual([{ type: 'slackApi', nodes: ['Tell'] }]);
		expect(result.notes).toContain('Put your own secret in place of [redacted] in: "Ask".');
		const stored = await n8n.api('GET', `/workflows/${result.id}`);
		expect(stored).toMatchObject({ name: 'News to Slack', active: false });
		expect(stored.nodes[1].parameters.url).toBe('=https://example.com/{{ $json.body.topic }}');
		expect(JSON.stringify(stored)).not.toMatch(/author[-'@]|errorWorkflow|sk-proj/);
		expect(library.requests).not.toEqual([]);
		expect(JSON.stringify(library.requests)).not.toContain(n8n.apiKey);
	});

	test("examples come from the instance's own workflows, without secrets", async () => {
		const headerParametersUi = { parameter: [{ name: 'X-Api-Key', value: 'hunter2' }] };
		const query = node('Query', 'graphql', 1.1, {
			endpoint: 'https://example.com',
			headerParametersUi,
		});
		const { id } = await n8n.save(chain(manualTrigger(), query));
		const examples = await editor.all('template.getExamples', {
			nodeType: 'graphql',
			exampleSource: 'instance',
		});
		expect(examples).toMatchObject([
			{ from: { id }, parameters: { endpoint: 'https://example.com' } },
		]);
		expect(JSON.stringify(examples)).not.toContain('hunter2');
	});
}
