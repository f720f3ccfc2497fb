export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'HEAD';

export interface HttpRequest {
	method: HttpMethod;
	url: string;
	headers: Record<string, string>;
	body?: string;
	/** Fires when the time is up or the caller cancels. */
	signal: AbortSignal;
	/** When that is, for a transport with a shorter limit of its own. */
	timeoutSeconds: number;
}

export interface HttpResponse {
	status: number;
	/** With names in lower case. */
	headers: Record<string, string | undefined>;
	body: string;
}

/** Sends one request. It resolves whatever the status, and never follows a redirect. */
export type Transport = (request: HttpRequest) => Promise<HttpResponse>;

export const fetchTransport: Transport = async ({ url, method, headers, body, signal }) => {
	const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
	return {
		status: response.status,
		headers: Object.fromEntries(response.headers),
		body: await response.text(),
	};
};
