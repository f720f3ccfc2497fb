export { AUDIT_RULES, auditInstance } from './audit';
export { auditDashboard } from './dashboard';
export { auditMarkdown } from './markdown';
export { auditRows, type AuditRow } from './rows';
export { auditSummary } from './summary';
export { auditReadiness, readinessRows } from './readiness/audit';
export { readinessDashboard, readinessSummary } from './readiness/dashboard';
