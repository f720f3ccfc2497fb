import { randomUUID } from 'node:crypto';
import { AI_PACKAGE, BASE_PACKAGE } from '../catalog';
import type { WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { own } from '../../common/json';
import { isRecord } from '../../common/records';
import { valueAt } from '../edit/path';
import { segment, withQuery } from './http';
import type { HttpMethod, HttpRequest, Query } from './types';

export type TriggerKind = 'webhook' | 'form' | 'chat';

export interface TriggerInput {
	/** A webhook's body (its query for GET) and the values of its `:parameters`, or a form's fields. */
	data?: unknown;
	/** For a webhook that takes several. Default: POST where it is among them. */
	method?: HttpMethod;
	message?: string;
	sessionId?: string;
}

export interface TriggerCall extends Pick<HttpRequest, 'method' | 'headers' | 'body'> {
	path: string;
	sessionId?: string;
}

export const TRIGGER_KINDS = new Map<string, TriggerKind>([
	[`${BASE_PACKAGE}.webhook`, 'webhook'],
	[`${BASE_PACKAGE}.formTrigger`, 'form'],
	[`${AI_PACKAGE}.chatTrigger`, 'chat'],
]);

const JSON_BODY = { 'content-type': 'application/json' };

function cannotCall(node: WorkflowNode, why: string, advice: string): ClearsightError {
	return new ClearsightError(`"${node.name}" cannot be called: ${why}`, advice, 'cannot_test');
}

function fieldsOf(node: WorkflowNode, data: unknown = {}): Record<string, unknown> {
	if (isRecord(data)) return data;
	throw cannotCall(node, 'it takes named values', 'Give the data as a JSON object.');
}

function asText(value: unknown): string {
	return typeof value === 'string' ? value : JSON.stringify(value);
}

/** The parts of the path at which n8n registers a trigger. */
function pathParts(
	node: WorkflowNode,
	workflowId: string,
	path: unknown,
	isFullPath: boolean,
): string[] {
	const text = String(path ?? '');
	if (text.startsWith('=') && text.includes('{{')) {
		throw cannotCall(node, 'its path is an expression', 'Give it a fixed path.');
	}
	const parts = text.replace(/^=/, '').trim().split('/').filter(Boolean);
	if (!node.webhookId) return [workflowId, node.name.toLowerCase(), ...parts];
	const standsAlone = isFullPath && parts.length > 0 && !parts.some((part) => part.startsWith(':'));
	return standsAlone ? parts : [node.webhookId, ...parts];
}

function joined(endpoint: string, parts: string[]): string {
	return [endpoint, ...parts.map((part) => segment(part, 'part of a path'))].join('/');
}

function webhookCall(
	node: WorkflowNode,
	workflowId: string,
	{ data, method: asked }: TriggerInput,
): TriggerCall {
	const { httpMethod, multipleMethods, path } = node.parameters;
	const methods = [
		httpMethod ?? (multipleMethods ? ['GET', 'POST'] : 'GET'),
	].flat() as HttpMethod[];
	const method = asked ?? (methods.includes('POST') ? 'POST' : methods[0]);
	if (!methods.includes(method)) {
		throw cannotCall(node, `it does not take ${method}`, `Use ${methods.join(' or ')}.`);
	}
	const parts = pathParts(node, workflowId, path, true).map((part) => {
		if (!part.startsWith(':')) return part;
		const value = own(fieldsOf(node, data), part.slice(1));
		if (value !== undefined) return asText(value);
		throw cannotCall(
			node,
			`its path needs a value for ${part}`,
			`Add "${part.slice(1)}" to the data.`,
		);
	});
	const address = joined('webhook', parts);
	if (method !== 'GET' && method !== 'HEAD') {
		return { method, path: address, headers: JSON_BODY, body: JSON.stringify(data ?? {}) };
	}
	const pairs = Object.entries(fieldsOf(node, data)).map(([name, value]) => [name, asText(value)]);
	return { method, path: withQuery(address, Object.fromEntries(pairs) as Query), headers: {} };
}

async function formCall(
	node: WorkflowNode,
	workflowId: string,
	{ data }: TriggerInput,
): Promise<TriggerCall> {
	const listed = valueAt(node.parameters, ['formFields', 'values']);
	const fields: Record<string, unknown>[] = Array.isArray(listed) ? listed : [];
	const form = new FormData();
	const given = new Map(Object.entries(fieldsOf(node, data)));
	let missing: unknown;
	for (const [index, field] of fields.entries()) {
		const name = [field.fieldName, field.fieldLabel].find((each) => given.has(String(each)));
		const value =
			name === undefined ? (field.fieldValue ?? field.defaultValue) : given.get(String(name));
		given.delete(String(name));
		const isChoice =
			field.multiselect || field.fieldType === 'checkbox' || field.fieldType === 'radio';
		// n8n reads a form's fields by their position.
		if (value !== undefined) form.set(`field-${index}`, asText(isChoice ? [value].flat() : value));
		else if (field.requiredField) missing ??= field.fieldLabel;
	}
	if (given.size > 0) {
		const names = fields.flatMap((field) => field.fieldName || field.fieldLabel || []);
		throw cannotCall(
			node,
			`it has no field "${[...given.keys()][0]}"`,
			`Its fields are: ${names.join(', ')}.`,
		);
	}
	// Only the form's page checks this, so n8n would take what no visitor could send.
	if (missing) throw cannotCall(node, `its field "${missing}" is required`, 'Add it to the data.');
	const path = node.parameters.path || valueAt(node.parameters, ['options', 'path']);
	const encoded = new Response(form);
	return {
		method: 'POST',
		path: joined('form', pathParts(node, workflowId, path, true)),
		headers: { 'content-type': encoded.headers.get('content-type') ?? '' },
		body: await encoded.text(),
	};
}

function chatCall(node: WorkflowNode, workflowId: string, input: TriggerInput): TriggerCall {
	if (!node.parameters.public) {
		throw cannotCall(node, 'its chat is not public', 'Switch on "Make Chat Publicly Available".');
	}
	if (!input.message) throw cannotCall(node, 'there is no message to send', 'Give a message.');
	const sessionId = input.sessionId || randomUUID();
	const body = {
		...fieldsOf(node, input.data),
		action: 'sendMessage',
		sessionId,
		chatInput: input.message,
	};
	const path = joined('webhook', pathParts(node, workflowId, 'chat', false));
	return { method: 'POST', path, headers: JSON_BODY, body: JSON.stringify(body), sessionId };
}

export const TRIGGER_CALLS = { webhook: webhookCall, form: formCall, chat: chatCall };
