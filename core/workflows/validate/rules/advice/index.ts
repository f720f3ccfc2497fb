import type { Rule } from '../../rule';
import { continueOnFail } from './continue-on-fail';
import { executionOrder } from './execution-order';
import { outdatedVersion } from './outdated-version';
import { restrictedAccess } from './restricted-access';
import { retiredNode } from './retired-node';
import { selectWithoutLimit } from './select-without-limit';
import { sqlInjection } from './sql-injection';
import { unbatchedCalls } from './unbatched-calls';
import { unguardedCall } from './unguarded-call';

export const ADVICE_RULES: Rule[] = [
	continueOnFail,
	executionOrder,
	outdatedVersion,
	restrictedAccess,
	retiredNode,
	selectWithoutLimit,
	sqlInjection,
	unbatchedCalls,
	unguardedCall,
];
