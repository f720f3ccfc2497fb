import type { Rule } from '../../rule';

export const DATA_FLOW_RULES: Rule[] = [];
