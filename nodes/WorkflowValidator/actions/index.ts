import type { Resource } from '../../shared/actions/router';
import type { Action } from './action';
import { exportFile } from './catalog/export.operation';
import { auditAll } from './instance/audit.operation';
import { readiness } from './instance/readiness.operation';
import { describe } from './node/describe.operation';
import { search } from './node/search.operation';
import { validateOneNode } from './node/validate.operation';
import { fix } from './workflow/fix.operation';
import { upgrade } from './workflow/upgrade.operation';
import { validate } from './workflow/validate.operation';

export const resources: Resource<Action>[] = [
	{ option: { name: 'Workflow', value: 'workflow' }, actions: [validate, fix, upgrade] },
	{ option: { name: 'Node', value: 'node' }, actions: [search, describe, validateOneNode] },
	{ option: { name: 'Instance', value: 'instance' }, actions: [auditAll, readiness] },
	{ option: { name: 'Catalog', value: 'catalog' }, actions: [exportFile] },
];
