import { ClearsightError } from '../../../common/errors';

const EXPORT = 'Save or export the data as CSV, XLSX or JSON.';
const UNPACK = 'Unpack it, and pass the table inside.';

/** The first bytes, in hexadecimal, of files that get mistaken for tables. */
const SIGNATURES: [RegExp, string, string?][] = [
	[/^255044462d/, 'a PDF'],
	[/^(?:89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250)/, 'a picture'],
	[
		/^(?:1f8b|377abcaf|526172211a|fd377a58|28b52ffd|425a68..314159)/,
		'a compressed archive',
		UNPACK,
	],
	[/^5041523115/, 'a Parquet file'],
	[/^53514c69746520666f726d6174203300/, 'an SQLite database'],
	[/^7b5c727466/, 'a text document'],
	[/^(?:fffe0000|0000feff)/, 'UTF-32 text', 'Save it as UTF-8.'],
];

export function notATable(what: string, advice = EXPORT): ClearsightError {
	return new ClearsightError(
		`The file is ${what}, which cannot be read as a table.`,
		advice,
		'unsupported_format',
	);
}

export function refuseKnownFormats(head: Buffer): void {
	const start = head.toString('hex', 0, 16);
	const known = SIGNATURES.find(([signature]) => signature.test(start));
	if (known) throw notATable(known[1], known[2]);
}

/** Text has next to no control characters, other than separators and padding. */
export function refuseBinary(head: Buffer): void {
	const start = head.subarray(0, head.findLastIndex((byte) => byte !== 0) + 1).subarray(0, 4096);
	const controls = start.filter(
		(byte) => byte === 0 || (byte > 1 && byte < 9) || (byte > 13 && byte < 26),
	);
	if (controls.length > Math.max(2, start.length * 0.02))
		throw notATable('binary data of an unknown kind');
}
