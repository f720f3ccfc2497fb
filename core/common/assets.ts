import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A file under `dist`, found alike from the built code and from the source that tests load. */
export function builtPath(...parts: string[]): string {
	let folder = __dirname;
	while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) {
		folder = dirname(folder);
	}
	return join(folder, 'dist', ...parts);
}
