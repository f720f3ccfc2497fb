import type { Rule } from '../../rule';
import { connectionType } from './connection-type';
import { duplicateLink } from './duplicate-link';
import { formPage } from './form-page';
import { missingLinkEnd } from './missing-link-end';
import { openLoop } from './open-loop';
import { requiredSubNode } from './required-sub-node';
import { unknownInput } from './unknown-input';
import { unknownOutput } from './unknown-output';
import { unlinkedErrorOutput } from './unlinked-error-output';
import { unlinkedInput } from './unlinked-input';
import { webhookResponse } from './webhook-response';

export const CONNECTIONS_RULES: Rule[] = [
	connectionType,
	duplicateLink,
	formPage,
	missingLinkEnd,
	openLoop,
	requiredSubNode,
	unknownInput,
	unknownOutput,
	unlinkedErrorOutput,
	unlinkedInput,
	webhookResponse,
];
