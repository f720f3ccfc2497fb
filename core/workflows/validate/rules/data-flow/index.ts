import type { Rule } from '../../rule';
import { branchNotRun } from './branch-not-run';
import { lostPairing } from './lost-pairing';
import { missingField } from './missing-field';
import { missingFile } from './missing-file';
import { missingPrompt } from './missing-prompt';
import { missingSession } from './missing-session';
import { unescapedJson } from './unescaped-json';

export const DATA_FLOW_RULES: Rule[] = [
	branchNotRun,
	lostPairing,
	missingField,
	missingFile,
	missingPrompt,
	missingSession,
	unescapedJson,
];
