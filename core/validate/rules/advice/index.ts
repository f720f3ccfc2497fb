import type { Rule } from '../../rule';

export const ADVICE_RULES: Rule[] = [];
