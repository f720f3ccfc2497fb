import { causeOf, readableError } from '../../../core/data/dashboard/runs/error-text';

test.each([
	[
		'The service is receiving too many requests from you',
		'The service is receiving too many requests from you',
	],
	[
		"Cannot read properties of undefined (reading 'id') [line 3, for item 0]",
		"Cannot read properties of undefined (reading 'id')",
	],
	[
		'No answer at 12:30:05 for report.csv, and/or its copy',
		'No answer at 12:30:05 for report.csv, and/or its copy',
	],
	['GET https://u:p@api.shop.test/v1/orders?token=abc&page=2 failed.', 'GET [address] failed.'],
	['Cannot GET /v1/users/42?email=a', 'Cannot GET [path]'],
	['connect ECONNREFUSED 10.0.0.12:5432', 'connect ECONNREFUSED [address]'],
	['connect ECONNREFUSED ::1:5432', 'connect ECONNREFUSED [address]'],
	['getaddrinfo ENOTFOUND db-primary', 'getaddrinfo ENOTFOUND [address]'],
	['No route to crm.example.com', 'No route to [address]'],
	['Mailbox <jo.bloggs@example.org> is full', 'Mailbox <[address]> is full'],
	['Bad key a1B2c3D4e5F6g7H8i9J0', 'Bad key [redacted]'],
	['Login with password=letmein refused', 'Login with password=[redacted] refused'],
	['TypeError: x is null\n    at run (/app/a.js:1:2)', 'TypeError: x is null'],
	['TypeError: x is null at Object.run (/app/a.js:1:2) at b (c.js:3:4)', 'TypeError: x is null'],
	['Traceback (most recent call last):\n  File "a.py", line 1\nKeyError: 3', 'KeyError: 3'],
	['400 - {"error":{"message":"Name is taken","id":7}}', '400: Name is taken'],
	['400 - "{\\"message\\":\\"Name is taken\\"}"', '400: Name is taken'],
	['502 <html><body>nginx</body></html>', '502'],
	['{"a":1}', 'No readable message'],
])('%j reads as %j, also when cleaned again', (raw, readable) => {
	expect(readableError(raw)).toBe(readable);
	expect(readableError(readable)).toBe(readable);
});

test('a number makes another cause only where it is an HTTP status', () => {
	expect(causeOf('Order 404 is missing')).toBe(causeOf('Order 17 is missing'));
	expect(causeOf('Failed with status code 404')).not.toBe(causeOf('Failed with status code 500'));
});
