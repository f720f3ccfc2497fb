import { findSecrets, REDACTED, redactText } from '../common/secrets';

export type Scrub = (text: string) => string;

/** A message may quote a secret cut short, so any piece of one this long goes too. */
const PIECE = 12;

/** Takes the secrets that `holder` contains out of any text. */
export function scrubberFor(holder: unknown): Scrub {
	const secrets = [...new Set(findSecrets(holder).map(({ secret }) => secret))];
	const pieces = new Set<string>();
	for (const secret of secrets) {
		for (let at = 0; at + PIECE <= secret.length; at++) pieces.add(secret.slice(at, at + PIECE));
	}
	return (text) => {
		const rest = redactText(text, secrets);
		let result = '';
		let hiddenUntil = -1;
		for (let at = 0; at < rest.length; at++) {
			if (pieces.has(rest.slice(at, at + PIECE))) {
				if (at > hiddenUntil) result += REDACTED;
				hiddenUntil = at + PIECE;
			}
			if (at >= hiddenUntil) result += rest[at];
		}
		return result;
	};
}
