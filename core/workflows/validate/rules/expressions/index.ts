import type { Rule } from '../../rule';
import { blockedProperty } from './blocked-property';
import { expressionSyntax } from './expression-syntax';
import { fromAi } from './from-ai';
import { itemAccess } from './item-access';
import { missingBraces } from './missing-braces';
import { missingEquals } from './missing-equals';
import { missingNode } from './missing-node';
import { nodeNotRun } from './node-not-run';
import { unknownMethod } from './unknown-method';
import { unknownVariable } from './unknown-variable';

export const EXPRESSIONS_RULES: Rule[] = [
	blockedProperty,
	expressionSyntax,
	fromAi,
	itemAccess,
	missingBraces,
	missingEquals,
	missingNode,
	nodeNotRun,
	unknownMethod,
	unknownVariable,
];
