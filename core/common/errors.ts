/** A failure that the user can act on: `message` names the cause, `advice` says what to do. */
export class ClearsightError extends Error {
	override readonly name = 'ClearsightError';

	constructor(
		message: string,
		readonly advice: string,
		/** Stable and machine-readable, such as `sheet_not_found`. */
		readonly code: string = 'invalid_input',
	) {
		super(message);
	}
}

export function messageOf(error: unknown): string {
	const message = (error as { message?: unknown } | null)?.message;
	return typeof message === 'string' ? message : String(error);
}
