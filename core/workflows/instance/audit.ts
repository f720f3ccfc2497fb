import type { InstanceClient } from './types';

/** n8n's own security audit, by report title. It is empty when n8n found nothing. */
export async function runInstanceAudit(
	client: InstanceClient,
	options: { categories?: string[]; daysAbandonedWorkflow?: number } = {},
): Promise<Record<string, unknown>> {
	const body = { additionalOptions: options };
	// With no findings, n8n answers with an empty list instead of an object.
	return { ...(await client.send<Record<string, unknown>>('POST', '/audit', body)) };
}
