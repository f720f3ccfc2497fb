/** A `password` may be plain words. Under a `vague` name, such as `key`, only a random value counts. */
export type NameKind = 'password' | 'secret' | 'vague';

/** Every name of a secret ends in one of these, so a text without one needs no closer look. */
export const ENDINGS = 'ation|key|secret|pass(?:w(?:or)?d|phrase)?|pwd|token|cookie|sig|appid|auth';
const HAS_ENDING = new RegExp(`(?:${ENDINGS})$`, 'i');

const PASSWORD = /(?:passw(?:or)?d|passphrase|(?:^|_)pwd|(?:db|smtp|ftp|mail|user|admin)_pass)$/;
const OPENED_BY_KEY =
	'api|auth|access|secret|private|subscription|app|application|client|consumer|licen[cs]e|master|admin|service|role|account|signing|encryption|functions';
const SECRET = new RegExp(
	`(?:authori[sz]ation|(?:${OPENED_BY_KEY})_?key|^x_\\w+_key|secret|(?:^|_|auth|access|api)token|^(?:set_)?cookie)$`,
);
const VAGUE = /^(?:key|sig|appid|pass|(?:x_)?auth)$/;
/** Paging cursors and other tokens that open nothing. */
const HARMLESS =
	/(?:page|next|continuation|sync|cursor|csrf|max|stop|start|end|input|output)_token$|^x_(?:idempotency|cache)_key$/;

export function kindOfName(name: string): NameKind | undefined {
	if (!HAS_ENDING.test(name)) return undefined;
	const words = name
		.replace(/([a-z])([A-Z])/g, '$1_$2')
		.replace(/[\s-]/g, '_')
		.toLowerCase();
	if (PASSWORD.test(words)) return 'password';
	if (SECRET.test(words)) return HARMLESS.test(words) ? undefined : 'secret';
	return VAGUE.test(words) ? 'vague' : undefined;
}

export function isSecretName(name: string): boolean {
	return (kindOfName(name) ?? 'vague') !== 'vague';
}
