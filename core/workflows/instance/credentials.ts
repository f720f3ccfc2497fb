import type { Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import { redactText } from '../../common/secrets';
import { nodesOf } from '../edit/nodes';
import { collect } from './client';
import { InstanceError } from './errors';
import { segment } from './http';
import type { InstanceClient, StoredCredential } from './types';
import { eachWorkflow } from './workflows';

export interface CredentialUser {
	id: string;
	name: string;
	active: boolean;
}

export interface CredentialSummary extends StoredCredential {
	/** The workflows that use it, in their draft or their published version. */
	usedBy?: CredentialUser[];
}

type CredentialData = Record<string, unknown>;

const credentialPath = (id: string): string => `/credentials/${segment(id, 'credential ID')}`;

/** Picks the fields by name, so that no host's reply can bring a secret along. */
function summarize({ id, name, type, createdAt, updatedAt }: StoredCredential): CredentialSummary {
	return { id, name, type, createdAt, updatedAt };
}

export function eachCredential(client: InstanceClient): AsyncGenerator<StoredCredential> {
	return client.pages('/credentials');
}

export function credentialIdsOf(workflow: Pick<Workflow, 'nodes'>): string[] {
	return nodesOf(workflow)
		.flatMap((node) => Object.values(node.credentials ?? {}))
		.flatMap((credential) => credential?.id ?? []);
}

async function usersByCredential(client: InstanceClient): Promise<Map<string, CredentialUser[]>> {
	const users = new Map<string, CredentialUser[]>();
	for await (const workflow of eachWorkflow(client, { excludePinnedData: true })) {
		const { id, name, active, activeVersion } = workflow;
		const live = activeVersion ? credentialIdsOf(activeVersion) : [];
		for (const credentialId of new Set([...credentialIdsOf(workflow), ...live])) {
			users.set(credentialId, [...(users.get(credentialId) ?? []), { id, name, active }]);
		}
	}
	return users;
}

async function withUsers(
	client: InstanceClient,
	credentials: CredentialSummary[],
): Promise<CredentialSummary[]> {
	const users = await usersByCredential(client);
	return credentials.map((credential) => ({
		...credential,
		usedBy: users.get(credential.id) ?? [],
	}));
}

export async function listCredentials(
	client: InstanceClient,
	{
		type,
		limit,
		includeUsage = true,
	}: { type?: string; limit?: number; includeUsage?: boolean } = {},
): Promise<CredentialSummary[]> {
	const all = await collect(eachCredential(client), summarize, type ? undefined : limit);
	const wanted = all.filter((credential) => !type || credential.type === type).slice(0, limit);
	return includeUsage ? await withUsers(client, wanted) : wanted;
}

export async function getCredential(
	client: InstanceClient,
	id: string,
	{ includeUsage = true }: { includeUsage?: boolean } = {},
): Promise<CredentialSummary> {
	const credential = summarize(await client.get(credentialPath(id)));
	return includeUsage ? (await withUsers(client, [credential]))[0] : credential;
}

/** The JSON Schema of a credential type's `data`. */
export function getCredentialSchema(client: InstanceClient, type: string): Promise<CredentialData> {
	return client.get(`/credentials/schema/${segment(type, 'credential type')}`);
}

export function createCredential(
	client: InstanceClient,
	{
		name,
		type,
		data,
		projectId,
	}: { name: string; type: string; data: CredentialData; projectId?: string },
): Promise<CredentialSummary> {
	const body = { name, type, data, projectId: projectId || undefined };
	return keepingSecret(data, () => client.send('POST', '/credentials', body));
}

/** Fields of `data` that are left out keep their values, unless `replaceData` is set. */
export function updateCredential(
	client: InstanceClient,
	id: string,
	{ name, data, replaceData }: { name?: string; data?: CredentialData; replaceData?: boolean },
): Promise<CredentialSummary> {
	const body = { name: name || undefined, ...(data && { data, isPartialData: !replaceData }) };
	return keepingSecret(data ?? {}, () => client.send('PATCH', credentialPath(id), body));
}

/** A secret cannot be backed up, so one that is in use is deleted only with `force`. */
export async function deleteCredential(
	client: InstanceClient,
	id: string,
	{ force = false }: { force?: boolean } = {},
): Promise<CredentialSummary & { deleted: true }> {
	const path = credentialPath(id);
	const users = force ? undefined : (await usersByCredential(client)).get(id.trim());
	if (users) {
		throw new ClearsightError(
			`The credential is used by ${users.map(({ name }) => `"${name}"`).join(', ')}`,
			'Give those workflows another credential first, or force the deletion.',
			'credential_in_use',
		);
	}
	return { ...summarize(await client.send('DELETE', path)), deleted: true };
}

/** A host may quote the data that it refuses. */
async function keepingSecret(
	data: CredentialData,
	write: () => Promise<StoredCredential>,
): Promise<CredentialSummary> {
	if (!isRecord(data)) {
		throw new ClearsightError(
			"The credential's data is not an object",
			"Give the fields of its type's schema as a JSON object.",
		);
	}
	try {
		return summarize(await write());
	} catch (error) {
		if (!(error instanceof InstanceError)) throw error;
		const advice = error.status === 400 ? "Compare the data with its type's schema." : error.advice;
		throw new InstanceError(
			redactText(error.message, valuesIn(data)),
			advice,
			error.code,
			error.status,
		);
	}
}

function valuesIn(value: unknown): string[] {
	if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(valuesIn);
	const text = String(value);
	// Shorter ones would blot out parts of ordinary words.
	return text.length < 4 ? [] : [text, JSON.stringify(text).slice(1, -1)];
}
