import { parseArgs } from 'node:util';
import { profileJob } from '../core/data/pipeline/jobs';
import { TABLE_FLAGS, TABLE_USAGE, tableRequest } from './table-options';

export const usage = `Usage: clearsight profile FILE [options]

Prints the table's profile as JSON.

${TABLE_USAGE}`;

export async function run(args: string[]): Promise<number> {
	const { values, positionals } = parseArgs({ args, options: TABLE_FLAGS, allowPositionals: true });
	console.log(JSON.stringify(await profileJob(await tableRequest(positionals, values)), null, 2));
	return 0;
}
