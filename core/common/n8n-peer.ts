// Inside n8n, the host supplies n8n-workflow. Outside, the peer is optional, because one of its
// dependencies fails to build before Node 24 and would keep the whole package from installing.
import Module, { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { ClearsightError } from './errors';

const PEER = 'n8n-workflow';

function peerFolder(from: string): string | undefined {
	try {
		return dirname(createRequire(from).resolve(`${PEER}/package.json`));
	} catch {
		return undefined;
	}
}

/** Makes n8n-workflow loadable, borrowing it from the n8n in `n8nFolder` if need be. */
export function provideN8nPeer(n8nFolder?: string): void {
	if (peerFolder(__filename)) return;
	const places = n8nFolder ? ['node_modules/n8n', 'lib/node_modules/n8n', '.'] : [];
	const borrowed = places
		.map((place) => peerFolder(join(resolve(n8nFolder ?? '', place), 'package.json')))
		.find(Boolean);
	if (!borrowed) {
		throw new ClearsightError(
			`Working on workflows outside n8n needs the package ${PEER}, which is not installed.`,
			`Install it beside this one: npm install --ignore-scripts ${PEER}`,
			'missing_package',
		);
	}
	// This is how n8n itself lends its packages to community nodes.
	process.env.NODE_PATH = [process.env.NODE_PATH, dirname(borrowed)]
		.filter(Boolean)
		.join(delimiter);
	(Module as unknown as { _initPaths(): void })._initPaths();
}
