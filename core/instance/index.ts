export { runInstanceAudit } from './audit';
export { collect, createClient } from './client';
export * from './credentials';
export { hasStatus, InstanceError } from './errors';
export * from './executions';
export { listTags } from './tags';
export { eachWorkflow, publishedVersion, readWorkflow, type WorkflowFilter } from './workflows';
