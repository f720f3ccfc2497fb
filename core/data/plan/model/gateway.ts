import { setTimeout as sleep } from 'node:timers/promises';
import { ClearsightError, messageOf } from '../../../common/errors';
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
	error?: { message?: unknown };
}

/** A model behind any endpoint that speaks OpenAI's chat completions. */
export function gatewayModel(options: GatewayOptions): Model {
	const { timeoutSeconds = 30, retries = 1 } = options;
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
		let response: Response;
		let text: string;
		try {
			response = await fetch(url, {
				method: 'POST',
				headers: {
					'content-type': 'application/json',
					...(apiKey && { authorization: `Bearer ${apiKey}` }),
				},
				body,
				signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
			});
			text = await response.text();
		} catch (error) {
			signal?.throwIfAborted();
			if (timeout.aborted) throw new PassingError(`it timed out after ${timeoutSeconds} s`);
			const cause = (error as { cause?: { code?: string } }).cause;
			throw new PassingError(
				`it could not be reached: ${cause?.code ?? messageOf(cause ?? error)}`,
			);
		}
		return answerIn(response, text, apiKey);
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

function answerIn(response: Response, text: string, apiKey: string): string {
	let completion: Completion | undefined;
	try {
		completion = JSON.parse(text) as Completion | undefined;
	} catch {
		// A proxy's error page; the status says enough.
	}
	const { status, ok, headers } = response;
	if (!ok) {
		// The text ends up in a warning, and an endpoint that rejects a key may quote it.
		const said = status === 401 ? 'the key was not accepted' : completion?.error?.message;
		const detail = typeof said === 'string' && (apiKey ? said.replaceAll(apiKey, '…') : said);
		const message = `it answered HTTP ${status}${detail ? `: ${detail.slice(0, 200)}` : ''}`;
		if (status !== 408 && status !== 429 && status < 500) throw new Error(message);
		const pause = Number.parseFloat(headers.get('retry-after') ?? '');
		throw new PassingError(message, pause >= 0 ? pause : undefined);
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
