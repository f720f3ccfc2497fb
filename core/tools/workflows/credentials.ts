import { z } from 'zod/v3';
import { ClearsightError } from '../../common/errors';
import {
	createCredential,
	deleteCredential,
	getCredentialSchema,
	listCredentials,
	updateCredential,
} from '../../workflows/instance';
import { defineTool, json, offset, optional, text } from '../define';
import { fetchPage } from '../fit';

const schema = z.object({
	action: z.enum(['list', 'schema', 'create', 'update', 'delete']),
	credentialId: text(),
	credentialType: text('e.g. slackApi'),
	name: text(),
	data: optional(json("JSON, by the type's schema")),
	offset: offset(),
});
type Arguments = z.infer<typeof schema>;

export const credentials = defineTool({
	name: 'manage_credentials',
	description: "List or change credentials, or get a type's schema. No secret can be read.",
	access: 'full',
	schema,
	async run(args, context) {
		const client = await context.client();
		const data = args.data as Record<string, unknown> | undefined;
		switch (args.action) {
			case 'list': {
				const fetch = (limit: number): Promise<unknown[]> =>
					listCredentials(client, { type: args.credentialType, limit });
				return { credentials: await fetchPage(fetch, args.offset) };
			}
			case 'schema':
				return { schema: await getCredentialSchema(client, needed(args, 'credentialType')) };
			case 'create': {
				const [name, type] = [needed(args, 'name'), needed(args, 'credentialType')];
				return { ...(await createCredential(client, { name, type, data: data ?? {} })) };
			}
			case 'update': {
				const id = needed(args, 'credentialId');
				return { ...(await updateCredential(client, id, { name: args.name, data })) };
			}
			case 'delete':
				return { ...(await deleteCredential(client, needed(args, 'credentialId'))) };
		}
	},
});

function needed(args: Arguments, name: 'credentialId' | 'credentialType' | 'name'): string {
	const value = args[name];
	if (value !== undefined) return value;
	throw new ClearsightError(
		`The action "${args.action}" needs "${name}".`,
		'Call again with it.',
		'invalid_arguments',
	);
}
