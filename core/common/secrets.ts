import { isRecord } from './records';

export interface Secret {
	/** Where the text that holds it is, within the value that was searched. */
	path: (string | number)[];
	/** Such as "AWS access key". */
	kind: string;
	secret: string;
}

export const REDACTED = '[redacted]';
const SHORTEST = 8;

/** Each has a prefix of its issuer's, so a match is a key wherever it stands. */
const KEY_FORMATS: [kind: string, pattern: RegExp][] = [
	[
		'private key',
		/-----BEGIN [A-Z ]*PRIVATE KEY-----[\w+/=\s\\:,]{40,}(?:-----END [A-Z ]+-----)?/g,
	],
	['Anthropic API key', /\bsk-ant-[\w-]{20,}/g],
	['OpenAI API key', /\bsk-(?:(?:proj|svcacct|admin|or-v1)-[\w-]{20,}|[A-Za-z\d]{32,})/g],
	['AWS access key', /\b(?:AKIA|ASIA)[A-Z\d]{16}\b/g],
	['GitHub token', /\b(?:gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{40,})/g],
	['GitLab token', /\bglpat-[\w-]{20,}/g],
	['Google API key', /\bAIza[\w-]{35}/g],
	['Google OAuth secret', /\b(?:GOCSPX-[\w-]{28}|ya29\.[\w-]{30,})/g],
	['Slack token', /\b(?:xox[abeprs]|xapp)-\d[A-Za-z\d-]{15,}/g],
	['Slack webhook', /(?<=hooks\.slack\.com\/services\/)T[A-Z\d]+\/B[A-Z\d]+\/[A-Za-z\d]{20,}/g],
	['Discord webhook', /(?<=discord(?:app)?\.com\/api\/webhooks\/)\d+\/[\w-]{60,}/g],
	['Stripe key', /\b(?:[sr]k_(?:live|test)_|whsec_)[A-Za-z\d]{20,}/g],
	['SendGrid key', /\bSG\.[\w-]{22}\.[\w-]{43}/g],
	['Telegram bot token', /(?<!\d)\d{8,10}:AA[\w-]{33}/g],
	['Airtable token', /\bpat[A-Za-z\d]{14}\.[a-f\d]{64}/g],
	['Notion token', /\b(?:secret_[A-Za-z\d]{43}|ntn_[A-Za-z\d]{40,})/g],
	['HubSpot token', /\bpat-(?:na|eu)\d-[a-f\d-]{36}/g],
	['Shopify token', /\bshp(?:at|ca|pa|ss)_[a-f\d]{32}/g],
	['Hugging Face token', /\bhf_[A-Za-z\d]{34,}/g],
	['npm token', /\bnpm_[A-Za-z\d]{36}/g],
	['API key', /\b(?:gsk_|pplx-|apify_api_|xai-|tvly-|r8_|n8n_api_)[A-Za-z\d]{30,}/g],
	['JSON web token', /\b(?<!-)eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{16,}/g],
];

