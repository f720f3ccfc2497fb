import type { Rule } from '../rule';
import { ADVICE_RULES } from './advice';
import { CODE_RULES } from './code';
import { CONNECTIONS_RULES } from './connections';
import { DATA_FLOW_RULES } from './data-flow';
import { EXPRESSIONS_RULES } from './expressions';
import { PARAMETERS_RULES } from './parameters';
import { SECURITY_RULES } from './security';
import { STRUCTURE_RULES } from './structure';

/** In the order in which their findings are listed. */
export const RULES: readonly Rule[] = [
	...STRUCTURE_RULES,
	...CONNECTIONS_RULES,
	...PARAMETERS_RULES,
	...EXPRESSIONS_RULES,
	...CODE_RULES,
	...DATA_FLOW_RULES,
	...ADVICE_RULES,
	...SECURITY_RULES,
];
