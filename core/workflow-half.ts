// The workflow half needs n8n's packages, and the dashboard half must load without them. So each
// of these functions loads its code when it is first called.
import { createRequire } from 'node:module';
import type * as Activity from './activity';
import type * as Audit from './audit';
import type * as Catalog from './workflows/catalog';
import { provideN8nPeer } from './common/n8n-peer';
import type * as Edit from './workflows/edit';
import type * as Instance from './workflows/instance';
import type * as Tools from './tools';
import type * as Validate from './workflows/validate';

const requireHere = createRequire(__filename);
const loaded = new Map<string, unknown>();

function load<Module>(path: string, n8nFolder?: string): Module {
	if (!loaded.has(path)) {
		provideN8nPeer(n8nFolder);
		loaded.set(path, requireHere(path));
	}
	return loaded.get(path) as Module;
}

function lazy<Module>(path: string): <Name extends keyof Module>(name: Name) => Module[Name] {
	return (name) => {
		const call = (...args: unknown[]): unknown =>
			(load<Module>(path)[name] as typeof call)(...args);
		return call as Module[typeof name];
	};
}

const activity = lazy<typeof Activity>('./activity');
const audit = lazy<typeof Audit>('./audit');
const catalog = lazy<typeof Catalog>('./workflows/catalog');
const edit = lazy<typeof Edit>('./workflows/edit');
const instance = lazy<typeof Instance>('./workflows/instance');
const validate = lazy<typeof Validate>('./workflows/validate');

/** A folder in which n8n is installed, or an exported catalog file. */
export const loadCatalog: typeof Catalog.loadCatalog = async (path) => {
	// Loaded now, so that the synchronous checks that follow never wait for the disk.
	load('./workflows/validate', path);
	return catalog('loadCatalog')(path);
};
export const createCatalog = catalog('createCatalog');
export const exportCatalog = catalog('exportCatalog');
export const searchNodes = catalog('searchNodes');
export const describeNode = catalog('describeNode');
export const findNodeFields = catalog('findNodeFields');

export const applyOperations = edit('applyOperations');

export const validateWorkflow = validate('validateWorkflow');
export const validateNode = validate('validateNode');
export const fixWorkflow = validate('fixWorkflow');

export const compareWorkflows = instance('compareWorkflows');
export const getNodeOutput = instance('getNodeOutput');
export const retryExecution = instance('retryExecution');
export const stopExecution = instance('stopExecution');

export const readActivity = activity('readActivity');
export const activityDashboard = activity('activityDashboard');

export const auditInstance = audit('auditInstance');
export const auditRows = audit('auditRows');
export const auditMarkdown = audit('auditMarkdown');
export const auditDashboard = audit('auditDashboard');

export const createAgentTools = lazy<typeof Tools>('./tools')('createAgentTools');
