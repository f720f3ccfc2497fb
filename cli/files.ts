import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { ClearsightError, messageOf } from '../core/common/errors';

const CAUSES: Record<string, string> = {
	ENOENT: 'there is no such file',
	EISDIR: 'it is a folder',
	EACCES: 'you may not read it',
	ERR_FS_FILE_TOO_LARGE: 'it is over the limit of 2 GB',
};

/** A file that the user named; "-" is standard input. */
export async function readUserFile(path: string): Promise<Buffer> {
	try {
		return path === '-' ? await buffer(process.stdin) : await readFile(path);
	} catch (error) {
		const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
		throw new ClearsightError(`Cannot read "${path}": ${cause}.`, 'Check the path and the file.');
	}
}
