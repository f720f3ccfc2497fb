export { ClearsightError } from './common/errors';
export { createCatalog, exportCatalog, loadCatalog } from './catalog';
export { applyOperations } from './edit';
export { renderDashboard } from './render';
export { dashboardConstants, type DashboardConstants } from './render/constants';
export { readTable } from './table';
export { profileTable } from './profile';
export { planCharts } from './plan';
export { gatewayModel, gatewayModelFromEnv, type GatewayOptions } from './plan/model/gateway';

export type * from './table/types';
export type * from './profile/types';
export type * from './plan/types';
export type * from './dashboard/types';
export type * from './render/types';
export type * from './catalog/types';
export type * from './catalog/workflow';
export type * from './edit/types';
export type * from './validate/types';
