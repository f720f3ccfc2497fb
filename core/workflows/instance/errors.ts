import { ClearsightError } from '../../common/errors';
import { isRecord } from '../../common/records';
import type { HttpResponse } from './types';

/** A request that failed. `status` is missing when no reply came. */
export class InstanceError extends ClearsightError {
	constructor(
		message: string,
		advice: string,
		code: string,
		readonly status?: number,
	) {
		super(message, advice, code);
	}
}

export function hasStatus(error: unknown, ...statuses: number[]): error is InstanceError {
	return error instanceof InstanceError && statuses.includes(error.status ?? 0);
}

export const CHECK_BEFORE_REPEATING =
	'It was not sent again, because it may have taken effect. Check that before you repeat it.';

export function parseBody(body: string): unknown {
	try {
		return JSON.parse(body);
	} catch {
		return undefined;
	}
}

/** The failure that a reply stands for. `request` reads like "GET /workflows/1". */
export function replyError(
	server: string,
	request: string,
	{ status, headers, body }: HttpResponse,
	redact: (text: string) => string,
): InstanceError {
	const reply = parseBody(body);
	const said = isRecord(reply) && typeof reply.message === 'string' ? redact(reply.message) : '';
	const reason = /^(not found|forbidden|)$/i.test(said) ? '' : `: ${said.slice(0, 600)}`;
	const failure = (code: string, message: string, advice: string): InstanceError =>
		new InstanceError(message, advice, code, status);

	if (status < 400) {
		return failure(
			'redirected',
			`${server} answered ${request} with a redirect, which is never followed`,
			'Use its final address, with the right one of http and https.',
		);
	}
	if (status === 401) {
		return failure(
			'unauthorized',
			`${server} did not accept the API key`,
			'The key is wrong or has expired. Make a new one in n8n under Settings, n8n API.',
		);
	}
	if ((status === 402 || status === 403) && /licen[cs]e/i.test(said)) {
		return failure(
			'licence_required',
			`${request} needs a licence that this n8n does not have${reason}`,
			'Leave this step out, or use a plan of n8n that has the feature.',
		);
	}
	if (status === 403) {
		return failure(
			'forbidden',
			`${server} does not allow ${request}${reason}`,
			'Give the API key the scope for it, and its owner access to the project.',
		);
	}
	if (status === 404 || status === 405) {
		return failure(
			'not_found',
			`${server} found nothing at ${request}${reason}`,
			reply === undefined
				? 'Check the address, and that the API is switched on and new enough to have this.'
				: "Check the ID, and that the API key's owner may see it.",
		);
	}
	if (status === 409) {
		return failure(
			'conflict',
			`${server} refused ${request}${reason}`,
			'Settle that and try again.',
		);
	}
	if (status === 429) {
		const seconds = Number(headers['retry-after']);
		return failure(
			'rate_limited',
			`${server} is getting too many requests and turned ${request} away`,
			`Try again ${seconds > 0 ? `in ${seconds} seconds` : 'later'}.`,
		);
	}
	if (status < 500) {
		return failure(
			'rejected',
			`${server} refused ${request}${reason}`,
			'Correct that and try again.',
		);
	}
	return failure(
		'server_error',
		`${server} failed on ${request} (status ${status})${reason}`,
		request.startsWith('GET') ? 'Try again later.' : CHECK_BEFORE_REPEATING,
	);
}
