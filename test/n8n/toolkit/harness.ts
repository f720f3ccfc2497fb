import { EventEmitter, on } from 'node:events';
import { loadExample } from '../../support/examples';
import { attach, chain, clearsightNode, manualTrigger, node } from '../../support/workflows';

export const AI = '@n8n/n8n-nodes-langchain';
export const ALL_GROUPS = ['data', 'nodes', 'workflows'];

/** Lets a test be the model of a real AI Agent, one call at a time. */
export function useAgents(n8n, chat, library) {
	let api;
	beforeAll(async () => {
		api = await n8n.createCredential('clearsightN8nApi', { baseUrl: n8n.url, apiKey: n8n.apiKey });
	});

	function toolkit({ options = {}, ...parameters } = {}, name = 'Toolkit') {
		const all = {
			groups: ALL_GROUPS,
			...parameters,
			options: { ...options, templateHost: library.url },
		};
		return clearsightNode(name, 'clearsightToolkit', all, { credentials: api });
	}

	/** The example, with this test's model, API key and template library. */
	async function example(name) {
		const { workflow, nodeNamed } = loadExample(name, n8n);
		const kit = nodeNamed('Clearsight Toolkit');
		kit.parameters.options = { templateHost: library.url };
		if (kit.parameters.groups.includes('workflows')) kit.credentials = api;
		if (nodeNamed('Model')) {
			nodeNamed('Model').credentials = (await chat.modelNodeIn(n8n)).credentials;
			nodeNamed('Chat').parameters.public = true;
		}
		return { workflow, nodeNamed };
	}

	/** Requests that offer no tools are a node's own, and go to `otherwise`. */
	function model(otherwise?) {
		const requests = new EventEmitter();
		const incoming = on(requests, 'request');
		let current;
		chat.reply = (body) =>
			body.tools ? new Promise((reply) => requests.emit('request', body, reply)) : otherwise(body);
		const self = {
			ended: new Promise(() => {}),
			async request() {
				const early = self.ended.then((run) => ({ run }));
				current ??= incoming.next();
				const { value, run } = await Promise.race([current, early]);
				if (!value) throw new Error(`The agent stopped early: ${run.error?.message}`);
				return value[0];
			},
			async say(reply) {
				await self.request();
				(await current).value[1](reply);
				current = undefined;
			},
			/** The tool's answer. A failure is `{ error }`, whichever way the agent calls. */
			async call(tool, args = {}) {
				await self.say({ tool, args });
				const { content } = (await self.request()).messages.at(-1);
				return content.startsWith('ToolError')
					? { error: content }
					: [JSON.parse(content)].flat()[0];
			},
			async finish() {
				await self.say('Done.');
				return self.ended;
			},
		};
		return self;
	}

	async function workflowWith(tools, { before = [], version = 3.1 } = {}) {
		const parameters = { promptType: 'define', text: 'Go.', options: { maxIterations: 60 } };
		const workflow = chain(
			manualTrigger(),
			...before,
			node('Agent', `${AI}.agent`, version, parameters, { executeOnce: true }),
		);
		const modelNode = await chat.modelNodeIn(n8n, { timeout: 300_000, maxRetries: 0 });
		attach(workflow, modelNode, 'Agent', 'ai_languageModel');
		for (const tool of tools) attach(workflow, tool, 'Agent', 'ai_tool');
		return workflow;
	}

	async function start(tools, { otherwise = undefined, ...options } = {}) {
		const agent = model(otherwise);
		agent.ended = n8n.finished(await n8n.start(await workflowWith(tools, options)));
		return agent;
	}

	return { chat, toolkit, example, model, start, workflowWith, api: () => api };
}

export const toolNames = (request) => request.tools.map((tool) => tool.function.name);

/** A webhook that greets whoever is named in its body. */
export const greeterOperations = (path) => [
	{
		type: 'addNode',
		node: {
			name: 'Hook',
			type: 'nodes-base.webhook',
			parameters: { path, httpMethod: 'POST', responseMode: 'lastNode' },
		},
	},
	{
		type: 'addNode',
		node: {
			name: 'Greet',
			type: 'set',
			parameters: { mode: 'raw', jsonOutput: '={ "text": "Hello {{ $json.body.name }}" }' },
		},
	},
	{ type: 'addConnection', source: 'Hook', target: 'Greet' },
];
