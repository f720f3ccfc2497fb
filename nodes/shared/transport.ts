import type { IN8nHttpFullResponse, RequestHelperFunctions } from 'n8n-workflow';
import type { HttpResponse, Transport } from '../../core/common/transport';

/** Requests go through n8n, so that its proxy and address rules hold for them. */
export function transportOf(helpers: Pick<RequestHelperFunctions, 'httpRequest'>): Transport {
	return async ({ signal, timeoutSeconds, ...request }) => {
		const response: IN8nHttpFullResponse = await helpers.httpRequest({
			...request,
			abortSignal: signal,
			// In place of n8n's five minutes. The signal comes first, so that its cause is the one told.
			timeout: Math.ceil(timeoutSeconds + 1) * 1000,
			encoding: 'text',
			returnFullResponse: true,
			ignoreHttpStatusErrors: true,
			disableFollowRedirect: true,
		});
		const headers = { ...response.headers } as HttpResponse['headers'];
		return { status: response.statusCode, headers, body: String(response.body ?? '') };
	};
}
