import { isRecord } from './records';

/** A workflow, and the keys that lead to it in the document that holds it. */
export interface HeldWorkflow {
	workflow: unknown;
	path: (string | number)[];
}

/** Where n8n's API and its template library put a workflow or a list of them. */
const WRAPPERS = ['data', 'workflow', 'workflows'];
const MOST_WRAPPERS = 3;

/** The workflows of an export, an API reply or a template; none if it holds nothing like one. */
export function findWorkflows(document: unknown, path: HeldWorkflow['path'] = []): HeldWorkflow[] {
	if (Array.isArray(document)) {
		return document.some(isWorkflowLike)
			? document.map((workflow, index) => ({ workflow, path: [...path, index] }))
			: [];
	}
	if (!isRecord(document)) return [];
	// A template's wrapper has a `nodes` list too, of the types that it uses.
	const mayWrap = !('connections' in document) && path.length < MOST_WRAPPERS;
	for (const key of mayWrap ? WRAPPERS : []) {
		const held = findWorkflows(document[key], [...path, key]);
		if (held.length > 0) return held;
	}
	return isWorkflowLike(document) ? [{ workflow: document, path }] : [];
}

/** As `findWorkflows`, but anything else counts as one workflow, so that a report says what it lacks. */
export function workflowsIn(document: unknown): HeldWorkflow[] {
	const held = findWorkflows(document);
	return held.length > 0 ? held : [{ workflow: document, path: [] }];
}

/** The name and ID that a workflow states, if it does. */
export function identityOf(workflow: unknown): { workflowId?: string; workflowName?: string } {
	const { id, name } = isRecord(workflow) ? workflow : ({} as Record<string, unknown>);
	return {
		...((typeof id === 'string' || typeof id === 'number') && { workflowId: String(id) }),
		...(typeof name === 'string' && { workflowName: name }),
	};
}

function isWorkflowLike(value: unknown): boolean {
	return isRecord(value) && ('nodes' in value || 'connections' in value);
}
