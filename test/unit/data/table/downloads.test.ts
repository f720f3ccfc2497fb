import { readTable } from '../../../../core/data/table';
import { cells, contents, lines, read } from './support';

describe('a download that broke off', () => {
	const whole = lines(
		'Ref,Day,Fee,Remark',
		...[1, 2, 3, 4].map((day) => `V-${day},2025-03-0${day},${day}50.25,"Seen, paid"`),
	);

	test.each(['V-', 'V-5,2025-0', 'V-5,2025-03-05,5', 'V-5,2025-03-05,550.25,"Se'])(
		'in %j loses that row, with a note',
		async (rest) => {
			const table = await read(whole + rest);
			expect(cells(table, 'Fee')).toEqual([150.25, 250.25, 350.25, 450.25]);
			expect(table.notes).toEqual([expect.stringMatching(/looks cut off.* row 6/)]);
			expect(table.warnings).toEqual(table.notes);
		},
	);

	test.each(['V-5,2025-03-05,5,', 'V-5,2025-03-05,5\n', 'Total,,1201', 'Printed by Kim'])(
		'is not seen in %j',
		async (rest) => expect((await read(whole + rest)).notes).toBeUndefined(),
	);

	test('can be overruled', async () => {
		expect((await read(`${whole}V-5,2025-03-05,5`, { keepNoteRows: true })).rowCount).toBe(5);
	});
});

describe("a server's error in place of the export", () => {
	test.each([
		['{"error":{"code":403,"message":"No access to this report"}}', 'No access to this report'],
		['{"errors":[{"message":"Token expired"}],"data":null}', 'Token expired'],
		['{"message":"Not Found","documentation_url":"x"}', 'Not Found'],
		['{"title":"Too slow","status":504}', 'Too slow'],
		['502 Bad Gateway\n', '502 Bad Gateway'],
		['Error: the report timed out, try later', 'timed out'],
		['<html><table><tr><td>Name<td><input><tr><td>Key<td><input type=password>', 'sign-in page'],
		['<html><title>503 Service Unavailable</title><table><tr><td>Try later</table>', '503'],
	])('is refused: %s', async (text, said) => {
		await expect(read(text)).rejects.toMatchObject({
			code: 'server_error',
			message: expect.stringContaining(said),
		});
	});

	test.each([
		'{"workflow":"Sync","error":"Timeout"}',
		'{"error":null,"data":[{"a":1}]}',
		'{"status":"ok","message":"Done"}',
		'Error,Count\nNot Found,4\n',
		'Error: kind,Count\nTimeout,4\n',
	])('is not seen in %s', async (text) => expect((await read(text)).rowCount).toBe(1));
});

describe('text that is not quite CSV', () => {
	const expected = { Ward: ['East', 'West'], Beds: [1200, 35] };

	test.each([
		['psql', [' Ward | Beds', '------+------', ' East | 1200', ' West |   35', '(2 rows)']],
		[
			'mysql',
			['+--+--+', '| Ward | Beds |', '+--+--+', '| East | 1200 |', '| West | 35 |', '+--+--+'],
		],
		[
			'Markdown',
			['| **Ward** | Beds |', '|:-|--:|', '| [East](/e) | **1,200** |', '| *West* | `35` |'],
		],
		['single quotes', ["'Ward';'Beds'", "'East';'1200'", "'West';'35'"]],
	])('%s', async (_, rows) => expect(contents(await read(lines(...rows)))).toEqual(expected));

	test('single quotes count where they are needed, and apostrophes stay', async () => {
		const quoted = await read(lines('Name,Fee', "'O''Hara, Kim',5", "D'Arcy,6"));
		expect(cells(quoted, 'Name')).toEqual(["O'Hara, Kim", "D'Arcy"]);
		const plain = await read(lines('Town,Club,Fee', "'t Zand,Lions',5", "'Old',Owls,6"));
		expect(cells(plain, 'Town')).toEqual(["'t Zand", "'Old'"]);
	});
});

test.each([
	['[{"a":"Ren@e","b":"Noël"},{"a":"Renée","b":"Noël"}]'],
	['<table><tr><td>a<td>b<td>c<tr><td>Ren@e<td>Noël<td>1<tr><td>Renée<td>Noël<td>2'],
])('one stray byte in %s spoils no other letter', async (text) => {
	const table = await readTable(Buffer.from(text).map((byte) => (byte === 0x40 ? 0xe9 : byte)));
	expect(contents(table)).toMatchObject({ a: ['Renée', 'Renée'], b: ['Noël', 'Noël'] });
	expect(table.warnings).toEqual([expect.stringContaining('not UTF-8')]);
});
