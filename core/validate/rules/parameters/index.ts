import type { Rule } from '../../rule';

export const PARAMETERS_RULES: Rule[] = [];
