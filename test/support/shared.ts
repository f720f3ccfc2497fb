import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const sharedPath = (...parts) => resolve(__dirname, '../../../shared', ...parts);
export const HOST = resolve(__dirname, '../..', process.env.CLEARSIGHT_N8N_HOST ?? '.n8n-host');

/** For tests on public data, which is no part of the project. */
export const describeShared = existsSync(sharedPath()) ? describe : describe.skip;

/** For unit tests that read n8n's node types. `npm test` sets the host up first. */
export const describeHost = existsSync(resolve(HOST, 'node_modules/n8n'))
	? describe
	: describe.skip;
