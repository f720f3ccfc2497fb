// Made-up keys, put together here so that no scanner takes this file for a leak.
const filler = (word, length) => `${word}0Fake1`.repeat(9).slice(0, length);

export const FAKE = {
	github: ['ghp', filler('Hub', 36)].join('_'),
	stripe: ['sk', 'live', filler('Pay', 28)].join('_'),
	slack: ['xoxb', '1234', filler('Chat', 24)].join('-'),
	aws: ['AK', 'IA', filler('S3', 16).toUpperCase()].join(''),
	header: filler('7Head', 30),
};

/** The pieces of the made-up keys that `output` holds; the first few letters are shown on purpose. */
export function leaksIn(output) {
	const text = typeof output === 'string' ? output : JSON.stringify(output);
	return Object.values(FAKE)
		.flatMap((secret) => [secret.slice(0, 14), secret.slice(-14)])
		.filter((piece) => text.includes(piece));
}
