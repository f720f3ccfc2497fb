import { on } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { HOST } from '../../support/shared';

/** Publishes the workflow, and gives a function that posts to its Chat Trigger as n8n's page does. */
export async function publishChat(n8n, workflow) {
	await n8n.publish(workflow);
	const { webhookId } = workflow.nodes.find(({ type }) => type.endsWith('.chatTrigger'));
	const url = `${n8n.url}/webhook/${webhookId}/chat`;
	return async (sessionId, chatInput, file?) => {
		const body = new FormData();
		const fields = { action: 'sendMessage', sessionId, chatInput };
		for (const [name, value] of Object.entries(fields)) body.set(name, value);
		if (file) body.set('files', new Blob([file.text], { type: 'text/csv' }), file.name);
		return (await fetch(url, { method: 'POST', body })).json();
	};
}

/** A conversation with a workflow that replies through Chat nodes. */
export async function openChat(n8n, post, message, file?) {
	const sessionId = crypto.randomUUID();
	const { executionId, resumeToken: token } = await post(sessionId, message, file);
	const query = new URLSearchParams({ sessionId, executionId, token, isPublic: 'true' });
	// Node 20 has no WebSocket of its own.
	const WebSocket = createRequire(join(HOST, 'package.json'))('ws');
	const socket = new WebSocket(`${n8n.url.replace('http', 'ws')}/chat?${query}`);
	socket.on('message', (data) => `${data}` === 'n8n|heartbeat' && socket.send('n8n|heartbeat-ack'));
	const messages = on(socket, 'message');
	return {
		executionId,
		async heard() {
			let text;
			do text = String((await messages.next()).value[0]);
			while (text.startsWith('n8n|'));
			return text;
		},
		write(chatInput, upload?) {
			const files = upload && [{ name: upload.name, type: 'text/csv', data: btoa(upload.text) }];
			socket.send(JSON.stringify({ action: 'sendMessage', sessionId, chatInput, files }));
		},
		close: () => socket.terminate(),
	};
}
