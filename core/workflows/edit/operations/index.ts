import type { OperationDefinition } from '../draft';
import { activateWorkflow } from './activate-workflow';
import { addConnection } from './add-connection';
import { addNode } from './add-node';
import { addTag } from './add-tag';
import { cleanStaleConnections } from './clean-stale-connections';
import { deactivateWorkflow } from './deactivate-workflow';
import { disableNode } from './disable-node';
import { enableNode } from './enable-node';
import { moveNode } from './move-node';
import { patchNodeField } from './patch-node-field';
import { removeConnection } from './remove-connection';
import { removeNode } from './remove-node';
import { removeTag } from './remove-tag';
import { replaceConnections } from './replace-connections';
import { rewireConnection } from './rewire-connection';
import { transferWorkflow } from './transfer-workflow';
import { updateName } from './update-name';
import { updateNode } from './update-node';
import { updateSettings } from './update-settings';

export const OPERATIONS: Record<string, OperationDefinition> = {
	addNode,
	removeNode,
	updateNode,
	patchNodeField,
	moveNode,
	enableNode,
	disableNode,
	addConnection,
	removeConnection,
	rewireConnection,
	cleanStaleConnections,
	replaceConnections,
	updateSettings,
	updateName,
	addTag,
	removeTag,
	activateWorkflow,
	deactivateWorkflow,
	transferWorkflow,
};
