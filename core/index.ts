export { ClearsightError } from './common/errors';
export { renderDashboard } from './data/render';
export { dashboardConstants, type DashboardConstants } from './data/render/constants';
export { readTable, readTables } from './data/table';
export { profileTable } from './data/profile';
export { planCharts } from './data/plan';
export { buildDashboard, type DashboardOptions } from './data/dashboard';
export {
	queryTable,
	type Query,
	type QueryMeasure,
	type QueryResult,
} from './data/query/table-query';
export { viewDashboard } from './data/dashboard/view-stored';
export { gatewayModel, gatewayModelFromEnv, type GatewayOptions } from './data/plan/model/gateway';
export { createClient } from './workflows/instance/client';
export { diffMarkdown, diffWorkflows } from './workflows/diff';
export * from './workflow-half';

export type * from './data/language/types';
export type * from './data/table/types';
export type * from './data/profile/types';
export type * from './data/query/types';
export type { Domain, Recipe } from './data/recipes/types';
export type * from './data/plan/types';
export type { Change, DataQuality, Insight, Recommendation } from './data/findings/types';
export type * from './data/dashboard/types';
export type * from './data/render/types';
export type * from './workflows/catalog/types';
export type * from './workflows/catalog/describe/types';
export type { NodeMatch, SearchOptions, SearchResult } from './workflows/catalog/search';
export type { Activity, ActivityOptions } from './activity/types';
export type * from './audit/types';
export type * from './workflows/catalog/workflow';
export type * from './workflows/diff/types';
export type * from './workflows/edit/types';
export type { ClientOptions, InstanceClient } from './workflows/instance/types';
export type * from './workflows/validate/types';
export type { AgentToolOptions } from './tools';
export type { AccessLevel, ToolFile, ToolGroup } from './tools/types';
