// A model belongs to the thread that made it. A worker asks it through a port.
import { once } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { messageOf } from '../../common/errors';
import type { Model } from '../plan/types';

interface Question {
	request: Parameters<Model['complete']>[0];
	replyTo: MessagePort;
}

type Reply = { text: string } | { failure: string };

export function serveModel(model: Model, port: MessagePort, signal?: AbortSignal): void {
	port.on('message', async ({ request, replyTo }: Question) => {
		let reply: Reply;
		try {
			reply = { text: await model.complete(request, signal) };
		} catch (error) {
			reply = { failure: messageOf(error) };
		}
		replyTo.postMessage(reply);
	});
}

export function remoteModel(name: string, port: MessagePort): Model {
	return {
		name,
		async complete(request) {
			const { port1: replies, port2: replyTo } = new MessageChannel();
			port.postMessage({ request, replyTo } satisfies Question, [replyTo]);
			const [reply] = (await once(replies, 'message')) as [Reply];
			replies.close();
			if ('failure' in reply) throw new Error(reply.failure);
			return reply.text;
		},
	};
}
