import type { Rule } from '../../rule';
import { missingField } from './missing-field';

export const DATA_FLOW_RULES: Rule[] = [missingField];
