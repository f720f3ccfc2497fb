// Secrets that their own shape gives away, whatever stands before them.
import { isStandIn, looksReal, type Span } from './values';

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

const SHORTEST_KEY = 20;
const AT_WORD_START = KEY_FORMATS.map(([, { source }]) => source)
	.filter((source) => source.startsWith('\\b'))
	.map((source) => source.slice(2));
/** One quick pass for the formats that start a word, and the marks of the four that do not. */
const ANY_KEY = new RegExp(String.raw`\b(?=[\w.-]{${SHORTEST_KEY}})(?:${AT_WORD_START.join('|')})`);
const KEY_MARK = /PRIVATE KEY|hooks\.slack|\/api\/webhooks\/|:AA/;

/** Each pattern's last group is the secret, and ends the match. */
const PASSWORDS: [kind: string, mark: string, pattern: RegExp][] = [
	['password in a URL', '://', /:\/\/[^\s/:@]{0,100}:([^\s/@]{1,200})(?=@)/g],
	['password in a command', 'curl', /\s(?:-u|--user)[ =]["']?[^\s:"']{0,100}:([^\s"']{1,200})/g],
];
const BEARER_TOKEN = /\b(?:Bearer|Basic) ([\w.~+/=-]{16,})/g;

function spanOf(match: RegExpMatchArray, kind: string): Span {
	const end = (match.index ?? 0) + match[0].length;
	return { start: end - (match.at(-1) ?? '').length, end, kind, isSure: true };
}

export function addKnownFormats(text: string, spans: Span[]): void {
	if (text.length >= SHORTEST_KEY && (ANY_KEY.test(text) || KEY_MARK.test(text))) {
		for (const [kind, pattern] of KEY_FORMATS) {
			for (const match of text.matchAll(pattern)) {
				if (!/x{8}|0{12}|EXAMPLE|your[_-]/i.test(match[0])) spans.push(spanOf(match, kind));
			}
		}
	}
	for (const [kind, mark, pattern] of PASSWORDS) {
		if (!text.includes(mark)) continue;
		for (const match of text.matchAll(pattern)) {
			if (!isStandIn(match[1]) && !/^pass(word)?$/i.test(match[1])) spans.push(spanOf(match, kind));
		}
	}
	if (!/Bearer |Basic /.test(text)) return;
	for (const match of text.matchAll(BEARER_TOKEN)) {
		if (looksReal(match[1])) spans.push(spanOf(match, 'authorisation token'));
	}
}
