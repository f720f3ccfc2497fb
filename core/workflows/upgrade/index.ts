export { REMOVED } from './removed';
export { upgradeWorkflow } from './upgrade';
