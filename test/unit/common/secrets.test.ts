import { findSecrets, maskSecret, redactText, redactValue } from '../../../core/common/secrets';

// Put together here, so that no scanner takes this file for a leak.
const random = (length) => 'q7Lm2Vt9Hs4Ke8Rw'.repeat(6).slice(0, length);

test.each([
	[`const key = 'sk-proj-${random(40)}';`, 'OpenAI API key'],
	[`id=AKIA${random(16).toUpperCase()}`, 'AWS access key'],
	[`token ghp_${random(36)}`, 'GitHub token'],
	[`https://api.telegram.org/bot123456789:AA${random(33)}/getMe`, 'Telegram bot token'],
	[`postgres://app:${random(16)}@db/shop`, 'password in a URL'],
	[`https://example.com/?q=1&api_key=${random(16)}`, '"api_key" in a URL'],
	[`{"client_secret": "${random(20)}"}`, '"client_secret" value'],
	[{ name: 'Authorization', value: `=Bearer ${random(24)}` }, 'authorisation token'],
	[{ name: 'X-API-Key', value: random(16) }, '"X-API-Key" value'],
	[{ key: 'password', Value: random(16) }, '"password" value'],
])('finds and takes out %j', (value, kind) => {
	expect(findSecrets({ a: [value] })).toMatchObject([{ kind }]);
	expect(JSON.stringify(redactValue({ a: [value] })).toLowerCase()).not.toContain(
		random(16).toLowerCase(),
	);
});

const hex = (length) => '9f2c41ab'.repeat(8).slice(0, length);

test.each([
	['private key', `-----BEGIN RSA PRIVATE${' '}KEY-----\n${random(64)}`],
	['Anthropic API key', `sk-ant-${random(20)}`],
	['GitLab token', `glpat-${random(20)}`],
	['Google API key', `AIza${random(35)}`],
	['Google OAuth secret', `ya29.${random(30)}`],
	['Slack token', `xoxb-1${random(15)}`],
	['Slack webhook', `https://hooks.slack.com/services/T01/B02/${random(24)}`],
	['Discord webhook', `https://discord.com/api/webhooks/12/${random(60)}`],
	['Stripe key', `whsec_${random(20)}`],
	['SendGrid key', `SG.${random(22)}.${random(43)}`],
	['Airtable token', `pat${random(14)}.${hex(64)}`],
	['Notion token', `ntn_${random(40)}`],
	['HubSpot token', `pat-eu1-${hex(36)}`],
	['Shopify token', `shpat_${hex(32)}`],
	['Hugging Face token', `hf_${random(34)}`],
	['npm token', `npm_${random(36)}`],
	['API key', `gsk_${random(30)}`],
	['JSON web token', `eyJ${random(10)}.eyJ${random(10)}.${random(16)}`],
	['"sig" in a URL', `https://example.com/a?sig=${random(20)}`],
	['"Authorisation" value', `Authorisation : '${random(12)}'`],
	['"db_passwd" value', `db_passwd="${random(12)}"`],
])('finds the shortest %s, alone and within a text', (kind, text) => {
	expect(findSecrets([text, `Use it (${text} ).`])).toMatchObject([{ kind }, { kind }]);
});

test.each([
	{ name: 'Authorization', value: '=Bearer {{ $env.TOKEN }}' },
	{ name: 'Authorization', value: 'Bearer YOUR_API_KEY_1' },
	{ name: 'apiKey', value: '<key-goes-in-1>' },
	{ nextPageToken: random(20), maxTokens: '12345678', tokenUrl: 'https://example.com/1' },
	'headers = { Authorization: `Bearer ${token}` }',
	'Basic information about risk-assessment-for-the-whole-of-the-year-2024',
	`sk-${'x'.repeat(40)}`,
	{ name: 'key', value: 'order-2024-01-31' },
	{ key: random(20) },
	{
		name: 'Authorization',
		value: "=Bearer {{ $('Sign in to 2nd API').item.json['access_token1'] }}",
	},
	"const url = base + '?token=' + token + '&page=20240131';",
	'const token = response.data.accessToken2; send({ password: hashedPassword, secret: read(12345678) })',
	'{ "password": "The password of the user", "required": ["token", "address2"] }',
	'The key: results for 2024. A token is a piece of a word.',
])('%j holds no secret', (value) => {
	expect(findSecrets(value)).toEqual([]);
});

test('redacting takes even a weak password, and keeps expressions', () => {
	const value = { password: 'abc', token: '={{ $json.token }}', user: 'abc' };
	expect(redactValue(value)).toEqual({ ...value, password: '[redacted]' });
	expect(redactText('a plain word', ['plain'])).toBe('a [redacted] word');
});

test('a mask shows the start of a long key only', () => {
	expect([maskSecret(random(40)), maskSecret(random(10))]).toEqual(['q7Lm••••••••', '••••••••']);
});

test('a very short password goes from its URL, and not from the words around it', () => {
	expect(redactText('Cannot open ftp://u:p@files.test/report')).toMatch(
		/^Cannot open ftp:\/\/u:\W*redacted\W*@files\.test\/report$/i,
	);
});
