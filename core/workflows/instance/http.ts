import { setTimeout as sleep } from 'node:timers/promises';
import { ClearsightError, messageOf } from '../../common/errors';
import { redactText } from '../../common/secrets';
import { fetchTransport } from '../../common/transport';
import { CHECK_BEFORE_REPEATING, InstanceError, parseBody, replyError } from './errors';
import type { HttpMethod, HttpOptions, HttpRequest, HttpResponse, Query } from './types';

const DEFAULT_TIMEOUT_SECONDS = 60;
const READ_RETRIES = 3;
const FIRST_RETRY_MS = 250;
const LONGEST_WAIT_MS = 30_000;

/** One server. Requests go to paths under its address, and nowhere else. */
export interface Server extends HttpOptions {
	/** What messages call it. */
	label: string;
	baseUrl: string;
	apiKey?: string;
}

/** An http(s) address with no slash at its end. */
export function checkedAddress(text: string, what: string): string {
	const url = URL.canParse(String(text).trim()) ? new URL(text.trim()) : undefined;
	if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
		throw new ClearsightError(
			`${what} is not a plain web address`,
			'Write it like https://n8n.example.com, with no user name or password in it.',
			'invalid_url',
		);
	}
	return url.origin + url.pathname.replace(/\/+$/, '');
}

/** A value as one segment of a path, so that it cannot lead to another route. */
export function segment(value: string | number, what = 'ID'): string {
	const text = String(value ?? '').trim();
	if (/^\.{0,2}$/.test(text)) {
		throw new ClearsightError(
			`"${text}" is not a valid ${what}`,
			`Give the ${what}.`,
			'invalid_id',
		);
	}
	return encodeURIComponent(text);
}

export function withQuery(path: string, query: Query = {}): string {
	const pairs = Object.entries(query)
		.filter(([, value]) => value !== undefined && value !== '')
		.map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(String(value))}`);
	return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path;
}

/** Sends one request and turns the lack of a reply into a plain error. */
export async function exchange(
	server: Server,
	path: string,
	request: Pick<HttpRequest, 'method' | 'headers' | 'body'>,
	mayHaveEffect: boolean,
): Promise<HttpResponse> {
	const { label, baseUrl, transport = fetchTransport, signal: cancel } = server;
	const seconds = server.timeoutSeconds || DEFAULT_TIMEOUT_SECONDS;
	const timeout = AbortSignal.timeout(Math.ceil(seconds * 1000));
	const signal = cancel ? AbortSignal.any([cancel, timeout]) : timeout;
	try {
		const url = `${baseUrl}/${path.replace(/^\//, '')}`;
		return await transport({ ...request, url, signal, timeoutSeconds: seconds });
	} catch (error) {
		cancel?.throwIfAborted();
		if (timeout.aborted) {
			throw new InstanceError(
				`${label} did not answer within ${seconds} s`,
				mayHaveEffect ? CHECK_BEFORE_REPEATING : 'Try again, or allow more time.',
				'timeout',
			);
		}
		// Only the words are kept: an HTTP library's error holds the request, API key and all.
		const cause = messageOf((error as { cause?: unknown } | null)?.cause ?? error);
		const neverSent = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|certificate/i.test(cause);
		throw new InstanceError(
			`${label} cannot be reached at ${baseUrl} (${redactText(cause, [server.apiKey ?? ''])})`,
			mayHaveEffect && !neverSent
				? CHECK_BEFORE_REPEATING
				: 'Check the address, and that it can be reached from where this runs.',
			'unreachable',
		);
	}
}

/** A JSON request. Only a read is ever tried again. */
export async function requestJson<T>(
	server: Server,
	method: HttpMethod,
	path: string,
	{ body, query }: { body?: unknown; query?: Query } = {},
): Promise<T> {
	const headers: Record<string, string> = { accept: 'application/json' };
	if (server.apiKey) headers['x-n8n-api-key'] = server.apiKey;
	if (body !== undefined) headers['content-type'] = 'application/json';
	const isRead = method === 'GET';
	const send = (): Promise<HttpResponse> =>
		exchange(
			server,
			withQuery(path, query),
			{ method, headers, body: JSON.stringify(body) },
			!isRead,
		);
	const response = await (isRead ? withRetries(send, server.signal) : send());

	if (response.status >= 300) {
		const redact = (text: string): string => redactText(text, [server.apiKey ?? '']);
		throw replyError(server.label, `${method} ${path}`, response, redact);
	}
	const reply = parseBody(response.body);
	if (reply === undefined && (isRead || response.body !== '')) throw unexpectedReply(server, path);
	return reply as T;
}

export function unexpectedReply({ label, baseUrl }: Server, path: string): InstanceError {
	return new InstanceError(
		`${label} gave a reply to ${path} that is not from its API`,
		`Check that ${baseUrl} is the right address, and that no sign-in page stands before it.`,
		'unexpected_reply',
	);
}

async function withRetries(
	send: () => Promise<HttpResponse>,
	signal?: AbortSignal,
): Promise<HttpResponse> {
	for (let retries = 0; retries < READ_RETRIES; retries++) {
		const response = await send().catch((error: unknown) => {
			if (error instanceof InstanceError && error.code === 'unreachable') return undefined;
			throw error;
		});
		if (response && ![429, 502, 503, 504].includes(response.status)) return response;
		const wait = askedWait(response?.headers['retry-after']) ?? FIRST_RETRY_MS * 2 ** retries;
		if (response && wait > LONGEST_WAIT_MS) return response;
		await sleep(wait, undefined, { signal });
	}
	return await send();
}

/** `Retry-After` is a number of seconds or a date. */
function askedWait(header = ''): number | undefined {
	const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
	return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
