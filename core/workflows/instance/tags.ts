import { collect } from './client';
import type { InstanceClient } from './types';
import { workflowPath } from './workflows';

export interface Tag {
	id: string;
	name: string;
}

export function listTags(client: InstanceClient): Promise<Tag[]> {
	return collect(client.pages<Tag>('/tags'), ({ id, name }) => ({ id, name }));
}

/** Makes the tags that do not exist yet, and tells `onCreated` of each as soon as it does. */
export async function setTags(
	client: InstanceClient,
	workflowId: string,
	names: string[],
	onCreated?: (tag: Tag) => void,
): Promise<void> {
	const existing = names.length > 0 ? await listTags(client) : [];
	const tags: { id: string }[] = [];
	for (const name of new Set(names)) {
		let tag = existing.find((each) => each.name === name);
		if (!tag) {
			tag = await client.send<Tag>('POST', '/tags', { name });
			onCreated?.(tag);
		}
		tags.push({ id: tag.id });
	}
	await client.send('PUT', `${workflowPath(workflowId)}/tags`, tags);
}
