import type { Rule } from '../../rule';
import { duplicateId } from './duplicate-id';
import { duplicateName } from './duplicate-name';
import { malformedWorkflow } from './malformed-workflow';
import { noTrigger } from './no-trigger';
import { nodeGroup } from './node-group';
import { nodeSettings } from './node-settings';
import { offByDefault } from './off-by-default';
import { tooManyOfType } from './too-many-of-type';
import { uncheckedNode } from './unchecked-node';
import { unknownType } from './unknown-type';
import { unknownVersion } from './unknown-version';
import { unreachableNode } from './unreachable-node';
import { workflowSettings } from './workflow-settings';

export const STRUCTURE_RULES: Rule[] = [
	duplicateId,
	duplicateName,
	malformedWorkflow,
	noTrigger,
	nodeGroup,
	nodeSettings,
	offByDefault,
	tooManyOfType,
	uncheckedNode,
	unknownType,
	unknownVersion,
	unreachableNode,
	workflowSettings,
];
