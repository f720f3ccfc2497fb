import { setTimeout as sleep } from 'node:timers/promises';
import { ClearsightError, messageOf } from '../../../common/errors';
import { redactText } from '../../../common/secrets';
import { fetchTransport, type HttpResponse, type Transport } from '../../../common/transport';
import type { Model } from '../types';

export interface GatewayOptions {
	apiKey: string;
	/** Up to, but without, `/chat/completions`. */
	baseUrl?: string;
	model?: string;
	/** For each attempt. */
	timeoutSeconds?: number;
	/** Further attempts after an error that may pass. */
	retries?: number;
	/** Default: Node's `fetch`. */
	transport?: Transport;
}

const DEFAULT_URL = 'https://ai-gateway.vercel.sh/v1';
const DEFAULT_MODEL = 'openai/gpt-5.2';
const LONGEST_PAUSE_SECONDS = 10;

/** A failure that another attempt may not meet. */
class PassingError extends Error {
	constructor(
		message: string,
		readonly pauseSeconds?: number,
	) {
		super(message);
	}
}

interface Completion {
	choices?: { message?: { content?: unknown; refusal?: unknown }; finish_reason?: unknown }[];
	error?: { message?: unknown; code?: unknown } | string;
	message?: unknown;
	detail?: unknown;
}

/** A model behind any endpoint that speaks OpenAI's chat completions. */
export function gatewayModel(options: GatewayOptions): Model {
	const { timeoutSeconds = 30, retries = 1, transport = fetchTransport } = options;
	const name = options.model?.trim() || DEFAULT_MODEL;
	const url = endpointOf(options.baseUrl?.trim() || DEFAULT_URL);
	const apiKey = options.apiKey?.trim() ?? '';
	if (!(timeoutSeconds > 0 && timeoutSeconds <= 3600)) {
		refuse("The AI gateway's time-out is not usable.", 'Give more than 0 and up to 3600 seconds.');
	}
	if (!Number.isInteger(retries) || retries < 0 || retries > 10) {
		refuse("The AI gateway's number of retries is not usable.", 'Give a whole number, 0 to 10.');
	}
	if (!/^[ -~]*$/.test(apiKey)) {
		refuse(
			"The AI gateway's key holds a line break or another stray character.",
			'Paste it again.',
		);
	}

	async function attempt(body: string, signal?: AbortSignal): Promise<string> {
		const timeout = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
		let response: HttpResponse;
		try {
			response = await transport({
				url: url.href,
				timeoutSeconds,
				method: 'POST',
				headers: {
					'content-type': 'application/json',
					...(apiKey && { authorization: `Bearer ${apiKey}` }),
				},
				body,
				signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
			});
		} catch (error) {
			signal?.throwIfAborted();
			if (timeout.aborted) throw new PassingError(`it timed out after ${timeoutSeconds} s`);
			const cause = (error as { cause?: { code?: string } }).cause;
			const reason = redactText(cause?.code ?? messageOf(cause ?? error), [apiKey]);
			throw new PassingError(`it could not be reached: ${reason}`);
		}
		return answerIn(response, apiKey);
	}

	return {
		name,
		async complete({ system, user }, signal): Promise<string> {
			const messages = [
				{ role: 'system', content: system },
				{ role: 'user', content: user },
			];
			const body = JSON.stringify({ model: name, messages });
			for (let retry = 0; ; retry++) {
				try {
					return await attempt(body, signal);
				} catch (error) {
					if (!(error instanceof PassingError) || retry >= retries) throw error;
					const pause = Math.min(error.pauseSeconds ?? 0.5 * 2 ** retry, LONGEST_PAUSE_SECONDS);
					await sleep(pause * 1000, undefined, { signal });
				}
			}
		},
	};
}

/** The model that the environment describes, if it has a key. */
export function gatewayModelFromEnv(env: Record<string, string | undefined>): Model | undefined {
	if (!env.AI_GATEWAY_API_KEY?.trim()) return undefined;
	const number = (name: string): number | undefined => {
		const text = env[name]?.trim();
		if (text && Number.isNaN(Number(text))) refuse(`${name} is "${text}".`, 'Set it to a number.');
		return text ? Number(text) : undefined;
	};
	return gatewayModel({
		apiKey: env.AI_GATEWAY_API_KEY,
		baseUrl: env.AI_GATEWAY_BASE_URL,
		model: env.RECOMMENDATION_MODEL,
		timeoutSeconds: number('AI_GATEWAY_TIMEOUT_SECONDS'),
		retries: number('AI_GATEWAY_RETRY_ATTEMPTS'),
	});
}

function refuse(message: string, advice: string): never {
	throw new ClearsightError(message, advice, 'invalid_gateway');
}

function endpointOf(baseUrl: string): URL {
	const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
	if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
		refuse(
			"The AI gateway's base URL is not a web address.",
			`Give one such as ${DEFAULT_URL}, with no user name or password in it.`,
		);
	}
	url.pathname = `${url.pathname.replace(/(\/chat\/completions)?\/*$/, '')}/chat/completions`;
	return url;
}

function completionIn(body: string): Completion | undefined {
	try {
		// Google's endpoint puts an error into a list.
		return [JSON.parse(body)].flat()[0] ?? undefined;
	} catch {
		// A proxy's error page; the status says enough.
		return undefined;
	}
}

function failureOf(
	{ status, headers }: HttpResponse,
	reply: Completion | undefined,
	apiKey: string,
): Error {
	if (status >= 300 && status < 400) {
		return new Error(
			`it answered HTTP ${status}, a redirect, which is never followed. Use its final address`,
		);
	}
	const { message = reply?.message ?? reply?.detail, code } =
		typeof reply?.error === 'string'
			? { message: reply.error, code: undefined }
			: (reply?.error ?? {});
	// Some gateways answer 200, and give the model's status in the error.
	const meant = status < 300 && Number(code) >= 400 && Number(code) < 600 ? Number(code) : status;
	// The text ends up in a warning, and an endpoint that rejects a key may quote it.
	const said = meant === 401 ? 'the key was not accepted' : message;
	const detail = typeof said === 'string' ? `: ${redactText(said, [apiKey]).slice(0, 200)}` : '';
	const text = `it answered ${meant < 300 ? 'with an error' : `HTTP ${meant}`}${detail}`;
	if (meant !== 408 && meant !== 429 && meant < 500) return new Error(text);
	const pause = Number.parseFloat(headers['retry-after'] ?? '');
	return new PassingError(text, pause >= 0 ? pause : undefined);
}

function answerIn(response: HttpResponse, apiKey: string): string {
	const completion = completionIn(response.body);
	if (response.status >= 300 || (completion?.error && !completion.choices?.length)) {
		throw failureOf(response, completion, apiKey);
	}
	const choice = completion?.choices?.[0];
	if (choice?.message?.refusal || choice?.finish_reason === 'content_filter') {
		throw new Error('it refused to answer');
	}
	const content = choice?.message?.content;
	if (typeof content === 'string') return content;
	if (!Array.isArray(content)) throw new Error('its answer was not a chat completion');
	return content.map((part: { text?: string } | null) => part?.text ?? '').join('');
}
