import { readFileSync } from 'node:fs';

import { sharedPath } from '../../../support/shared';

const read = (file) => JSON.parse(readFileSync(sharedPath('workflows', file), 'utf8'));

/** The public workflows, each with what n8n's own checks make of it. */
export function publicWorkflows() {
	const verdicts: Record<string, { accepted: boolean; parameterIssues: string[] }> =
		read('verdicts.json');
	return Object.entries(verdicts).map(([file, verdict]) => ({
		file,
		workflow: read(file),
		...verdict,
	}));
}
