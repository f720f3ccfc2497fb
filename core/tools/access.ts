import { ClearsightError } from '../common/errors';
import { ACCESS_LEVELS, type AccessLevel } from './types';

const LABELS: Record<AccessLevel, string> = { readOnly: 'read only', edit: 'edit', full: 'full' };

export function allows(granted: AccessLevel, needed: AccessLevel): boolean {
	return ACCESS_LEVELS.indexOf(granted) >= ACCESS_LEVELS.indexOf(needed);
}

/** `what` begins the sentence of the refusal. */
export function requireAccess(granted: AccessLevel, needed: AccessLevel, what: string): void {
	if (allows(granted, needed)) return;
	throw new ClearsightError(
		`${what} needs the access level "${LABELS[needed]}", and this toolkit has "${LABELS[granted]}".`,
		'No call can change that. Tell the user what you would have done.',
		'access_denied',
	);
}
