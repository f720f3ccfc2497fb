export const TABLE_FILE_NAME = /\.(?:csv|tsv|tab|xls[xmb]?|ods|jsonl?|ndjson)$/i;

const NO_DATA = /(?:^|\/)(?:__macosx\/|\.(?!\/)|~\$|(?:readme|licen[sc]e|datapackage)\b)/i;

/** Whether a file in a folder or an archive is one to read. */
export function isTableName(path: string): boolean {
	const name = path.replace(/\.gz$/i, '');
	return (TABLE_FILE_NAME.test(name) || /\.(?:txt|html?)$/i.test(name)) && !NO_DATA.test(path);
}
