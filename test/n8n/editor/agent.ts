import { useChatServer } from '../../support/chat-server';
import { eventually, greeter } from './harness';

const AI = '@n8n/n8n-nodes-langchain';

/** Calls the first tool with the user's message as its arguments, then repeats prompt and result. */
function model({ messages, tools }) {
	const textOf = (role) => messages.findLast((each) => each.role === role)?.content;
	return textOf('tool')
		? `${messages[0].content} ${textOf('tool')}`
		: { tool: tools[0].function.name, args: JSON.parse(textOf('user')) };
}

export function agentTests(n8n, editor) {
	const server = Object.assign(useChatServer(), { reply: model });

	async function build(tool) {
		const agent = { options: { systemMessage: 'First:' } };
		const operations = [
			{ type: 'addConnection', source: 'Chat', target: 'Agent' },
			{ type: 'addConnection', source: 'Model', target: 'Agent' },
			{ type: 'addConnection', source: 'Agent', target: 'Tool' },
			{
				type: 'addNode',
				node: { name: 'Chat', type: `${AI}.chatTrigger`, parameters: { public: true } },
			},
			{ type: 'addNode', node: { name: 'Agent', type: `${AI}.agent`, parameters: agent } },
			{
				type: 'addNode',
				node: await server.modelNodeIn(n8n),
			},
			{ type: 'addNode', node: { ...tool, name: 'Tool' } },
			{ type: 'activateWorkflow' },
		];
		return editor.one('workflow.create', { name: 'Agent from nothing', operations });
	}
	// On a loaded machine n8n may need longer to switch versions than Test waits, which it reports.
	const ask = (id, input) =>
		eventually(async () => {
			const result = await editor.one('workflow.test', { id, message: JSON.stringify(input) });
			expect(result.success).toBe(true);
			return result.response.output;
		}, 5);

	test('is built from nothing, activated, called, edited, rolled back and called again', async () => {
		const { id, active, validation, versionId } = await build({ type: `${AI}.toolCalculator` });
		expect({ active, errors: validation.errors }).toEqual({ active: true, errors: [] });
		const sum = { input: '6 * 7' };
		expect(await ask(id, sum)).toMatch(/^First:.*42/);

		const patches = [{ find: 'First', replace: 'Second' }];
		const operations = [
			{
				type: 'patchNodeField',
				nodeName: 'Agent',
				fieldPath: 'parameters.options.systemMessage',
				patches,
			},
		];
		await editor.one('workflow.edit', { id, operations, publish: true });
		expect(await ask(id, sum)).toMatch(/^Second:.*42/);

		const rolledBack = await editor.one('workflow.rollBack', { id, publish: true });
		expect(rolledBack).toMatchObject({ restoredVersionId: versionId, published: true });
		expect(await ask(id, sum)).toMatch(/^First:.*42/);
	});

	test('can have the Workflow Editor as its tool', async () => {
		const target = await n8n.save(greeter());
		const operations = "={{ $fromAI('operations', 'A JSON list', 'string') }}";
		const { type, parameters, credentials } = editor.node('workflow.edit', {
			id: target.id,
			operations,
		});
		const { id } = await build({ type: `${type}Tool`, parameters, credentials });
		const answer = await ask(id, {
			operations: '[{"type": "updateName", "name": "By the agent"}]',
		});
		expect(answer).toContain('Renamed the workflow');
		expect((await n8n.api('GET', `/workflows/${target.id}`)).name).toBe('By the agent');
	});
}
