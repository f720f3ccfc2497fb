import type { Rule } from '../../rule';
import { chatResponse } from './chat-response';
import { connectionType } from './connection-type';
import { duplicateLink } from './duplicate-link';
import { endlessLoop } from './endless-loop';
import { formPage } from './form-page';
import { loopReset } from './loop-reset';
import { missingLinkEnd } from './missing-link-end';
import { openLoop } from './open-loop';
import { requiredSubNode } from './required-sub-node';
import { starvedMerge } from './starved-merge';
import { unknownInput } from './unknown-input';
import { unknownOutput } from './unknown-output';
import { unlinkedErrorOutput } from './unlinked-error-output';
import { unlinkedInput } from './unlinked-input';
import { webhookResponse } from './webhook-response';

export const CONNECTIONS_RULES: Rule[] = [
	chatResponse,
	connectionType,
	duplicateLink,
	endlessLoop,
	formPage,
	loopReset,
	missingLinkEnd,
	openLoop,
	requiredSubNode,
	starvedMerge,
	unknownInput,
	unknownOutput,
	unlinkedErrorOutput,
	unlinkedInput,
	webhookResponse,
];
