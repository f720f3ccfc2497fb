import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { chain, clearsightNode, manualTrigger, node } from '../../support/workflows';

const JSON_PARAMETERS = ['workflow', 'operations', 'data'];

/** Runs the Workflow Editor node. An action reads like `workflow.edit`. */
export function useEditor(n8n) {
	const credentialFor = (data) =>
		n8n.createCredential('clearsightN8nApi', { baseUrl: n8n.url, apiKey: n8n.apiKey, ...data });
	let owner;
	beforeAll(async () => {
		owner = await credentialFor({});
	});

	function editorNode(action, { id = undefined, ...given } = {}, settings = {}) {
		const [resource, operation] = action.split('.');
		const parameters = { resource, operation, ...given };
		if (id) parameters.workflowId = { __rl: true, mode: 'id', value: id };
		for (const name of JSON_PARAMETERS) {
			if (typeof parameters[name] === 'object') parameters[name] = JSON.stringify(parameters[name]);
		}
		return clearsightNode('Editor', 'workflowEditor', parameters, {
			credentials: owner,
			...settings,
		});
	}
	const run = (...call) => n8n.run(chain(manualTrigger(), editorNode(...call)));
	const all = async (...call) => (await run(...call)).output('Editor').map(({ json }) => json);
	return {
		credentialFor,
		node: editorNode,
		run,
		all,
		one: async (...call) => (await all(...call))[0],
		async failure(...call) {
			const { status, error } = await run(...call);
			expect(status).toBe('error');
			return error;
		},
	};
}

export function setNode(name, values) {
	const assignments = Object.entries(values).map(([field, value]) => ({
		id: field,
		name: field,
		value,
		type: 'string',
	}));
	return node(name, 'set', 3.4, { assignments: { assignments } });
}

export function webhookNode(parameters = {}) {
	const defaults = { path: randomUUID(), httpMethod: 'POST', responseMode: 'lastNode' };
	return node('Hook', 'webhook', 2, { ...defaults, ...parameters }, { webhookId: randomUUID() });
}

/** A webhook that replies `{ text }`. */
export const greeter = (text = 'one', hook = webhookNode()) =>
	chain(hook, setNode('Reply', { text }));

export const setText = (value) => ({
	type: 'updateNode',
	nodeName: 'Reply',
	updates: { 'parameters.assignments.assignments[0].value': value },
});

/** n8n puts a published version to work in the background. */
export async function eventually(check, times = 150) {
	for (let tries = 0; tries < times; tries++) {
		try {
			return await check();
		} catch {
			await sleep(200);
		}
	}
	return check();
}
