import type { Rule } from '../../rule';
import { hardcodedSecret } from './hardcoded-secret';
import { keepsExecutionData } from './keeps-execution-data';
import { noErrorHandling } from './no-error-handling';
import { openEndpoint } from './open-endpoint';
import { pinnedPersonalData } from './pinned-personal-data';
import { pinnedSecret } from './pinned-secret';

export const SECURITY_RULES: Rule[] = [
	hardcodedSecret,
	pinnedSecret,
	pinnedPersonalData,
	openEndpoint,
	noErrorHandling,
	keepsExecutionData,
];
