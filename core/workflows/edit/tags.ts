import type { Workflow } from '../catalog/workflow';

/** In the order of `workflow.tags`, which holds names or n8n's tag objects. */
export function tagNames(workflow: Workflow): string[] {
	const tags = Array.isArray(workflow.tags) ? workflow.tags : [];
	return tags.map((tag) => (typeof tag === 'string' ? tag : tag?.name));
}