const PASSWORD_IN_URL = /:\/\/[^\s/:@]{0,100}:([^\s/@]{1,200})@/g;
const SHORTEST_UNMISTAKABLE = 4;
const SCHEME = /Bearer |Basic /;
const BEARER_TOKEN = /\b(?:Bearer|Basic) ([\w.~+/=-]{16,})/g;
const QUERY_FIELD = /[?&]([\w-]{1,40})=([^\s&#"'`]+)/g;
/** It starts at the sign and looks back for the name, since signs are far fewer than letters. */
const QUOTED_ASSIGNMENT =
	/[:=](?=\s{0,3}["'`]([^"'`\n]{1,500})["'`])(?<=(?<![\w-])([\w-]{1,40})["']?\s{0,3}.)/g;

const SHORTEST_KEY = 20;
const AT_WORD_START = KEY_FORMATS.map(([, { source }]) => source)
	.filter((source) => source.startsWith('\\b'))
	.map((source) => source.slice(2));
/** One quick pass for the formats that start a word, and the marks of the four that do not. */
const ANY_KEY = new RegExp(String.raw`\b(?=[\w.-]{${SHORTEST_KEY}})(?:${AT_WORD_START.join('|')})`);
const KEY_MARK = /PRIVATE KEY|hooks\.slack|\/api\/webhooks\/|:AA/;
/** The end of a secret's name, and its sign. Few texts have one. */
const LABEL =
	/[:=](?<=(?:ation|key|secret|passw(?:or)?d|passphrase|token|cookie|sig|appid)["']?\s{0,3}.)/i;

/** Part of every name of a secret, so a text without one needs no closer look. */
const SECRET_WORD = /authori|key|secret|passw|passphrase|token|cookie/i;
const SECRET_NAME =
	/(?:authori[sz]ation|api_?key|(?:access|secret|private|subscription)_?key|secret|passw(?:or)?d|passphrase|(?:^|_)token|^cookie)$/;
/** Paging cursors and other tokens that open nothing. */
const HARMLESS_NAME =
	/(?:page|next|continuation|sync|cursor|csrf|max|stop|start|end|input|output)_token$/;
const PLACEHOLDER =
	/your|example|placeholder|change.?me|replace|insert|enter|dummy|sample|redacted|x{4}|\*{3}|\.{3}|…|here$|^[<[{(].*[>\]})]$/i;
const COMPUTED = /\{\{|\$\{|^\$[A-Za-z_(]|^%\w+%$/;
const PAIR_VALUE = /^(?:string)?value$/i;

export function isSecretName(name: string): boolean {
	if (!SECRET_WORD.test(name)) return false;
	const words = name
		.replace(/([a-z])([A-Z])/g, '$1_$2')
		.replace(/[\s-]/g, '_')
		.toLowerCase();
	return SECRET_NAME.test(words) && !HARMLESS_NAME.test(words);
}

/** Words alone, such as `API_KEY` or `accessToken`, name a secret and are not one. */
function looksReal(value: string): boolean {
	if (value.length < SHORTEST || /\s/.test(value) || COMPUTED.test(value)) return false;
	if (PLACEHOLDER.test(value) && !/[A-Za-z\d]{32}/.test(value.replace(/x{4,}/gi, ' ')))
		return false;
	return !/^https?:\/\/|^[A-Za-z_.-]{1,31}$/.test(value);
}

/** The value of an authorisation field, less n8n's expression mark and the scheme. */
function literalOf(text: string): string {
	return text.replace(/^=?\s*(?:(?:bearer|basic|token|key|bot|api-?key)\s+)?/i, '').trim();
}

type Found = Omit<Secret, 'path'>;

/** Where two overlap, the first is kept. */
function add(found: Found[], kind: string, secret: string): void {
	if (!found.some((known) => secret.includes(known.secret) || known.secret.includes(secret))) {
		found.push({ kind, secret });
	}
}

function addKeys(found: Found[], text: string): void {
	for (const [kind, pattern] of KEY_FORMATS) {
		for (const key of text.match(pattern) ?? []) {
			if (!/x{8}|0{12}|EXAMPLE|your[_-]/i.test(key)) add(found, kind, key);
		}
	}
}

function addUrlPasswords(found: Found[], text: string): void {
	for (const [, password] of text.matchAll(PASSWORD_IN_URL)) {
		const isStandIn =
			COMPUTED.test(password) || PLACEHOLDER.test(password) || /^pass(word)?$/i.test(password);
		if (!isStandIn) add(found, 'password in a URL', password);
	}
}

function addBearerTokens(found: Found[], text: string): void {
	for (const [, token] of text.matchAll(BEARER_TOKEN)) {
		if (looksReal(token)) add(found, 'authorisation token', token);
	}
}

function addQueryKeys(found: Found[], text: string): void {
	for (const [, name, value] of text.matchAll(QUERY_FIELD)) {
		const isKey = isSecretName(name) || (/^(key|sig|appid)$/.test(name) && value.length >= 20);
		if (isKey && looksReal(value)) add(found, `"${name}" in a URL`, value);
	}
}

function addNamed(found: Found[], name: string, value: string): void {
	if (isSecretName(name) && looksReal(literalOf(value))) {
		add(found, `"${name}" value`, literalOf(value));
	}
}

function secretsInText(text: string, field: string): Found[] {
	const found: Found[] = [];
	if (text.length < SHORTEST) return found;
	if (text.length >= SHORTEST_KEY && (ANY_KEY.test(text) || KEY_MARK.test(text)))
		addKeys(found, text);
	if (text.includes('@') && text.includes('://')) addUrlPasswords(found, text);
	if (SCHEME.test(text)) addBearerTokens(found, text);
	if (LABEL.test(text)) {
		addQueryKeys(found, text);
		for (const [, value, name] of text.matchAll(QUOTED_ASSIGNMENT)) addNamed(found, name, value);
	}
	addNamed(found, field, text);
	return found;
}

/** In n8n's `{ name, value }` pairs, such as headers, `name` is the field of the value. */
function fieldOf(record: Record<string, unknown>, key: string): string {
	if (!PAIR_VALUE.test(key)) return key;
	const pairName = record.name ?? record.key;
	return typeof pairName === 'string' ? pairName : key;
}

/** Keys of known formats, and literals in authorisation fields. Placeholders are not secrets. */
export function findSecrets(value: unknown): Secret[] {
	return secretsIn(value, '', [], []);
}

/** `path` is one list for the whole walk, and is copied only for a find. */
function secretsIn(
	value: unknown,
	field: string,
	path: Secret['path'],
	secrets: Secret[],
): Secret[] {
	if (typeof value === 'string') {
		const found = secretsInText(value, field);
		for (let index = 0; index < found.length; index++)
			secrets.push({ path: [...path], ...found[index] });
	} else if (Array.isArray(value)) {
		for (let index = 0; index < value.length; index++) {
			path.push(index);
			secretsIn(value[index], field, path, secrets);
			path.pop();
		}
	} else if (typeof value === 'object') {
		const record = value as Record<string, unknown>;
		for (const key in record) {
			const child = record[key];
			if (typeof child === 'string' ? child.length < SHORTEST : typeof child !== 'object') continue;
			path.push(key);
			secretsIn(child, fieldOf(record, key), path, secrets);
			path.pop();
		}
	}
	return secrets;
}

/** Enough to tell which key it is, and too little to use. */
export function maskSecret(secret: string): string {
	return `${secret.length >= 20 ? secret.slice(0, 4) : ''}••••••••`;
}

/** Also takes out `known` values, whatever they look like. */
export function redactText(text: string, known: readonly string[] = []): string {
	const found = secretsInText(text, '').map(({ secret }) => secret);
	// A password of a letter or two is in many words, so it goes only from its place in the URL.
	const withoutShort = found
		.filter((secret) => secret.length < SHORTEST_UNMISTAKABLE)
		.reduce((rest, secret) => rest.replaceAll(`:${secret}@`, `:${REDACTED}@`), text);
	return [...known, ...found.filter((secret) => secret.length >= SHORTEST_UNMISTAKABLE)]
		.filter(Boolean)
		.sort((a, b) => b.length - a.length)
		.reduce((rest, secret) => rest.replaceAll(secret, REDACTED), withoutShort);
}

/** A copy without secrets. Wider than `findSecrets`: any literal in an authorisation field goes. */
export function redactValue<T>(value: T): T {
	return redacted(value, '') as T;
}

function redacted(value: unknown, field: string): unknown {
	if (typeof value === 'string') {
		const isLiteral = value !== '' && !(value.startsWith('=') && value.includes('{{'));
		return isLiteral && isSecretName(field) ? REDACTED : redactText(value);
	}
	if (Array.isArray(value)) return value.map((entry) => redacted(entry, field));
	if (!isRecord(value)) return value;
	return Object.fromEntries(
		Object.entries(value).map(([key, entry]) => [key, redacted(entry, fieldOf(value, key))]),
	);
}
