import { buildDashboard, planCharts } from './dashboard';
import { profileTable } from './profile';
import { queryTable } from './query';

export const DATA_TOOLS = [profileTable, queryTable, planCharts, buildDashboard];
