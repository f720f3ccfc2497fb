// Every answer and error of a tool passes here on its way to the model.
import { cloneJson } from '../common/json';
import { isRecord } from '../common/records';
import { mapTexts, scrubberFor, type Scrub } from '../common/secrets';
import type { InstanceClient } from '../workflows/instance/types';
import { Page } from './fit';
import type { Answer, ToolHost } from './types';

export interface Redaction {
	/** The host to run the tool with. It notes each workflow that the tool reads. */
	host: ToolHost;
	/** A secret in this is also taken out where an answer quotes it without its name. */
	note(holder: unknown): void;
	scrubber(): Scrub;
	answer(answer: Answer): Answer;
}

/** For one call. */
export function redactionFor(host: ToolHost): Redaction {
	const holders: unknown[] = [];
	/** The link to a file holds a token that the user needs. */
	const links = new Set<string | undefined>();

	const watched = (client: InstanceClient): InstanceClient => ({
		...client,
		async get<T>(...request: Parameters<InstanceClient['get']>): Promise<T> {
			const reply = await client.get<T>(...request);
			const parts = isRecord(reply) ? [reply, reply.activeVersion, reply.workflowData] : [];
			for (const part of parts) if (isRecord(part)) holders.push(part.nodes);
			return reply;
		},
	});

	return {
		host: {
			...host,
			client: async () => watched(await host.client()),
			async deliver(file) {
				const link = await host.deliver(file);
				links.add(link);
				return link;
			},
		},
		note: (holder) => void holders.push(holder),
		scrubber: () => scrubberFor(holders),
		answer(answer) {
			const scrub = scrubberFor(holders);
			const clean = <T>(value: T): T =>
				mapTexts(cloneJson(value), (text) => (links.has(text) ? text : scrub(text)));
			// A long text is cleaned whole, so that no page ends within a secret.
			const fields = Object.entries(answer).map(([key, value]) => [
				key,
				value instanceof Page ? new Page(clean(value.all), value.offset, value.size) : clean(value),
			]);
			return Object.fromEntries(fields);
		},
	};
}
